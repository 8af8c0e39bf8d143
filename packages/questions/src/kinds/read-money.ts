import { trim } from "../blank.ts";
import type { Locale } from "../messages/locale.ts";
import { toPlain } from "../typed.ts";
import { currencyIn, placesOf } from "./currency.ts";
import { LONGEST_NUMBER, marksOf, type NumberFault, type ReadNumber, readNumber } from "./read-number.ts";

export type MoneyFault = NumberFault | "tooManyDecimals" | { sign: string };

const MINUS = /[-+\u2010-\u2013\u2212]/g;
// A mark before the first digit is the number's, unless it closes a sign such as "kr.". "12,-" is 12.
const AMOUNT = /^(\D*?)((?<!\p{L})[.,]\d+|\d(?:.*\d)?)(?:[.,:][-–—]{1,2}|[.,])?(\D*)$/u;
/** As in France, where 12€50 is 12.50. */
const SIGN_AS_MARK = /^(\d+) ?(\p{Sc}) ?(\d\d)$/u;

/** Reads an amount as a whole number of the currency's minor unit. It may bear the currency's sign or name. */
export function readMoney(typed: string, locale: Locale, code: string): { value: number } | MoneyFault {
  const read = /^\d{1,15}$/.test(typed) ? readNumber(typed, locale) : readWithSign(trim(typed), locale, code);
  if (typeof read === "string" || "sign" in read) return read;
  const places = placesOf(code);
  if (read.decimals > places) return "tooManyDecimals";
  const value = Number(`${read.value}e${places}`);
  return Number.isSafeInteger(value) ? { value } : "tooManyDigits";
}

function readWithSign(typed: string, locale: Locale, code: string): ReadNumber | MoneyFault {
  if (typed.length > LONGEST_NUMBER) return readNumber(typed, locale);
  const currency = currencyIn(locale, code);
  // The escudo's sign is itself the decimal mark: 1234$00.
  const isSignTheMark = /\p{Sc}/u.test(currency.marks.decimal);
  const marks = isSignTheMark ? { ...currency.marks, decimal: marksOf(locale).decimal } : currency.marks;
  const plain = isSignTheMark
    ? toPlain(typed).replace(/(?<=\d)\p{Sc}(?=\d|$)/u, marks.decimal)
    : toPlain(typed);
  const text = plain.replace(SIGN_AS_MARK, (whole, units, sign, cents) =>
    placesOf(code) === 2 && currency.isCalled(sign) ? `${units}${marks.decimal}${cents}` : whole,
  );
  const [, before = "", digits, after = ""] = AMOUNT.exec(text) ?? [];
  // Brackets, or a minus behind, mean a debt to an accountant and may mean nothing to others.
  if (digits === undefined || /[()]/.test(before) || /^\s*[-−]|[-−]$/.test(after)) return "notNumber";

  for (const sign of [before.replace(MINUS, "").trim(), after.trim()]) {
    if (sign === "" || currency.isCalled(sign)) continue;
    return /\p{Sc}|^[A-Z]{3}$/u.test(sign) ? { sign } : "notNumber";
  }

  const number = (before.match(MINUS)?.join("") ?? "") + digits;
  const [asAmount, asNumber] = [readNumber(number, locale, marks), readNumber(number, locale)];
  if (typeof asAmount === "string") return asNumber;
  return typeof asNumber === "string" || asNumber.value === asAmount.value ? asAmount : "ambiguousNumber";
}
