import { trim } from "../blank.ts";
import type { Bounds, Kind, Question } from "../field.ts";
import type { Locale } from "../messages/locale.ts";
import { directionOfBox } from "../verbatim.ts";
import { LONGEST_NUMBER, marksOf, readNumber } from "./read-number.ts";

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

export const number: Kind<number> = {
  name: "number",
  required: "required",

  // Not type="number", which drops what it cannot read and changes under the scroll wheel.
  control(question, [value], attributes) {
    const { min, decimals } = optionsOf(question);
    const inputmode = keyboardFor(min, decimals);
    return {
      type: "input",
      attributes: {
        type: "text",
        class: "number",
        inputmode,
        spellcheck: false,
        dir: directionOfBox(question),
        ...attributes,
        value,
      },
    };
  },

  parse(question) {
    const { locale } = question.source;
    const { min, max, decimals } = optionsOf(question);
    const typed = question.values[0] ?? "";
    const read = readNumber(typed, question.typedIn);
    const example = exampleWithin(12, { min, max });
    if (read === "ambiguousNumber") {
      if (decimals === 0) return question.refuse("notWhole");
      const fraction = [example + 0.5, example - 0.5].find((one) => isWithin(one, { min, max }));
      return refuseAsAmbiguous(
        question,
        writePlainly(Number.isInteger(example) ? (fraction ?? example) : example, locale, 1),
      );
    }
    if (typeof read === "string") {
      const sign = SIGN.exec(trim(typed).slice(0, LONGEST_NUMBER))?.[0];
      if (sign) return question.refuse("hasSign", { sign });
      return question.refuse(read, { example: write(example, locale) });
    }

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
