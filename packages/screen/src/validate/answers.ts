import type { Exchange } from "../exchange.ts";
import type { Fields } from "../fields/field.ts";
import { type Question, toQuestions } from "../fields/question.ts";
import { suggest } from "../target/resolve.ts";
import { validate } from "./validate.ts";

/** Ends a request on the screen whose answers are missing or wrong. Code that catches it must throw it on. */
export class Detour extends Error {
  override name = "Detour";
  readonly screen: string;
  readonly errors: Map<string, string>;

  constructor(screen: string, errors: Map<string, string>) {
    super(`The answers of "${screen}" are missing or wrong. If you catch this, throw it again.`);
    this.screen = screen;
    this.errors = errors;
  }
}

export async function questionsOf(exchange: Exchange, screen: string): Promise<Question[]> {
  const { site } = exchange;
  const method = site.fields.get(screen);
  if (method === undefined) {
    throw new TypeError(`${site.name} has no method ${screen}Fields.${suggest(screen, site.fields.keys())}`);
  }
  const fields = await exchange.call(method);
  if (typeof fields !== "object" || fields === null || Array.isArray(fields)) {
    throw new TypeError(`${site.name}.${method} must return a record of fields.`);
  }
  return toQuestions(exchange, fields as Fields);
}

/** The answers to a screen's questions, or a detour to that screen. */
export async function requireAnswers(
  screen: string,
  questions: Question[],
): Promise<Record<string, unknown>> {
  const { answers, errors } = await validate(questions);
  if (errors.size === 0) return answers;
  // Nobody is told off for a screen that they have not seen.
  throw new Detour(screen, questions.some((question) => question.wasAsked) ? errors : new Map());
}
