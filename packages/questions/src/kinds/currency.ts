import { trim } from "../blank.ts";
import type { Locale } from "../messages/locale.ts";
import { perLocale } from "../messages/per-locale.ts";
import { toLetters } from "../typed.ts";
import { type Marks, marksIn } from "./read-number.ts";

// From ISO 4217, and not from Intl, which gives the places that are usually shown. Those change
// between versions of Node, and a stored amount must not grow a hundredfold with an upgrade.
const PLACES: [places: number, codes: string][] = [
  [0, "BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX UYI VND VUV XAF XOF XPF"],
  [3, "BHD IQD JOD KWD LYD OMR TND"],
  [4, "CLF UYW"],
];

/** What people write, and Intl does not know. */
const EVERYDAY_SIGNS: Readonly<Record<string, readonly string[]>> = {
  CHF: ["Fr.", "SFr."],
  CNY: ["元", "RMB"],
  GBP: ["pound", "pounds"],
  INR: ["Rs."],
  JPY: ["円", "yen"],
  KRW: ["원"],
  RUB: ["руб.", "р."],
  TRY: ["TL"],
  TWD: ["元"],
  USD: ["US$", "dollar", "dollars"],
};

/** How many decimal places a currency's minor unit stands for. */
export function placesOf(code: string): number {
  return PLACES.find(([, codes]) => codes.includes(code))?.[0] ?? 2;
}

const toKey = (sign: string): string => toLetters(sign.normalize("NFKC"));

/** A currency as one language writes it. */
export class Currency {
  readonly sign: string;
  readonly isSignFirst: boolean;
  /** Some languages mark amounts otherwise than numbers. */
  readonly marks: Marks;
  readonly #code: string;
  readonly #lang: string;
  readonly #format: Intl.NumberFormat;
  #signs: Set<string> | undefined;

  constructor(code: string, lang: string) {
    const places = placesOf(code);
    this.#code = code;
    this.#lang = lang;
    this.#format = this.#formatIn(lang, { minimumFractionDigits: places, maximumFractionDigits: places });
    this.marks = marksIn(this.#formatIn(lang, { minimumFractionDigits: 1, maximumFractionDigits: 1 }));
    const parts = this.#format.formatToParts(1).filter(({ type }) => type !== "literal");
    // Where the sign is the decimal mark, Intl gives a zero-width space in its place.
    this.sign = trim(parts.find(({ type }) => type === "currency")?.value ?? "") || code;
    this.isSignFirst = parts[0]?.type === "currency";
  }

  write(amount: number): string {
    // As text, so that no digit of a large amount is lost in a division.
    return this.#format.format(`${amount}e-${placesOf(this.#code)}` as Intl.StringNumericLiteral);
  }

  /** Whether a text is one of its signs or names, in this language or in English. */
  isCalled(text: string): boolean {
    this.#signs ??= new Set([this.#code, ...(EVERYDAY_SIGNS[this.#code] ?? []), ...this.#names()].map(toKey));
    return this.#signs.has(toKey(text));
  }

  *#names(): Generator<string> {
    for (const lang of [this.#lang, "en"]) {
      for (const currencyDisplay of ["symbol", "narrowSymbol", "name"] as const) {
        const format = this.#formatIn(lang, { currencyDisplay, minimumFractionDigits: 0 });
        // A name has a form for each plural.
        for (const amount of [1, 2, 3, 4, 5, 11, 100, 1.5])
          for (const { type, value } of format.formatToParts(amount)) if (type === "currency") yield value;
      }
    }
  }

  #formatIn(lang: string, options: Intl.NumberFormatOptions): Intl.NumberFormat {
    const currency = this.#code;
    return new Intl.NumberFormat(lang, { style: "currency", currency, numberingSystem: "latn", ...options });
  }
}

const REMEMBERED_CURRENCIES = 20;
const currenciesOf = perLocale((_: Locale) => new Map<string, Currency>());

export function currencyIn(locale: Locale, code: string): Currency {
  const known = currenciesOf(locale);
  const currency = known.get(code) ?? new Currency(code, locale.lang);
  if (known.size < REMEMBERED_CURRENCIES) known.set(code, currency);
  return currency;
}
