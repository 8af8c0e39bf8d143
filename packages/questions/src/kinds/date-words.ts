import type { Locale } from "../messages/locale.ts";
import { perLocale } from "../messages/per-locale.ts";
import { toLetters } from "../typed.ts";
import { dateFormat, GREGORIAN, ownCalendarOf, partOf } from "./calendar.ts";

/** Month names are understood in these languages on any page. */
const COMMON_LANGUAGES = ["en", "de"];
/** Regions whose names for the months are read throughout their language. */
const KIN: Readonly<Record<string, readonly string[]>> = {
  ar: ["ar-EG", "ar-SY", "ar-MA", "ar-DZ"],
  de: ["de-AT"],
  es: ["es-PE"],
  ja: ["zh"],
};
const DIGITS = /\p{Nd}+/u;
const ROMAN = ["i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii"];
/** Spellings that Intl does not give. */
const EVERYDAY: Readonly<Record<string, number>> = { feber: 2, mrz: 3, maerz: 3 };
/** The endings of ordinals, and words for "day", "month" and "year", that Intl does not give. */
const FILLERS = "st nd rd th of the er re e eme º ª ° o a de ste r г го е 年 月 日 号 號 년 월 일".split(" ");

// Some languages spell a month one way alone and another way in a date.
const STYLES: readonly Intl.DateTimeFormatOptions[] = [
  { month: "long" },
  { month: "short" },
  { dateStyle: "short" },
  { dateStyle: "medium" },
  { dateStyle: "long" },
  { dateStyle: "full" },
];

/** Steps of 29 days meet every month of any calendar, and every weekday. */
const TIMES = Array.from({ length: 14 }, (_, step) => Date.UTC(2001, 0, 1 + step * 29));

type Names = Map<string, Set<number>>;

/** The words of one language's dates. It takes them as `toLetters` gives them. */
export class DateWords {
  readonly #own = new Map<string, Names>();
  readonly #common: Names = new Map();
  readonly #fillers = new Set(FILLERS.map(toLetters));

  constructor(locale: Locale) {
    const { lang } = locale;
    for (const calendar of new Set([GREGORIAN, ownCalendarOf(locale)?.name ?? GREGORIAN])) {
      const names: Names = new Map();
      this.#own.set(calendar, names);
      this.#learn(lang, calendar, STYLES, names);
      this.#learnMonthOfYear(lang, calendar, names);
    }
    for (const other of [...COMMON_LANGUAGES, ...(KIN[new Intl.Locale(lang).language] ?? [])])
      this.#learn(other, GREGORIAN, STYLES.slice(0, 2), this.#common);
    for (const [name, month] of Object.entries(EVERYDAY)) add(this.#common, name, month);
  }

  /** Whether these letters only stand between the parts of a date, as "de" and "г." do, or name a weekday. */
  isFiller(letters: string, most = 3): boolean {
    // The Romanian "martie" is also a weekday and an ordinal's ending.
    for (const names of this.#own.values()) if (names.has(letters)) return false;
    if (letters === "" || this.#fillers.has(letters)) return true;
    for (let cut = 1; most > 1 && cut < letters.length; cut++) {
      if (this.#fillers.has(letters.slice(0, cut)) && this.isFiller(letters.slice(cut), most - 1))
        return true;
    }
    return false;
  }

  /** The month that these letters name, with or without fillers round it. NaN if there is not exactly one. */
  month(letters: string, calendar: string): number {
    for (let start = 0; start < letters.length; start++) {
      if (!this.isFiller(letters.slice(0, start))) continue;
      for (let end = letters.length; end > start; end--) {
        if (!this.isFiller(letters.slice(end))) continue;
        const months = this.#monthsCalled(
          letters.slice(start, end),
          calendar,
          end - start === letters.length,
        );
        if (months.size > 0) return months.size === 1 ? Number([...months][0]) : Number.NaN;
      }
    }
    return Number.NaN;
  }

  /** A whole name in the page's language comes first: the Czech "červen" is also how "červenec" starts. */
  #monthsCalled(name: string, calendar: string, mayBeCut: boolean): ReadonlySet<number> {
    const own: Names = this.#own.get(calendar) ?? new Map();
    const exact = own.get(name);
    if (exact) return exact;
    if (ROMAN.includes(name)) return new Set([ROMAN.indexOf(name) + 1]);
    const fits = (known: string): boolean =>
      known === name || (mayBeCut && name.length >= 3 && known.startsWith(name));
    const all = calendar === GREGORIAN ? [...own, ...this.#common] : [...own];
    return new Set(all.flatMap(([known, months]) => (fits(known) ? [...months] : [])));
  }

  #learn(lang: string, calendar: string, styles: typeof STYLES, names: Names): void {
    const months = monthsAt(calendar);
    for (const style of styles) {
      const format = dateFormat(lang, { ...style, calendar });
      TIMES.forEach((time, step) => {
        for (const { type, value } of format.formatToParts(time)) {
          if (type === "month" && !DIGITS.test(value)) add(names, toLetters(value), Number(months[step]));
          else for (const word of value.split(DIGITS)) this.#fillers.add(toLetters(word));
        }
      });
    }
  }

  /** Not by `formatToParts`, with which Node 20 aborts on this pattern in Gaelic. A visitor may pick the language. */
  #learnMonthOfYear(lang: string, calendar: string, names: Names): void {
    const months = monthsAt(calendar);
    for (const month of ["long", "short"] as const) {
      const format = dateFormat(lang, { month, year: "numeric", calendar });
      const written = TIMES.map((time) => toLetters(format.format(time)).split(DIGITS));
      written.forEach((words, step) => {
        for (const word of words) {
          if (written.every((others) => others.includes(word))) this.#fillers.add(word);
          else add(names, word, Number(months[step]));
        }
      });
    }
  }
}

function monthsAt(calendar: string): number[] {
  const numbered = dateFormat("en", { calendar, month: "numeric" });
  return TIMES.map((time) => Number(partOf(numbered, time, "month")));
}

function add(names: Names, name: string, month: number): void {
  names.set(name, (names.get(name) ?? new Set<number>()).add(month));
}

export const dateWordsOf = perLocale((locale: Locale) => new DateWords(locale));
