import { trim } from "../blank.ts";
import type { Locale } from "../messages/locale.ts";
import { toLetters, toPlain } from "../typed.ts";
import { calendarOfYear, type DatePart, erasOf, GREGORIAN, orderOf } from "./calendar.ts";
import { dateWordsOf } from "./date-words.ts";

export type DateFault =
  "missingDay" | "missingMonth" | "missingYear" | "shortYear" | "notDate" | "ambiguousDate" | "otherCalendar";

type Read = { value: string } | DateFault;

const ISO = /^(\d{4})-(\d{2})(?:-(\d{2}))?$/;
const LONGEST = 80;
/** These say which part a number is, so they are wrong in another part's box. */
const NOT_IN: Record<DatePart, RegExp> = { day: /[年月년월]/, month: /[年日년일]/, year: /[月日월일]/ };

/** What a date's three boxes, or a month's two, show. A link or `setParam` gives one ISO value instead. */
export function toParts(values: readonly string[], count: 2 | 3): readonly string[] {
  const [, year, month, day] = (!values[1] && !values[2] && ISO.exec(trim(values[0] ?? ""))) || [];
  if (!year || (day === undefined) !== (count === 2)) return values;
  return [String(Number(day)), String(Number(month)), year].slice(-count);
}

/** Reads day, month and year as `YYYY-MM-DD`, or a whole date in any one box. No time zone comes into it. */
export function readDate(values: readonly string[], locale: Locale): Read {
  const boxes = tidy(values.length === 1 ? toParts(values, 3) : values, 3);
  if (!boxes) return "notDate";
  const [day = "", month = "", year = ""] = boxes;
  if (day && month && year) return fromBoxes(day, month, year, locale);
  const whole = wholeIn(boxes, locale);
  const read = whole && readWholeDate(whole, locale);
  return read ?? (!day ? "missingDay" : !month ? "missingMonth" : "missingYear");
}

/** Reads month and year as `YYYY-MM`, or both in either box. */
export function readMonth(values: readonly string[], locale: Locale): Read {
  const boxes = tidy(toParts(values, 2), 2);
  if (!boxes) return "notDate";
  const [month = "", year = ""] = boxes;
  if (month && year) return fromBoxes(undefined, month, year, locale);
  const whole = wholeIn(boxes, locale);
  return (whole && readWholeMonth(whole, locale)) ?? (month ? "missingYear" : "missingMonth");
}

function tidy(values: readonly string[], count: number): string[] | undefined {
  const boxes = values.slice(0, count).map(trim);
  return boxes.some((box) => box.length > LONGEST) ? undefined : boxes.map(toPlain);
}

/** A text's numbers, and the letters of a month's name if it has words that are more than fillers. */
interface Pieces {
  numbers: string[];
  names: string[];
}

function toPieces(text: string, locale: Locale): Pieces {
  if (/^\d+$/.test(text)) return { numbers: [text], names: [] };
  // The first year of an era has a name instead of a number.
  const split = text.replace("元年", "1年").split(/(\d+)/);
  const pieces: Pieces = { numbers: [], names: /^[-.,/]/.test(text) ? ["?"] : [] };
  for (let at = 0; at < split.length; at += 2) {
    const [letters, number] = [toLetters(split[at] ?? ""), split[at + 1]];
    const eraStart = letters && number ? erasOf(locale).get(letters) : undefined;
    if (number) pieces.numbers.push(eraStart ? String(eraStart + Number(number)) : number);
    if (letters && !eraStart && !dateWordsOf(locale).isFiller(letters)) pieces.names.push(letters);
  }
  return pieces;
}

function fromBoxes(dayText: string | undefined, monthText: string, yearText: string, locale: Locale): Read {
  const only = (part: DatePart, text: string): string => {
    if (/^\d+$/.test(text)) return text;
    const { numbers, names } = toPieces(text, locale);
    const [piece = "?", ...more] = [...numbers, ...names];
    return more.length > 0 || NOT_IN[part].test(text) ? "?" : piece;
  };
  return toIso(dayText && only("day", dayText), only("month", monthText), only("year", yearText), locale);
}

function wholeIn(boxes: readonly string[], locale: Locale): Pieces | undefined {
  const [text, ...others] = boxes.filter(Boolean);
  return text === undefined || others.length > 0 ? undefined : toPieces(text, locale);
}

