import { en, type MessageKey, type Messages } from "./en.ts";
import { fillIn, type MessageValues } from "./template.ts";
import { loadTranslation, translation } from "./translations.ts";

export type { MessageValues };
export type MessagesOption = Partial<Messages> | ((lang: string) => Partial<Messages> | undefined);

const RIGHT_TO_LEFT = /^(Arab|Hebr|Thaa|Syrc|Nkoo|Adlm|Rohg)$/;
const UNITS = ["B", "KB", "MB", "GB"];
const REMEMBERED_LOCALES = 200;

/** One language: its messages, and how it writes numbers and dates. `Intl` is loaded only when it is needed. */
export class Locale {
  readonly lang: string;
  readonly dir: "ltr" | "rtl";
  /** The tag by which dates and times are written. Plain English puts the day first. */
  readonly dateLang: string;
  readonly #language: string;
  /** Which of the built-in translations it takes. */
  readonly #translation: string;
  readonly #own: Partial<Messages> | undefined;
  #numbers: Intl.NumberFormat | undefined;
  #dates: Intl.DateTimeFormat | undefined;

  constructor(lang: string, messages: MessagesOption | undefined) {
    const { language, script = "" } = lang === "en" ? { language: lang } : new Intl.Locale(lang).maximize();
    this.lang = lang;
    this.dir = RIGHT_TO_LEFT.test(script) ? "rtl" : "ltr";
    this.dateLang = lang === "en" ? "en-GB" : lang;
    this.#language = language;
    // The Chinese messages are in simplified characters.
    this.#translation = script === "Hant" ? "en" : language;
    this.#own = typeof messages === "function" ? messages(lang) : messages;
  }

  /** Loads the built-in messages of the language. Until then, it says them in English. */
  load(): Promise<unknown> | undefined {
    return loadTranslation(this.#translation);
  }

  say(key: MessageKey, values?: MessageValues, wording?: string): string {
    const template = wording ?? this.#own?.[key] ?? translation(this.#translation)?.[key] ?? en[key];
    if (!values) return template;
    return fillIn(template, values, template === en[key] ? "en" : this.#language, (n) => this.number(n));
  }

  /** Whether the app has its own wording of a message. */
  isReworded(key: MessageKey): boolean {
    return this.#own?.[key] !== undefined;
  }

  get numbers(): Intl.NumberFormat {
    this.#numbers ??= new Intl.NumberFormat(this.lang, {
      maximumFractionDigits: 20,
      numberingSystem: "latn",
    });
    return this.#numbers;
  }

  number(value: number): string {
    return this.numbers.format(value);
  }

  /** `YYYY-MM-DD` in words, the same in every time zone. */
  date(iso: string): string {
    this.#dates ??= new Intl.DateTimeFormat(this.dateLang, { dateStyle: "long", timeZone: "UTC" });
    return this.#dates.format(new Date(iso));
  }

  /**
   * A size, rounded down. People mean both 2,000,000 and 2,097,152 bytes by "2 MB", so it counts in
   * thousands where `limit` is a round number of those, and else in 1,024s.
   */
  bytes(size: number, limit = size): string {
    const inUnits = (bytes: number, base: number): [count: number, unit: string] => {
      const power = UNITS.findLastIndex((_, index) => index === 0 || bytes >= base ** index);
      return [(bytes * 10) / base ** power, UNITS[power] ?? ""];
    };
    const isDecimal = limit % 1000 === 0 && !Number.isInteger(inUnits(limit, 1024)[0]);
    const [tenths, unit] = inUnits(size, isDecimal ? 1000 : 1024);
    return `${this.number(Math.floor(tenths) / 10)} ${unit}`;
  }

  /** "PDF, PNG or JPEG". */
  eitherOf(words: readonly string[]): string {
    const isTranslated = this.#own !== undefined || translation(this.#translation) !== undefined;
    return new Intl.ListFormat(isTranslated ? this.dateLang : "en-GB", { type: "disjunction" }).format(words);
  }

  /** Messages, one after the other. Each but the last gets the full stop that an error goes without. */
  inSequence(messages: readonly string[]): string {
    const stop = /^(ja|zh)$/.test(this.#translation) ? "。" : ". ";
    return messages.reduce((text, next) => text.replace(/[.。]$/, "") + stop + next);
  }
}

/** Gives the locale for a language tag. The tag may be a visitor's input, so one that is not valid means English. */
export function locales(messages: MessagesOption | undefined): (lang: string | undefined) => Locale {
  const known = new Map<string, Locale>();
  return (lang = "en") => {
    let locale = known.get(lang);
    if (!locale) {
      locale = new Locale(canonical(lang), messages);
      if (known.size >= REMEMBERED_LOCALES) known.clear();
      // The key is a copy, since a slice of a request's body would keep all of that alive.
      if (locale.lang !== "en" || lang === "en") known.set(structuredClone(lang), locale);
    }
    return locale;
  };
}

function canonical(lang: string): string {
  if (lang === "en" || lang.length > 35) return "en";
  try {
    return Intl.getCanonicalLocales(lang)[0] ?? "en";
  } catch {
    return "en";
  }
}
