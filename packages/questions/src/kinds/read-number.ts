import { trim } from "../blank.ts";
import type { Locale } from "../messages/locale.ts";
import { perLocale } from "../messages/per-locale.ts";
import { toPlain } from "../typed.ts";

export type NumberFault = "notNumber" | "ambiguousNumber" | "tooManyDigits";

export interface ReadNumber {
  value: number;
  decimals: number;
}

export interface Marks {
  group: string;
  decimal: string;
  /** Whole numbers as the language groups them, with "_" for its mark. */
  grouped: RegExp;
}

export const LONGEST_NUMBER = 100;

export function marksIn(format: Intl.NumberFormat): Marks {
  const parts = format.formatToParts(12_345_678.5);
  const part = (type: string): string => parts.find((one) => one.type === type)?.value ?? "";
  // India groups as 1,23,45,678.
  const inTwos = parts.filter(({ type }) => type === "integer")[1]?.value.length === 2;
  return {
    group: part("group"),
    decimal: part("decimal"),
    grouped: inTwos ? /^[1-9]\d{0,2}(_\d{2,3})*_\d{3}$/ : /^[1-9]\d{0,2}(_\d{3})+$/,
  };
}

export const marksOf = perLocale((locale: Locale) => marksIn(locale.numbers));

/** Reads a number as the language writes it. It never guesses: in English, "1,5" is neither 15 nor 1.5. */
export function readNumber(typed: string, locale: Locale, marks?: Marks): ReadNumber | NumberFault {
  if (/^\d{1,15}$/.test(typed)) return { value: Number(typed), decimals: 0 };
  const trimmed = trim(typed);
  if (trimmed.length > LONGEST_NUMBER) return /^[\d\s.,]+$/.test(trimmed) ? "tooManyDigits" : "notNumber";

  const { group, decimal, grouped } = marks ?? marksOf(locale);
  const text = toPlain(trimmed)
    .replaceAll("\u066B", decimal)
    .replace(/[\u066C\u060C]/g, (mark) => (mark === "\u066C" || mark === group ? " " : mark));
  const [, sign, digits] = /^(?:([-\u2010-\u2013\u2212])|\+)?\s*([\d\s.,'’]*\d[\d.,]?)$/.exec(text) ?? [];
  if (digits === undefined) return "notNumber";

  const [marked = "", fraction = "", ...more] = digits.split(decimal);
  const whole = marked.replaceAll(group, "_").replace(/[\s'’]/g, "_");
  if (more.length > 0 || !/^\d*$/.test(fraction) || !(/^\d*$/.test(whole) || grouped.test(whole))) {
    return /\d[.,]\d/.test(digits) || /^[.,]\d/.test(digits) ? "ambiguousNumber" : "notNumber";
  }

  const integer = whole.replaceAll("_", "");
  const decimals = fraction.replace(/0+$/, "");
  const value = Number(`${integer}.${decimals}0`);
  const significant = (integer + decimals).replace(/^0+/, "").length;
  if (decimals === "" ? !Number.isSafeInteger(value) : significant > 15) return "tooManyDigits";
  return { value: sign && value !== 0 ? -value : value, decimals: decimals.length };
}
