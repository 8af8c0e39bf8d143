import { trim } from "../blank.ts";
import type { Locale } from "../messages/locale.ts";
import { perLocale } from "../messages/per-locale.ts";
import { toLetters, toPlain } from "../typed.ts";
import { dateFormat } from "./calendar.ts";
import { twoDigits } from "./read-date.ts";

const LONGEST = 60;
const HOURS = Array.from({ length: 24 }, (_, hour) => hour);
/** Words for "hours", "minutes" and "o'clock" that Intl does not give. */
const UNITS =
  "h hr hrs hs hours heures horas m min uhr u uur kl klo godz ore oclock ч 時 时 点 點 分 시 분 น";
const NAMED = new Map([
  ["noon", "12:00"],
  ["midday", "12:00"],
  ["midnight", "00:00"],
]);

// Hour, then minutes and seconds, each after a mark or a word. Seconds may only be nought.
const TIME = /^(\D*)(\d\d?)(?:([^\d\-–/]{0,8})(\d\d)(?:[:.]00)?|([時时点點시]\s?)(\d))?(\D*)$/;

interface TimeWords {
  units: string[];
  /** "pm", "下午", "in the evening" and the like, with the hours that each is said of. */
  periods: Map<string, Set<number>>;
}

const timeWordsOf = perLocale(({ lang }: Locale): TimeWords => {
  const units = new Set(UNITS.split(" ").map(toLetters));
  const periods = new Map([
    ["a", new Set(HOURS.slice(0, 12))],
    ["p", new Set(HOURS.slice(12))],
  ]);
  const twelve = { hour: "numeric", minute: "numeric", hour12: true } as const;
  const styles = [twelve, { ...twelve, dayPeriod: "long" }, { timeStyle: "short" }] as const;
  for (const format of [lang, "en"].flatMap((tag) => styles.map((style) => dateFormat(tag, style)))) {
    for (const hour of HOURS) {
      for (const { type, value } of format.formatToParts(Date.UTC(2001, 0, 1, hour, 30))) {
        const word = toLetters(value);
        if (type === "literal") units.add(word);
        if (type === "dayPeriod") periods.set(word, (periods.get(word) ?? new Set<number>()).add(hour));
      }
    }
  }
  periods.set("noon", new Set([12])).set("midnight", new Set([0]));
  return { units: [...units], periods };
});

/** Reads a time of day as `HH:MM`. Without a word such as "pm", it is by the 24-hour clock. */
export function readTime(typed: string, locale: Locale): string | undefined {
  if (/^([01]\d|2[0-3]):[0-5]\d$/.test(typed)) return typed;
  const trimmed = trim(typed);
  if (trimmed.length > LONGEST) return undefined;
  const text = toPlain(trimmed).replace(/(?<=[時时点點시])\s?[半반]/, "30");
  const match = TIME.exec(text);
  if (!match || /^[-.,:]/.test(text)) return NAMED.get(text.toLowerCase());

  const [, before = "", hourText = "", mark = match[5] ?? "", minuteText = match[6] ?? "0", , , after = ""] =
    match;
  const [hour, minute] = [Number(hourText), Number(minuteText)];
  if (hour > 23 || minute > 59) return undefined;
  const words = [before, mark, after].map(toLetters).filter(Boolean);
  const hours = words.length > 0 ? hoursMeant(hour, words, timeWordsOf(locale)) : [hour];
  return hours.length === 1 ? `${twoDigits(Number(hours[0]))}:${twoDigits(minute)}` : undefined;
}

function hoursMeant(hour: number, words: readonly string[], { units, periods }: TimeWords): number[] {
  const [word, ...more] = words.filter((one) => !units.includes(one));
  if (word === undefined) return [hour];
  const withoutUnit = units.flatMap((unit) => [
    word.startsWith(unit) ? word.slice(unit.length) : "",
    word.endsWith(unit) ? word.slice(0, word.length - unit.length) : "",
  ]);
  const period = [word, ...withoutUnit].map((one) => periods.get(one)).find(Boolean);
  if (!period || more.length > 0) return [];
  if (hour > 12) return period.has(hour) ? [hour] : [];
  const both = [hour % 12, (hour % 12) + 12];
  const within = both.filter((one) => period.has(one));
  // People do not agree on when the evening begins or ends.
  return within.length > 0
    ? within
    : both.filter((one) => [22, 23, 1, 2].some((by) => period.has((one + by) % 24)));
}
