import type { Content } from "screenapp/html";
import type { Question } from "../field.ts";
import type { Locale } from "../messages/locale.ts";

/** A question as it would be with other values, typed in `locale` on a page of that language. */
export function withValues(question: Question, values: readonly string[], locale: Locale): Question {
  const { source } = question;
  return Object.create(question, {
    values: { value: values },
    typedIn: { value: locale },
    source: { value: locale === source.locale ? source : { locale } },
  });
}

export interface Offered {
  value: string;
  label: string;
  hint?: Content;
}

/** The choices that a question's control shows, in their order. */
export function choicesOf(question: Question): Offered[] {
  const control = question.field.kind.control(question, [], { id: "" }, () => {
    throw new TypeError("A choice has no buttons.");
  });
  if (control.type === "select") return control.options.filter(({ value }) => value !== "");
  if (control.type !== "boxes") return [];
  return control.boxes.map(({ attributes, label, hint }) => ({
    value: String(attributes.value),
    label,
    hint: hint?.content,
  }));
}