/** Nothing if the pieces are too few to be a date. */
function readWholeDate({ numbers, names }: Pieces, locale: Locale): Read | undefined {
  const count = numbers.length + names.length;
  if (count === 1 && numbers[0]?.length === 8) return readEightDigits(numbers[0], locale);
  if (count !== 3 || names.length > 1) return count < 3 ? undefined : "notDate";
  const [first = "", second = "", third = ""] = numbers;
  const isYearFirst = first.length > 2;
  const [name] = names;
  if (name) return isYearFirst ? toIso(second, name, first, locale) : toIso(first, name, second, locale);

  const order = orderOf(locale);
  const year = isYearFirst ? first : third;
  const [one, other] = isYearFirst ? [second, third] : [first, second];
  const [dayFirst, monthFirst] = [toIso(one, other, year, locale), toIso(other, one, year, locale)];
  const writesDayFirst = order.indexOf("day") < order.indexOf("month");
  // Only in Kyrgyz may a day follow the year.
  if (isYearFirst && !(order[0] === "year" && writesDayFirst)) return monthFirst;

  if (typeof dayFirst === "string") return monthFirst;
  if (typeof monthFirst === "string" || monthFirst.value === dayFirst.value) return dayFirst;
  // Plain English is written both ways, and a language that puts the year first has no rule for this.
  if (locale.lang === "en" || order[0] === "year") return "ambiguousDate";
  return writesDayFirst ? dayFirst : monthFirst;
}

/** A phone's keypad has no slash, so a date may come as 27031990 or 19900327. */
function readEightDigits(digits: string, locale: Locale): Read {
  const cutAt = (one: number, other: number): Read => {
    const numbers = [digits.slice(0, one), digits.slice(one, other), digits.slice(other)];
    return readWholeDate({ numbers, names: [] }, locale) ?? "notDate";
  };
  const [yearLast, yearFirst] = [cutAt(2, 4), cutAt(4, 6)];
  if (typeof yearFirst === "string") return yearLast;
  return yearLast === "notDate" || yearLast === "otherCalendar" ? yearFirst : "ambiguousDate";
}

function readWholeMonth({ numbers, names }: Pieces, locale: Locale): Read | undefined {
  const [first = "", second, ...more] = [...names, ...numbers];
  if (second === undefined) return undefined;
  if (more.length > 0) return "notDate";
  return /^\d{3}/.test(first)
    ? toIso(undefined, second, first, locale)
    : toIso(undefined, first, second, locale);
}

/** Each part is digits, but a month may be the letters of its name. Without a day, it gives `YYYY-MM`. */
function toIso(dayText: string | undefined, monthText: string, yearText: string, locale: Locale): Read {
  if (/^\d{1,3}$/.test(yearText)) return "shortYear";
  if (!/^[1-9]\d{3}$/.test(yearText) || !/^\d{1,2}$/.test(dayText ?? "1")) return "notDate";
  const [year, day] = [Number(yearText), Number(dayText ?? 1)];
  const calendar = calendarOfYear(year, locale);
  if (calendar === undefined) return "otherCalendar";

  const isGregorianMonth = calendar === GREGORIAN || calendar.sharesMonths;
  if (dayText === undefined && !isGregorianMonth) return "otherCalendar";
  const month = /^\d{1,2}$/.test(monthText)
    ? Number(monthText)
    : dateWordsOf(locale).month(monthText, isGregorianMonth ? GREGORIAN : calendar.name);
  if (!(month >= 1 && month <= 12 && day >= 1 && day <= 31)) return "notDate";

  let iso: string;
  if (calendar === GREGORIAN) {
    if (day > 28 && Date.UTC(year, month - 1, day) >= Date.UTC(year, month)) return "notDate";
    iso = `${year}-${twoDigits(month)}-${twoDigits(day)}`;
  } else {
    const time = calendar.timeOf({ year, month, day });
    if (time === undefined) return "notDate";
    iso = new Date(time).toISOString();
  }
  return { value: iso.slice(0, dayText === undefined ? 7 : 10) };
}

export const twoDigits = (value: number): string => String(value).padStart(2, "0");
