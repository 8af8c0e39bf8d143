import { asSent, type Upload, type UploadFault, withPlainLineEnds } from "@screenapp/questions";
import { Refusal } from "../journey/refusal.ts";
import { Multimap, WIRE } from "./names.ts";
import { isParamName } from "./page-names.ts";
import { parseUrlencoded } from "./urlencoded.ts";

export type Loss = "sealBroken" | "linkExpired";

/** A later source adds to these, and cannot take back what an earlier one said. */
const ADDING_UP: ReadonlySet<string> = new Set([WIRE.sealed, WIRE.remove, WIRE.private, WIRE.empty]);

/** What one source (a body, a query, a parked link) sent: the app's params apart from the framework's. */
export class Received {
  readonly params = new Multimap();
  readonly wire = new Multimap();
  /** The language of each param that names its own. */
  readonly langs = new Map<string, string>();
  files: ReadonlyMap<string, Upload | UploadFault> | undefined;
  loss: Loss | undefined;
  readonly #limit: number;
  #count = 0;
  #length = 0;

  constructor(limit: number) {
    this.#limit = limit;
  }

  /** Of all the names and values that were added. */
  get length(): number {
    return this.#length;
  }

  /** For another source of the same request, which has what is left of the limit. */
  another(): Received {
    const other = new Received(this.#limit);
    other.#count = this.#count;
    return other;
  }

  add(sentName: string, value: string): void {
    this.#add(asSent(sentName), asSent(value));
  }

  #add(name: string, value: string): void {
    this.#length += name.length + value.length + 2;
    if (++this.#count > this.#limit) {
      // Half an answer would be another answer.
      this.params.delete(name);
      throw new Refusal(413, "tooManyParams", { limit: this.#limit });
    }
    if (isParamName(name)) this.params.append(name, value);
    else if (name === WIRE.encoded) {
      this.#count--;
      parseUrlencoded(value, (inner, text) => isParamName(inner) && this.add(inner, text));
    } else if (name === WIRE.typedIn) {
      const space = value.indexOf(" ");
      if (space > 0) this.langs.set(value.slice(space + 1), value.slice(0, space));
    } else if (name !== "") this.wire.append(name, value);
  }

  addUrlencoded(text: string): this {
    // This does for the whole text what `add` does for each name and value.
    parseUrlencoded(text, (name, value) => this.#add(name, value), withPlainLineEnds);
    return this;
  }

  /** The params that `other` has another value for, or removes. */
  changedBy(other: Received): string[] {
    const differs = ([name, values]: [string, string[]]): boolean =>
      JSON.stringify(values) !== JSON.stringify(this.params.get(name));
    const removed = other.wire.all(WIRE.remove).filter((name) => this.params.has(name));
    return [...[...other.params].filter(differs).map(([name]) => name), ...removed];
  }

  /** Takes each name from `other` in place of its own. */
  overlay(other: Received): this {
    this.loss ??= other.loss;
    for (const [name, values] of other.params) {
      this.params.set(name, values);
      this.langs.delete(name);
    }
    for (const [name, lang] of other.langs) this.langs.set(name, lang);
    for (const [name, values] of other.wire)
      this.wire.set(name, ADDING_UP.has(name) ? [...this.wire.all(name), ...values] : values);
    return this;
  }
}
