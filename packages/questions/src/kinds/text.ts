import { trim } from "../blank.ts";
import type { Kind, Parsed, Question } from "../field.ts";
import { compose, countCharacters } from "../typed.ts";

export function withinLength(value: string, question: Question): Parsed<string> {
  const { min = 0, max = Number.POSITIVE_INFINITY } = question.field.options as {
    min?: number;
    max?: number;
  };
  if (min <= 1 && value.length <= max) return { value };
  const length = countCharacters(value, value.length <= max ? min : max + 1);
  if (length < min) return question.refuse("tooShort", { min });
  return length > max ? question.refuse("tooLong", { max }) : { value };
}

export const text: Kind<string> = {
  name: "text",
  required: "required",
  control: (_, [value], attributes) => ({
    type: "input",
    attributes: { type: "text", ...attributes, value },
  }),
  // A browser cannot put a line break in a one-line control, and neither may a forged request.
  parse: (question) => withinLength(compose(trim(question.values[0] ?? "")).replaceAll("\n", " "), question),
  format: (value) => [value],
  display: (value) => ({ type: "text", content: value }),
};

export const textarea: Kind<string> = {
  ...text,
  name: "textarea",
  control: (_, [value], attributes) => ({ type: "textarea", attributes: { rows: 5, ...attributes }, value }),
  parse: (question) => withinLength(compose(trim(question.values[0] ?? "")), question),
  display: (value) => ({ type: "lines", content: value }),
};

export const password: Kind<string> = {
  ...text,
  name: "password",
  control: (_question, _values, attributes) => ({
    type: "input",
    attributes: Object.assign({}, attributes, { type: "password" }),
  }),
  parse: (question) => withinLength(question.values[0] ?? "", question),
};
