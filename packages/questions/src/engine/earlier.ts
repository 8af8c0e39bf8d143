import type { Question } from "../field.ts";
import { shortHash } from "../hash.ts";
import { kindKeyOf, normalForm } from "../normal-form.ts";

/**
 * The answers and look-ups that a replay has passed, as one short text. The text is the same in every language,
 * and whatever order a deploy puts the steps in. Only a checkbox needs it, so it is worked out on demand.
 */
export class Earlier {
  #unread: (readonly Question[] | string)[] = [];
  #sum = 0;

  add(passed: readonly Question[] | string): void {
    this.#unread.push(passed);
  }

  get text(): string {
    for (const passed of this.#unread.length > 0 ? this.#unread.splice(0).flat() : []) {
      const text = typeof passed === "string" ? passed : describe(passed);
      if (text !== "") this.#sum = (this.#sum + Number.parseInt(shortHash(text), 16)) % 2 ** 48;
    }
    return this.#sum === 0 ? "" : String(this.#sum);
  }
}

function describe({ name, field, values, typedIn, source }: Question): string {
  const answer = normalForm(kindKeyOf(field.kind), values, typedIn);
  const file = source.upload(name)?.sha256;
  return answer.length > 0 || file ? JSON.stringify([name, answer, file]) : "";
}
