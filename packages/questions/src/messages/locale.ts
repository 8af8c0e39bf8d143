import { de } from "./de.ts";
import { type AllMessages, en, type MessageKey, type Messages } from "./en.ts";

export type MessageValues = Readonly<Record<string, string | number>>;
export type MessagesOption = Partial<Messages> | ((lang: string) => Partial<Messages> | undefined);

const RIGHT_TO_LEFT = /^(Arab|Hebr|Thaa|Syrc|Nkoo|Adlm|Rohg)$/;
const REMEMBERED_LOCALES = 200;

/** One language: its messages, and how it writes numbers and dates. `Intl` is loaded only when it is needed. */
export class Locale {
  readonly lang: string;
  readonly dir: "ltr" | "rtl";
  readonly #messages: AllMessages;
  #numbers: Intl.NumberFormat | undefined;
  #dates: Intl.DateTimeFormat | undefined;

  constructor(lang: string, messages: MessagesOption | undefined) {
    this.lang = lang;
    this.dir =
      lang !== "en" && RIGHT_TO_LEFT.test(new Intl.Locale(lang).maximize().script ?? "") ? "rtl" : "ltr";
    this.#messages = {
      ...(/^de\b/.test(lang) ? de : en),
      ...(typeof messages === "function" ? messages(lang) : messages),
    };
  }

  say(key: MessageKey, values?: MessageValues, template = this.#messages[key]): string {
    if (!values) return template;
    return template.replace(/\{(\w+)\}/g, (whole, name: string) => {
      const value = Object.hasOwn(values, name) ? values[name] : undefined;
      return typeof value === "number" ? this.number(value) : (value ?? whole);
    });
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
    // Plain English puts the day first, as the date field does.
    this.#dates ??= new Intl.DateTimeFormat(this.lang === "en" ? "en-GB" : this.lang, {
      dateStyle: "long",
      timeZone: "UTC",
      calendar: "gregory",
    });
    return this.#dates.format(new Date(iso));
  }

  bytes(size: number): string {
    const [unit, name] = size >= 2 ** 20 ? [2 ** 20, "MB"] : size >= 2 ** 10 ? [2 ** 10, "KB"] : [1, "B"];
    return `${this.number(Math.floor((size / unit) * 10) / 10)} ${name}`;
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
      if (locale.lang !== "en" || lang === "en") known.set(lang, locale);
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
