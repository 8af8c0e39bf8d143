import { Refusal } from "../respond/refusal.ts";
import type { Upload } from "../uploads/upload-store.ts";
import { parseUrlencoded } from "./urlencoded.ts";
import { Multimap, RESERVED, WIRE } from "./wire.ts";

export type UploadFault = "fileTooLarge" | "fileWrongType" | "fileEmpty";

/** What one source (a body, a query, a parked link) sent: the app's params apart from the framework's. */
export class Received {
  readonly params = new Multimap();
  readonly wire = new Multimap();
  files: Map<string, Upload | UploadFault> | undefined;
  readonly #limit: number;
  #count: number;

  /** `spent` is how many params the same request has sent elsewhere. */
  constructor(limit: number, spent = 0) {
    this.#limit = limit;
    this.#count = spent;
  }

  get count(): number {
    return this.#count;
  }

  add(sentName: string, value: string): void {
    if (++this.#count > this.#limit) throw new Refusal(413, "tooManyParams", { limit: this.#limit });
    const name = normalize(sentName);
    if (name === WIRE.encoded) {
      this.#count--;
      parseUrlencoded(value, (inner, text) => inner.startsWith(RESERVED) || this.add(inner, text));
    } else if (name !== "") {
      (name.startsWith(RESERVED) ? this.wire : this.params).append(name, normalize(value));
    }
  }

  addUrlencoded(text: string): this {
    parseUrlencoded(text, (name, value) => this.add(name, value));
    return this;
  }

  /** Takes each name from `other` in place of its own. Seals and removals add up instead. */
  overlay(other: Received): this {
    for (const [name, values] of other.params) this.params.set(name, values);
    for (const [name, values] of other.wire) {
      this.wire.set(
        name,
        name === WIRE.sealed || name === WIRE.remove ? [...this.wire.all(name), ...values] : values,
      );
    }
    return this;
  }
}

const UNSTABLE = /[\r\0]/;

/** Reads line ends as `\n` and NUL as U+FFFD, which is what a trip through a page would make of them. */
export function normalize(text: string): string {
  return UNSTABLE.test(text) ? text.replace(/\r\n?/g, "\n").replaceAll("\0", "\uFFFD") : text;
}
