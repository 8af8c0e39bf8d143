import type { Question } from "./field.ts";
import { withRevealed } from "./reveal.ts";
import { verbatim } from "./verbatim.ts";
import type { AnswerView } from "./view.ts";

/** An answer as a summary shows it. */
export function displayAnswer(question: Question): AnswerView {
  const { kind, options } = question.field;
  if (question.isBlank) {
    return kind.name === "checkbox"
      ? { type: "text", content: question.say("no") }
      : { type: "muted", content: question.say("notProvided") };
  }
  if (options.private) return { type: "muted", content: question.say("concealed") };
  const parsed = kind.parse(question);
  if ("error" in parsed) return { type: "text", content: verbatim(question.values.join(" ")) };
  return kind.display(parsed.value, question);
}

/** The answers that tell one item of a list from another. */
export function displayItem(questions: readonly Question[]): AnswerView[] {
  return withRevealed(questions)
    .filter((part) => !part.isBlank && !part.field.options.private)
    .map((part) =>
      part.field.kind.name === "checkbox" ? { type: "text", content: part.field.label } : displayAnswer(part),
    );
}
