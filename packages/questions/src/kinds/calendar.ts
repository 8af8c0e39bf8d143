import type { Locale } from "../messages/locale.ts";
import { perLocale } from "../messages/per-locale.ts";
import { toLetters } from "../typed.ts";

export type DatePart = "day" | "month" | "year";
export type Day = Record<DatePart, number>;

/** The order in which a date's param holds its parts, in every language. */
export const PARTS: readonly DatePart[] = ["day", "month", "year"];
export const GREGORIAN = "gregory";

const DAY_MS = 86_400_000;
/** Fixed, so that an answer means the same whenever it is read. */
const PRESENT = 2025;
/** How far from its present a year may be, to tell which of two calendars it is in. */
const REACH = 250;

export function dateFormat(lang: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat(lang, { timeZone: "UTC", numberingSystem: "latn", ...options });
}

export function partOf(format: Intl.DateTimeFormat, time: number, type: string): string {
  return format.formatToParts(time).find((part) => part.type === type)?.value ?? "";
}

const NUMERIC = { day: "numeric", month: "numeric", year: "numeric" } as const;

/** The order in which a language writes a date in figures. */
export const orderOf = perLocale(({ lang }: Locale): readonly DatePart[] => {
  if (lang === "en") return PARTS;
  const written = dateFormat(lang, { ...NUMERIC, calendar: GREGORIAN }).formatToParts(0);
  const order = written.flatMap(({ type }) => PARTS.filter((part) => part === type));
  return order.length === PARTS.length ? order : PARTS;
});

/** A calendar other than the Gregorian that a language counts in, as Thai and Persian do. */
export class Calendar {
  readonly name: string;
  readonly present: number;
  readonly #format: Intl.DateTimeFormat;

  constructor(name: string) {
    this.name = name;
    this.#format = dateFormat("en", { ...NUMERIC, calendar: name });
    this.present = this.#dayAt(Date.UTC(PRESENT, 6)).year;
  }

  /** Whether its months are the Gregorian ones, so that only the year differs. */
  get sharesMonths(): boolean {
    return this.name === "buddhist";
  }

  /** When one of its days begins, or nothing if it has no such day. Intl converts only the other way, so this homes in. */
  timeOf(wanted: Day): number | undefined {
    let time = Date.UTC(PRESENT, 6);
    for (let tries = 0; tries < 12; tries++) {
      const { year, month, day } = this.#dayAt(time);
      const direction = Math.sign(wanted.year - year || wanted.month - month || wanted.day - day);
      if (direction === 0) return time;
      const days = ((wanted.year - year) * 12 + wanted.month - month) * 30.4 + wanted.day - day;
      time += direction * Math.max(1, Math.round(days * direction)) * DAY_MS;
    }
    return undefined;
  }

  #dayAt(time: number): Day {
    const parts = this.#format.formatToParts(time);
    const read = (type: string): number => Number(parts.find((part) => part.type === type)?.value);
    return { year: read("year"), month: read("month"), day: read("day") };
  }
}

export const ownCalendarOf = perLocale(({ lang }: Locale): Calendar | undefined => {
  const { calendar } = dateFormat(lang, {}).resolvedOptions();
  return /^(buddhist|persian|islamic)/.test(calendar) ? new Calendar(calendar) : undefined;
});

/** The present year in the calendars that a country uses beside its usual one, such as the Hijri. */
const otherPresentsOf = perLocale(({ lang }: Locale): readonly number[] => {
  // The getter became a method in Node 22.
  const place = new Intl.Locale(lang).maximize() as { calendars?: string[]; getCalendars?(): string[] };
  return (place.getCalendars?.() ?? place.calendars ?? [])
    .filter((name) => /^(buddhist|hebrew|persian|islamic)/.test(name))
    .map((name) => new Calendar(name).present);
});

/**
 * Which calendar a typed year is in, or nothing if it is one that cannot be read. People who have a calendar
 * of their own use the Gregorian too, but the two number the present year centuries apart.
 */
export function calendarOfYear(year: number, locale: Locale): Calendar | typeof GREGORIAN | undefined {
  if (Math.abs(year - PRESENT) <= REACH) return GREGORIAN;
  const own = ownCalendarOf(locale);
  const isNear = (present: number): boolean => Math.abs(year - present) <= REACH;
  if (own) return isNear(own.present) ? own : undefined;
  return otherPresentsOf(locale).some(isNear) ? undefined : GREGORIAN;
}

const CALENDAR_OF_ERAS: Readonly<Record<string, string>> = { JP: "japanese", TW: "roc" };

/** The eras that a country counts short years in, such as 平成, each with the year before its first. */
export const erasOf = perLocale(({ lang }: Locale): ReadonlyMap<string, number> => {
  const eras = new Map<string, number>();
  const calendar = CALENDAR_OF_ERAS[new Intl.Locale(lang).maximize().region ?? ""];
  for (const era of calendar ? (["long", "narrow"] as const) : []) {
    const format = dateFormat(lang, { calendar, era, year: "numeric" });
    for (const year of [1920, 1950, 2000, PRESENT]) {
      const time = Date.UTC(year, 6);
      eras.set(toLetters(partOf(format, time, "era")), year - Number(partOf(format, time, "year")));
    }
  }
  return eras;
});
