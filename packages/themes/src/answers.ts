import type { AnswerView } from "@screenapp/questions";
import type { Content } from "screenapp/html";
import type { Theme } from "./theme.ts";

/** The answers of one item of a list, with commas between them. */
export function inLine(answers: readonly AnswerView[], theme: Theme): Content {
  return answers.map((answer, index) => [index > 0 && ", ", theme.answer(answer, theme)]);
}
