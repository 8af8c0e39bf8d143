import { type Content, Element } from "screenapp/html";
import { isBlank } from "./blank.ts";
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

/** A value that is not the question's own answer, such as its default, as a summary would show it. */
export function displayValue(question: Question, value: unknown): AnswerView {
  const { kind } = question.field;
  const values = value === undefined ? [] : kind.format(value, question);
  const other: Question = Object.create(question, {
    values: { value: values },
    typedIn: { value: question.source.locale },
    isBlank: { value: isBlank(values) },
  });
  return displayAnswer(other);
}

/** An answer as plain text, with a line for each item. */
export function plainText(answer: AnswerView): string {
  if (answer.type !== "items") return textOf(answer.content);
  return answer.items.map((item) => item.map(plainText).join(", ")).join("\n");
}

function textOf(content: Content): string {
  if (Array.isArray(content)) return content.map(textOf).join("");
  if (content instanceof Element) return textOf(content.children);
  return typeof content === "string" || typeof content === "number" ? String(content) : "";
}

/** What a summary calls a question. */
export function summaryLabelOf({ field }: Question): string {
  return field.options.summaryLabel ?? field.label;
}

/** A tick or a "Yes" says nothing without its question. */
function displayPart(part: Question): AnswerView {
  const { name } = part.field.kind;
  const answer = displayAnswer(part);
  if (name === "checkbox") return { type: "text", content: summaryLabelOf(part) };
  if (name !== "yesNo" || answer.type === "items") return answer;
  return { type: "text", content: [summaryLabelOf(part).replace(/(?<![?？؟:])$/, ":"), " ", answer.content] };
}

/** The answers that tell one item of a list from another. */
export function displayItem(questions: readonly Question[]): AnswerView[] {
  return withRevealed(questions)
    .filter((part) => !part.isBlank && !part.field.options.private)
    .map(displayPart);
}
