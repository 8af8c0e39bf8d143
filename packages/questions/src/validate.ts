import type { Awaitable } from "@screenapp/html/internal";
import type { Parsed, Question } from "./field.ts";
import { mask } from "./mask.ts";
import { withRevealed } from "./reveal.ts";

interface Result {
  question: Question;
  parsed: Parsed<unknown>;
  isBlank: boolean;
}

/** A screen that is left needs only its errors, so the answers are gathered when they are first read. */
export class Validation {
  /** Messages by param name, in the order of the questions. */
  readonly errors = new Map<string, string>();
  readonly #results: readonly Result[];
  readonly #prefix: string;
  #answers: Record<string, unknown> | undefined;

  constructor(results: readonly Result[], prefix: string) {
    this.#results = results;
    this.#prefix = prefix;
    for (const { question, parsed } of results)
      if ("error" in parsed) this.errors.set(question.name, parsed.error);
  }

  get answers(): Record<string, unknown> {
    this.#answers ??= this.#gather();
    return this.#answers;
  }

  /** The answers, as the result of a step. */
  get value(): unknown {
    return this.answers;
  }

  #gather(): Record<string, unknown> {
    const answers: Record<string, unknown> = {};
    for (const { question, parsed } of this.#results) {
      if (!("value" in parsed)) continue;
      const name = question.name.slice(this.#prefix.length);
      if (name !== "__proto__") answers[name] = parsed.value;
      else Object.defineProperties(answers, Object.getOwnPropertyDescriptors({ [name]: parsed.value }));
    }
    return answers;
  }
}

/** Reads each answer, then runs the checks, which may compare answers. `prefix` is left off the answers' names. */
export function validate(asked: readonly Question[], prefix = ""): Awaitable<Validation> {
  const results = withRevealed(asked).map((question): Result => {
    const { isBlank } = question;
    return { question, parsed: isBlank ? readBlank(question) : question.field.kind.parse(question), isBlank };
  });
  const mayWait = results.some(({ question: { field } }) => field.kind.resolve || field.options.check);
  return mayWait ? resolveAndCheck(results, prefix) : new Validation(results, prefix);
}

async function resolveAndCheck(results: readonly Result[], prefix: string): Promise<Validation> {
  const given = results.filter(({ isBlank }) => !isBlank);
  for (const result of given) {
    const { question, parsed } = result;
    const { kind } = question.field;
    if (kind.resolve && "value" in parsed)
      result.parsed = (await kind.resolve(parsed.value, question)) || parsed;
  }

  let others: Record<string, unknown> | undefined;
  const questions = results.map(({ question }) => question);
  for (const result of given) {
    const { question, parsed } = result;
    if (!question.field.options.check || !("value" in parsed)) continue;
    others ??= new Validation(results, prefix).answers;
    const checked = await check(question, parsed.value, others);
    result.parsed = "error" in checked ? { error: mask(checked.error, questions, others, prefix) } : checked;
  }
  return new Validation(results, prefix);
}

function readBlank(question: Question): Parsed<unknown> {
  const { kind, options } = question.field;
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
