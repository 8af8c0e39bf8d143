import { trim } from "../blank.ts";
import type { Locale } from "../messages/locale.ts";
import { toAscii } from "../typed.ts";

export type NumberFault = "notNumber" | "ambiguousNumber" | "tooManyDigits";

interface Marks {
  group: string;
  decimal: string;
  /** Whole numbers as the language groups them, with "_" for its mark. */
  grouped: RegExp;
}

const LONGEST = 100;
const marksByLocale = new WeakMap<Locale, Marks>();

export function marksOf(locale: Locale): Marks {
  let marks = marksByLocale.get(locale);
  if (!marks) {
    const parts = locale.numbers.formatToParts(12_345_678.5);
    const part = (type: string): string => parts.find((one) => one.type === type)?.value ?? "";
    // India groups as 1,23,45,678.
    const inTwos = parts[2]?.value.length === 2;
    marks = {
      group: part("group"),
      decimal: part("decimal"),
      grouped: inTwos ? /^[1-9]\d{0,2}(_\d{2,3})*_\d{3}$/ : /^[1-9]\d{0,2}(_\d{3})+$/,
    };
    marksByLocale.set(locale, marks);
  }
  return marks;
}

/** Reads a number as the language writes it. It never guesses: in English, "1,5" is neither 15 nor 1.5. */
export function readNumber(typed: string, locale: Locale): { value: number; decimals: number } | NumberFault {
  const trimmed = trim(typed);
  if (trimmed.length > LONGEST) return /^[\d\s.,]+$/.test(trimmed) ? "tooManyDigits" : "notNumber";

  const { group, decimal, grouped } = marksOf(locale);
  const text = toAscii(trimmed).replaceAll("\u066B", decimal).replaceAll("\u066C", " ");
  const [, sign, digits] = /^(?:([-\u2212\u2013])|\+)?\s*([\d\s.,'’]*\d[\d.,]?)$/.exec(text) ?? [];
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
