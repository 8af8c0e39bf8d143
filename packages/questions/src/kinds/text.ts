import type { Bounds, Kind, Parsed, Question } from "../field.ts";
import { countCharacters, toLine, toText } from "../typed.ts";
import { directionOfBox, verbatim } from "../verbatim.ts";

export function withinLength(value: string, question: Question): Parsed<string> {
  const { min = 0, max = Number.POSITIVE_INFINITY } = question.field.options as Bounds;
  if (min <= 1 && value.length <= max) return { value };
  const length = countCharacters(value, value.length <= max ? min : max + 1);
  if (length < min) return question.refuse("tooShort", { min });
  return length > max ? question.refuse("tooLong", { max }) : { value };
}

export const text: Kind<string> = {
  name: "text",
  required: "required",
  control: (question, [value], attributes) => ({
    type: "input",
    attributes: { type: "text", dir: directionOfBox(question), ...attributes, value },
  }),
  parse: (question) => withinLength(toLine(question.values[0] ?? ""), question),
  format: (value) => [value],
  display: (value) => ({ type: "text", content: verbatim(value) }),
};

export const textarea: Kind<string> = {
  ...text,
  name: "textarea",
  control: (question, [value], attributes) => ({
    type: "textarea",
    attributes: { rows: 5, dir: directionOfBox(question), ...attributes },
    value,
  }),
  parse: (question) => withinLength(toText(question.values[0] ?? ""), question),
  display: (value) => ({ type: "lines", content: verbatim(value) }),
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
