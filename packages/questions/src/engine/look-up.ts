import { hash } from "node:crypto";
import { parse, stringify } from "devalue";
import { type FlowState, SEALED } from "./state.ts";

const HASH_LENGTH = 16;
const BUILT_IN_ERRORS = [Error, TypeError, RangeError, SyntaxError];

/** The results of a replay's `ask.once` calls. Each is kept behind a hash of its input. */
export class LookUps {
  readonly #state: FlowState;
  /** Failures that are kept only if the flow goes on past them. */
  #unkept: [name: string, text: string][] = [];
  /** The errors that stand in for kept failures, with their look-ups' names. */
  #copies: Map<unknown, string> | undefined;

  constructor(state: FlowState) {
    this.#state = state;
  }

  /** The result as text. It is parsed anew each time, so that the first request sees just what later ones will. */
  async run(name: string, input: unknown, work: () => unknown): Promise<{ text: string; value: unknown }> {
    const state = this.#state;
    const given = toText(input, `The input of the look-up "${name}"`);
    const key = hash("sha256", `input\n${given}`, "base64url").slice(0, HASH_LENGTH);
    const failure = state.getSealed(SEALED.failure, name);
    if (failure?.startsWith(key)) {
      const copy = readError(failure.slice(HASH_LENGTH));
      this.#copies = (this.#copies ?? new Map()).set(copy, name);
      throw copy;
    }
    let kept = state.getSealed(SEALED.lookUp, name);
    if (!kept?.startsWith(key)) {
      let result: unknown;
      try {
        result = await work();
      } catch (error) {
        this.#unkept.push([name, key + writeError(error)]);
        throw error;
      }
      kept = key + toText(result, `The result of the look-up "${name}"`);
      state.setSealed(SEALED.lookUp, name, kept);
      state.setSealed(SEALED.failure, name, undefined);
    }
    const text = kept.slice(HASH_LENGTH);
    return { text, value: parse(text) };
  }

  /** The flow has caught the failures so far and gone on, so it must take the same way next time. */
  keepFailures(): void {
    if (this.#unkept.length === 0) return;
    for (const [name, text] of this.#unkept) this.#state.setSealed(SEALED.failure, name, text);
    this.#unkept = [];
  }

  /** The flow has ended at an exit or gone back, so the visitor's next try deserves a new look-up. */
  dropFailures(): void {
    this.#unkept = [];
  }

  /**
   * Forgets the kept failures that this replay threw, and says whether there were any. A copy lacks the class of
   * the error that it stands for, so a flow that tests for that class fails on it, and must meet the real one.
   */
  retryFailures(): boolean {
    for (const name of this.#copies?.values() ?? []) this.#state.setSealed(SEALED.failure, name, undefined);
    return this.#copies !== undefined;
  }
}

/** An error's name, message and plain properties, such as `code` and `status`. */
function writeError(error: unknown): string {
  if (typeof error !== "object" || error === null) return JSON.stringify({ thrown: error });
  const { name, message } = error as Error;
  const plain = Object.entries(error).filter(([, value]) => /^(string|number|boolean)$/.test(typeof value));
  const short = [...plain, ["name", name], ["message", message]].map(([key, value]) => [
    key,
    typeof value === "string" ? value.slice(0, 200) : value,
  ]);
  return JSON.stringify({ error: Object.fromEntries(short) });
}

function readError(text: string): unknown {
  const { thrown, error } = JSON.parse(text);
  if (!error) return thrown;
  const Class = BUILT_IN_ERRORS.find(({ name }) => name === error.name) ?? Error;
  return Object.assign(new Class(error.message), error);
}

function toText(value: unknown, what: string): string {
  try {
    return stringify(value);
  } catch (cause) {
    throw new TypeError(`${what} cannot travel with the page: ${(cause as Error).message}.`, { cause });
  }
}
