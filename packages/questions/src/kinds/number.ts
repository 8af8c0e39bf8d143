import { trim } from "../blank.ts";
import type { Bounds, Kind, Question } from "../field.ts";
import type { Locale } from "../messages/locale.ts";
import { figuresBox } from "./figures-box.ts";
import { LONGEST_NUMBER, marksOf, type NumberFault, readNumber } from "./read-number.ts";

export interface NumberOptions extends Bounds {
  /** The most decimal places, and how many are shown; 0 for a whole number. */
  decimals?: number;
}

/** A currency's sign with its letters, as in "US$", or a per cent sign. */
const SIGN = /[A-Z]{0,3}\p{Sc}[A-Z]{0,2}|[%‰٪％°]/u;

/** Without group marks, and with at least so many decimal places. */
export function writePlainly(value: number, locale: Locale, decimals = 0): string {
  return pad(locale.number(value).replaceAll(marksOf(locale).group, ""), locale, decimals);
}

/** Four digits go without a group mark, as years do. */
function write(value: number, locale: Locale, decimals = 0): string {
  if (Math.abs(value) < 10_000) return writePlainly(value, locale, decimals);
  return pad(locale.number(value), locale, decimals);
}

function pad(written: string, locale: Locale, decimals: number): string {
  if (decimals === 0) return written;
  const { decimal } = marksOf(locale);
  const [whole, fraction = ""] = written.split(decimal);
  return whole + decimal + fraction.padEnd(Math.min(decimals, 20), "0");
}

/** The number keyboards of phones have no minus key. */
export function keyboardFor(min: number | undefined, decimals: number | undefined): string | undefined {
  if (min === undefined || min < 0) return undefined;
  return decimals === 0 ? "numeric" : "decimal";
}

export function refuseAsAmbiguous(question: Question, example: string): { error: string } {
  return question.refuse("ambiguousNumber", { mark: marksOf(question.source.locale).decimal, example });
}

const isWithin = (value: number, { min = value, max = value }: Bounds): boolean =>
  min <= value && value <= max;

/** A number to show in a message: `usual` if the field takes it, and else one that it takes, other than 0. */
export function exampleWithin(usual: number, { min, max }: Bounds): number {
  const candidates = [usual, min !== undefined && min > usual ? min : max, min, -usual];
  return candidates.find((one) => one && isWithin(one, { min, max })) ?? min ?? max ?? usual;
}

const optionsOf = ({ field }: Question): NumberOptions => field.options as NumberOptions;

function refuseUnread(fault: NumberFault, question: Question): { error: string } {
  const { locale } = question.source;
  const options = optionsOf(question);
  const example = exampleWithin(12, options);
  if (fault !== "ambiguousNumber") {
    const sign = SIGN.exec(trim(question.values[0] ?? "").slice(0, LONGEST_NUMBER))?.[0];
    if (sign) return question.refuse("hasSign", { sign });
    return question.refuse(fault, { example: write(example, locale) });
  }
  if (options.decimals === 0) return question.refuse("notWhole");
  const halves = Number.isInteger(example) ? [example + 0.5, example - 0.5] : [];
  const fraction = halves.find((one) => isWithin(one, options)) ?? example;
  return refuseAsAmbiguous(question, writePlainly(fraction, locale, 1));
}

export const number: Kind<number> = {
  name: "number",
  required: "required",

  // Not type="number", which drops what it cannot read and changes under the scroll wheel.
  control(question, values, attributes) {
    const { min, decimals } = optionsOf(question);
    return figuresBox(question, values, attributes, keyboardFor(min, decimals));
  },
  parse(question) {
    const { locale } = question.source;
    const { min, max, decimals } = optionsOf(question);
    const read = readNumber(question.values[0] ?? "", question.typedIn);
    if (typeof read === "string") return refuseUnread(read, question);
    if (decimals !== undefined && read.decimals > decimals) {
      return question.refuse(decimals === 0 ? "notWhole" : "tooManyDecimals", { decimals });
    }
    if (min !== undefined && read.value < min)
      return question.refuse("tooSmall", { min: write(min, locale) });
    if (max !== undefined && read.value > max)
      return question.refuse("tooLarge", { max: write(max, locale) });
    return { value: read.value };
  },

  read([typed = ""], locale) {
    const read = readNumber(typed, locale);
    return typeof read === "string" ? undefined : read.value;
  },

  format: (value, question) => [writePlainly(value, question.source.locale, optionsOf(question).decimals)],
  display: (value, question) => ({
    type: "text",
    content: write(value, question.source.locale, optionsOf(question).decimals),
  }),
};
