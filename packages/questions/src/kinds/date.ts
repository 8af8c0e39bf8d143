import type { Bounds, Kind } from "../field.ts";
import { ISO_DATE, readDate, toParts } from "./read-date.ts";

const PARTS = ["day", "month", "year"] as const;

/** Three controls of one name, so that a date is one param like any other. */
export const date: Kind<string> = {
  name: "date",
  required: "required",
  layout: "fieldset",

  control(question, values, { id, autocomplete, ...attributes }) {
    const typed = toParts(values);
    const parts = PARTS.map((part, index) => ({
      part,
      label: question.say(part),
      attributes: {
        type: "text",
        id: index === 0 ? id : `${id}--${part}`,
        // A month may be typed as a name.
        inputmode: part === "month" ? undefined : "numeric",
        autocomplete: autocomplete === "bday" ? `bday-${part}` : autocomplete,
        ...attributes,
        value: typed[index],
      },
    }));
    return { type: "date", parts };
  },

  parse(question) {
    const { locale } = question.sheet;
    const { min, max } = question.field.options as Bounds<string>;
    const read = readDate(question.values, question.typedIn);
    if (typeof read === "string") return question.refuse(read);
    if (min !== undefined && read.value < min) return question.refuse("tooEarly", { min: locale.date(min) });
    if (max !== undefined && read.value > max) return question.refuse("tooLate", { max: locale.date(max) });
    return read;
  },

  read(values, locale) {
    const read = readDate(values, locale);
    return typeof read === "string" ? undefined : read.value;
  },

  format: (value) => [value],
  display: (value, { sheet }) => ({ type: "text", content: sheet.locale.date(value) }),
};

export function checkDateOptions(label: string, options: Bounds<string> & { default?: string } = {}): void {
  for (const name of ["min", "max", "default"] as const) {
    const value = options[name];
    if (value !== undefined && (!ISO_DATE.test(value) || Number.isNaN(Date.parse(value)))) {
      throw new TypeError(`The ${name} of the date "${label}" must be written YYYY-MM-DD, not "${value}".`);
    }
  }
}
