import type { Fields, Question } from "./field.ts";

/** The questions that count: these, each followed by those that its chosen answers reveal. */
export function withRevealed(questions: readonly Question[]): readonly Question[] {
  if (!questions.some(({ revealed }) => revealed)) return questions;
  return questions.flatMap((question) => {
    const chosen = question.revealed ? question.field.kind.reveal?.chosen(question) : undefined;
    const beneath = chosen?.flatMap((box) => question.revealed?.[box] ?? []);
    return [question, ...withRevealed(beneath ?? [])];
  });
}

/** The questions that a page draws: these, each followed by all that stand beneath its boxes, chosen or not. */
export function allRevealed(questions: readonly Question[]): readonly Question[] {
  if (!questions.some(({ revealed }) => revealed)) return questions;
  return questions.flatMap((question) => [question, ...allRevealed(question.revealed?.flat() ?? [])]);
}

/** The names of some fields, and of all that any of their answers could reveal. */
export function fieldNames(fields: Fields): string[] {
  return Object.entries(fields).flatMap(([name, field]) => {
    const beneath = field ? (field.kind.reveal?.fields ?? []) : [];
    return [name, ...beneath.flatMap((revealed) => (revealed ? fieldNames(revealed) : []))];
  });
}

export function checkRevealed(questions: readonly Question[], seen = new Set<string>()): void {
  for (const { name, revealed } of questions) {
    // A browser sends a hidden control too, so two of one name would be taken for each other.
    if (seen.has(name))
      throw new TypeError(`Two fields are called "${name}". A revealed field needs a name of its own.`);
    seen.add(name);
    const beneath = revealed?.flat() ?? [];
    const list = beneath.find(({ field }) => "itemFields" in field.kind);
    if (list) throw new TypeError(`The list "${list.name}" cannot be revealed. Ask it on a later page.`);
    checkRevealed(beneath, seen);
  }
}
