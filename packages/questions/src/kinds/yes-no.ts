import type { Kind, Question } from "../field.ts";
import { type Choice, radios } from "./choices.ts";

/** The values are those that `setParam(name, true)` and a link write. */
const choicesOf = (question: Question): Choice[] => [
  { value: "true", label: question.say("yes") },
  { value: "false", label: question.say("no") },
];

export const yesNo: Kind<boolean> = {
  name: "yesNo",
  required: "requiredChoice",
  layout: "fieldset",
  control: (question, ...rest) => radios(choicesOf(question)).control(question, ...rest),
  parse(question) {
    const [value] = question.values;
    return value === "true" || value === "false"
      ? { value: value === "true" }
      : question.refuse("notOnOffer");
  },
  format: (value) => [String(value)],
  display: (value, question) => ({ type: "text", content: question.say(value ? "yes" : "no") }),
};
