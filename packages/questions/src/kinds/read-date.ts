import { trim } from "../blank.ts";
import type { Locale } from "../messages/locale.ts";
import { toAscii } from "../typed.ts";

export type DateFault = "missingDay" | "missingMonth" | "missingYear" | "shortYear" | "notDate";

export const ISO_DATE = /^(\d{4})-(\d{2})-(\d{2})$/;
const LONGEST_PART = 40;

/** Day, month and year from the three controls, or from one ISO date, as a link or `setParam` gives it. */
export function toParts(values: readonly string[]): readonly string[] {
  const [, year, month, day] = (!values[1] && !values[2] && ISO_DATE.exec(trim(values[0] ?? ""))) || [];
  return year ? [String(Number(day)), String(Number(month)), year] : values;
}

/** Reads a date as `YYYY-MM-DD`. No time zone comes into it. */
export function readDate(values: readonly string[], locale: Locale): { value: string } | DateFault {
  const parts = toParts(values).slice(0, 3).map(trim);
  if (parts.some((part) => part.length > LONGEST_PART)) return "notDate";
  const [dayText, monthText, year] = parts.map((part) => fold(toAscii(part)));
  if (!dayText) return "missingDay";
  if (!monthText) return "missingMonth";
  if (!year) return "missingYear";
  if (/^\d{1,3}$/.test(year)) return "shortYear";

  const day = Number(/^(\d{1,2})(st|nd|rd|th)?$/.exec(dayText)?.[1]);
  const month = /^\d{1,2}$/.test(monthText) ? Number(monthText) : monthByName(monthText, locale);
  const date = new Date(Date.UTC(Number(year), month - 1, day));
  if (!/^[1-9]\d{3}$/.test(year) || date.getUTCMonth() !== month - 1 || date.getUTCDate() !== day)
    return "notDate";
  return { value: date.toISOString().slice(0, 10) };
}

const namesByLocale = new WeakMap<Locale, string[][]>();

/** A month's name, in the page's language or a built-in one, or enough of its start to tell. NaN if there is none. */
function monthByName(typed: string, locale: Locale): number {
  let names = namesByLocale.get(locale);
  if (!names) {
    names = monthNames(locale.lang);
    namesByLocale.set(locale, names);
  }
  const matches = (name: string): boolean => name === typed || (typed.length >= 3 && name.startsWith(typed));
  const months = names.flatMap((spellings, index) => (spellings.some(matches) ? [index + 1] : []));
  return months.length === 1 ? Number(months[0]) : Number.NaN;
}

function monthNames(lang: string): string[][] {
  // Some languages spell a month one way alone and another way after a day.
  const styles = [{ month: "long" }, { month: "short" }, { month: "long", day: "numeric" }] as const;
  const formats = [lang, "en", "de"].flatMap((tag) =>
    styles.map((style) => new Intl.DateTimeFormat(tag, { ...style, timeZone: "UTC", calendar: "gregory" })),
  );
  return Array.from({ length: 12 }, (_, month) =>
    formats.flatMap((format) => {
      const name =
        format.formatToParts(Date.UTC(2001, month)).find(({ type }) => type === "month")?.value ?? "";
      return [fold(name), fold(name.replaceAll("ä", "ae"))];
    }),
  );
}

/** Lower case, without accents or a closing full stop. */
function fold(text: string): string {
  return text
    .toLowerCase()
    .normalize("NFD")
    .replace(/[\u0300-\u036f]|\.$/g, "");
}
