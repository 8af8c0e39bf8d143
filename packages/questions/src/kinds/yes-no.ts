import type { Kind, Question } from "../field.ts";
import { boxesOf, type Offer } from "./choices.ts";

/** The values are those that `setParam(name, true)` and a link write. */
const choicesOf = (question: Question): Offer[] => [
  { value: "true", label: question.say("yes") },
  { value: "false", label: question.say("no") },
];

export const yesNo: Kind<boolean> = {
  name: "yesNo",
  required: "requiredChoice",
  layout: "fieldset",
  control: (question, values, attributes) => ({
    type: "boxes",
    boxes: boxesOf("radio", choicesOf(question), values, attributes, question),
  }),
  parse(question) {
    const [value] = question.values;
    return value === "true" || value === "false"
      ? { value: value === "true" }
      : question.refuse("notOnOffer");
  },
  format: (value) => [String(value)],
  display: (value, question) => ({ type: "text", content: question.say(value ? "yes" : "no") }),
};
