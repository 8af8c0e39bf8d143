import type { Parsed, Question } from "./field.ts";
import { mask } from "./mask.ts";
import { withRevealed } from "./reveal.ts";

interface Result {
  question: Question;
  parsed: Parsed<unknown>;
  isToCheck: boolean;
}

/** Most callers want only the errors, so the answers are gathered when they are read. */
export class Validation {
  /** Messages by param name, in the order of the questions. */
  readonly errors = new Map<string, string>();
  readonly #results: readonly Result[];
  readonly #prefix: string;

  constructor(results: readonly Result[], prefix: string) {
    this.#results = results;
    this.#prefix = prefix;
  }

  get answers(): Record<string, unknown> {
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
export async function validate(asked: readonly Question[], prefix = ""): Promise<Validation> {
  const results: Result[] = [];
  for (const question of withRevealed(asked)) {
    const { kind, options } = question.field;
    const { isBlank } = question;
    let parsed = isBlank ? readBlank(question) : kind.parse(question);
    if (kind.resolve && !isBlank && "value" in parsed)
      parsed = (await kind.resolve(parsed.value, question)) || parsed;
    results.push({ question, parsed, isToCheck: !isBlank && Boolean(options.check) });
  }

  let others: Record<string, unknown> | undefined;
  const validation = new Validation(results, prefix);
  for (const result of results) {
    const { question, parsed } = result;
    if (result.isToCheck && "value" in parsed) {
      others ??= validation.answers;
      const checked = await check(question, parsed.value, others);
      result.parsed =
        "error" in checked ? { error: mask(checked.error, withRevealed(asked), others, prefix) } : checked;
    }
    if ("error" in result.parsed) validation.errors.set(question.name, result.parsed.error);
  }
  return validation;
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
