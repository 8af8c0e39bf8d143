import type { Bounds, Kind } from "../field.ts";
import type { Locale } from "../messages/locale.ts";
import { perLocale } from "../messages/per-locale.ts";
import { withinPeriod } from "./date.ts";
import { figuresBox } from "./figures-box.ts";
import { readTime } from "./read-time.ts";

const formatOf = perLocale(
  ({ dateLang }: Locale) => new Intl.DateTimeFormat(dateLang, { timeStyle: "short", timeZone: "UTC" }),
);

const write = (value: string, locale: Locale): string =>
  formatOf(locale).format(new Date(`2001-01-01T${value}Z`));

const USUAL = "14:30";

export const time: Kind<string> = {
  name: "time",
  required: "required",

  // Not type="time", which follows the browser's language instead of the page's, and takes no pasted text.
  control: (question, values, attributes) => figuresBox(question, values, attributes),
  parse(question) {
    const value = readTime(question.values[0] ?? "", question.typedIn);
    if (value !== undefined) return withinPeriod(value, question, write);
    const { min = USUAL, max = USUAL } = question.field.options as Bounds<string>;
    const example = min > USUAL ? min : max < USUAL ? max : USUAL;
    return question.refuse("notTime", { example: write(example, question.source.locale) });
  },

  read: ([typed = ""], locale) => readTime(typed, locale),
  format: (value) => [value],
  display: (value, { source }) => ({ type: "text", content: write(value, source.locale) }),
};
