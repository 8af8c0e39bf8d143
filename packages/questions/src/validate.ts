import type { Parsed, Question } from "./field.ts";
import { mask } from "./mask.ts";
import { withRevealed } from "./reveal.ts";

export interface Validation {
  answers: Record<string, unknown>;
  /** Messages by param name, in the order of the questions. */
  errors: Map<string, string>;
}

/** Reads each answer, then runs the checks, which may compare answers. `prefix` is left off the answers' names. */
export async function validate(asked: readonly Question[], prefix = ""): Promise<Validation> {
  const questions = withRevealed(asked);
  const results = new Map<Question, Parsed<unknown>>();
  for (const question of questions) {
    const parsed = read(question);
    const { kind } = question.field;
    const waits = kind.resolve && "value" in parsed && !question.isBlank;
    results.set(question, (waits && (await kind.resolve?.(parsed.value, question))) || parsed);
  }

  const passed = (): Record<string, unknown> => {
    const entries: [string, unknown][] = [];
    for (const [{ name }, result] of results) {
      if ("value" in result) entries.push([name.slice(prefix.length), result.value]);
    }
    return Object.fromEntries(entries);
  };
  let others: Record<string, unknown> | undefined;
  const errors = new Map<string, string>();
  for (const [question, parsed] of results) {
    let result = parsed;
    if ("value" in parsed && question.field.options.check && !question.isBlank) {
      others ??= passed();
      result = await check(question, parsed.value, others);
      if ("error" in result) result = { error: mask(result.error, questions, others, prefix) };
      results.set(question, result);
    }
    if ("error" in result) errors.set(question.name, result.error);
  }
  return { answers: passed(), errors };
}

function read(question: Question): Parsed<unknown> {
  const { kind, options } = question.field;
  if (!question.isBlank) return kind.parse(question);
  return options.optional ? { value: kind.blank?.() } : question.refuse(kind.required);
}

async function check(
  question: Question,
  value: unknown,
  others: Record<string, unknown>,
): Promise<Parsed<unknown>> {
  const { check: rule } = question.field.options;
  // A schema can be a function too, as ArkType's are.
  if (rule && "~standard" in rule) {
    const result = await rule["~standard"].validate(value);
    if (!result.issues) return { value: result.value };
    return { error: result.issues[0]?.message || question.say("invalid") };
  }
  const verdict = await rule?.(value, others);
  if (verdict === false) return question.refuse("invalid");
  return typeof verdict === "string" && verdict !== "" ? { error: verdict } : { value };
}
