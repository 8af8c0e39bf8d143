import type { Bounds, Kind } from "../field.ts";
import { marksOf, readNumber } from "./read-number.ts";

export interface NumberOptions extends Bounds {
  /** The most decimal places; 0 for a whole number. */
  decimals?: number;
}

export const number: Kind<number> = {
  name: "number",
  required: "required",

  // Not type="number", which drops what it cannot read and changes under the scroll wheel.
  control({ field }, [value], attributes) {
    const { min = -1, decimals } = field.options as NumberOptions;
    // The number keyboards of phones have no minus key.
    const inputmode = min < 0 ? undefined : decimals === 0 ? "numeric" : "decimal";
    return {
      type: "input",
      attributes: { type: "text", class: "number", inputmode, spellcheck: false, ...attributes, value },
    };
  },

  parse(question) {
    const { locale } = question.sheet;
    const { min, max, decimals } = question.field.options as NumberOptions;
    const read = readNumber(question.values[0] ?? "", question.typedIn);
    if (read === "ambiguousNumber")
      return question.refuse(read, { mark: marksOf(locale).decimal, example: 1234.5 });
    if (typeof read === "string") return question.refuse(read, { example: min ?? Math.min(max ?? 12, 12) });

    if (decimals !== undefined && read.decimals > decimals) {
      return question.refuse(decimals === 0 ? "notWhole" : "tooManyDecimals", { decimals });
    }
    if (min !== undefined && read.value < min) return question.refuse("tooSmall", { min });
    if (max !== undefined && read.value > max) return question.refuse("tooLarge", { max });
    return { value: read.value };
  },

  read([typed = ""], locale) {
    const read = readNumber(typed, locale);
    return typeof read === "string" ? undefined : read.value;
  },

  format: (value, { sheet: { locale } }) => [locale.number(value).replaceAll(marksOf(locale).group, "")],
  // Four digits go without a group mark, as years do.
  display: (value, question) => ({
    type: "text",
    content: Math.abs(value) < 10_000 ? number.format(value, question) : question.sheet.locale.number(value),
  }),
};
