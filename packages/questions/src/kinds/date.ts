import { isBlank } from "../blank.ts";
import type { Bounds, Kind, Parsed, Question } from "../field.ts";
import type { Locale } from "../messages/locale.ts";
import { perLocale } from "../messages/per-locale.ts";
import { type DatePart, GREGORIAN, orderOf, ownCalendarOf, PARTS } from "./calendar.ts";
import { type DateFault, readDate, readMonth, toParts } from "./read-date.ts";

/** Boxes of one name, so that a date is one param like any other. They stand in the language's order. */
function boxes(
  parts: readonly DatePart[],
  read: typeof readDate,
): Pick<Kind<string>, "layout" | "boxOrder" | "control" | "culprits"> {
  const count = parts.length === 2 ? 2 : 3;
  const shown = (locale: Locale): DatePart[] => orderOf(locale).filter((part) => parts.includes(part));
  return {
    layout: "fieldset",
    boxOrder: (locale) => shown(locale).map((part) => parts.indexOf(part)),
    culprits(question) {
      const wrong = wrongParts(parts, toParts(question.values, count), (values) =>
        read(values, question.typedIn),
      );
      return wrong.map((part) => shown(question.source.locale).indexOf(part));
    },
    control(question, values, { id, autocomplete, ...attributes }) {
      const typed = toParts(values, count);
      // A section or "billing" may stand before the name of what is filled in.
      const hasParts = /(^|\s)(bday|cc-exp)$/i.test(String(autocomplete));
      const toBox = (part: DatePart, index: number) => ({
        part,
        label: question.say(part),
        attributes: {
          type: "text",
          id: index === 0 ? id : `${id}--${part}`,
          // A month may be typed as a name.
          inputmode: part === "month" ? undefined : "numeric",
          autocomplete: hasParts ? `${autocomplete}-${part}` : autocomplete,
          ...attributes,
          value: typed[parts.indexOf(part)],
        },
      });
      return { type: "date", parts: shown(question.source.locale).map(toBox) };
    },
  };
}

const MISSING: Partial<Record<DateFault, DatePart>> = {
  missingDay: "day",
  missingMonth: "month",
  missingYear: "year",
};
/** A stand-in for each part that is valid whatever the other parts are. So the year is a leap year. */
const SOUND: Record<DatePart, string> = { day: "1", month: "1", year: "2000" };

/** The parts that keep a date from being read: each whose change alone would mend it. None means the whole date. */
function wrongParts(
  parts: readonly DatePart[],
  values: readonly string[],
  read: (values: readonly string[]) => { value: string } | DateFault,
): DatePart[] {
  const fault = read(values);
  const filled = parts.filter((_, at) => !isBlank(values.slice(at, at + 1)));
  if (typeof fault !== "string" || filled.length === 0) return [];
  if (MISSING[fault]) return [MISSING[fault]];
  // A whole date was pasted into one box.
  if (filled.length < parts.length) return filled;
  if (fault === "shortYear" || fault === "otherCalendar") return ["year"];
  return parts.filter((part, at) => typeof read(values.with(at, SOUND[part])) !== "string");
}

const refuse = (question: Question, fault: DateFault | "notMonth"): { error: string } =>
  question.refuse(fault, { example: "1990" });

const answerIn = (read: { value: string } | DateFault): string | undefined =>
  typeof read === "string" ? undefined : read.value;

export const date: Kind<string> = {
  name: "date",
  required: "required",
  ...boxes(PARTS, readDate),

  parse(question) {
    const { locale } = question.source;
    const { min, max } = question.field.options as Bounds<string>;
    const read = readDate(question.values, question.typedIn);
    if (typeof read === "string") return refuse(question, read);
    if (min !== undefined && read.value < min) return question.refuse("tooEarly", { min: locale.date(min) });
    if (max !== undefined && read.value > max) return question.refuse("tooLate", { max: locale.date(max) });
    return read;
  },

  read: (values, locale) => answerIn(readDate(values, locale)),
  format: (value) => [value],
  display: (value, { source }) => ({ type: "text", content: source.locale.date(value) }),
};

const monthFormatOf = perLocale((locale: Locale) => {
  const own = ownCalendarOf(locale);
  const calendar = own?.sharesMonths ? own.name : GREGORIAN;
  return new Intl.DateTimeFormat(locale.dateLang, {
    month: "long",
    year: "numeric",
    timeZone: "UTC",
    calendar,
  });
});

const writeMonth = (iso: string, locale: Locale): string => monthFormatOf(locale).format(new Date(iso));

export const month: Kind<string> = {
  name: "month",
  required: "required",
  ...boxes(["month", "year"], readMonth),

  parse(question) {
    const read = readMonth(question.values, question.typedIn);
    if (typeof read === "string") return refuse(question, read === "notDate" ? "notMonth" : read);
    return withinPeriod(read.value, question, writeMonth);
  },

  read: (values, locale) => answerIn(readMonth(values, locale)),
  format: (value) => [value],
  display: (value, { source }) => ({ type: "text", content: writeMonth(value, source.locale) }),
};

/**
 * Holds a month or a time to the field's `min` and `max`. In many languages a date's messages `tooEarly` and
 * `tooLate` do not fit these, so they are used only if the field has worded them itself.
 */
export function withinPeriod(
  value: string,
  question: Question,
  write: (value: string, locale: Locale) => string,
): Parsed<string> {
  const { locale } = question.source;
  const { messages } = question.field.options;
  const { min, max } = question.field.options as Bounds<string>;
  if (min !== undefined && value < min)
    return question.refuse(messages?.tooEarly ? "tooEarly" : "notBefore", { min: write(min, locale) });
  if (max !== undefined && value > max)
    return question.refuse(messages?.tooLate ? "tooLate" : "notAfter", { max: write(max, locale) });
  return { value };
}

const SHAPES = {
  date: ["YYYY-MM-DD", /^\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])$/],
  month: ["YYYY-MM", /^\d{4}-(0[1-9]|1[0-2])$/],
  time: ["HH:MM", /^([01]\d|2[0-3]):[0-5]\d$/],
} as const;

export function checkPeriodOptions(
  kind: keyof typeof SHAPES,
  label: string,
  options: Bounds<string> & { default?: string } = {},
): void {
  const [shape, pattern] = SHAPES[kind];
  for (const name of ["min", "max", "default"] as const) {
    const value = options[name];
    if (value !== undefined && !pattern.test(value))
      throw new TypeError(`The ${name} of the ${kind} "${label}" must be written ${shape}, not "${value}".`);
  }
}
