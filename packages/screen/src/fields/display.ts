import { type Content, span } from "screenapp/html";
import type { Question } from "./question.ts";

/** An answer as a summary shows it. */
export function displayAnswer(question: Question): Content {
  const { kind, options } = question.field;
  if (question.isBlank)
    return kind.name === "checkbox" ? question.say("no") : span(".muted", question.say("notProvided"));
  if (options.private) return span(".muted", question.say("concealed"));
  const parsed = kind.parse(question);
  return "error" in parsed ? question.values.join(" ") : kind.display(parsed.value, question);
}
