import { asSent, type Upload, type UploadFault } from "@screenapp/questions";
import { Refusal } from "../journey/refusal.ts";
import { isAside } from "./aside.ts";
import { Multimap, RESERVED, WIRE } from "./names.ts";
import { parseUrlencoded } from "./urlencoded.ts";

export type Loss = "sealBroken" | "linkExpired";

export function isAppName(name: string): boolean {
  return name !== "" && !name.startsWith(RESERVED);
}

/** What one source (a body, a query, a parked link) sent: the app's params apart from the framework's. */
export class Received {
  readonly params = new Multimap();
  readonly wire = new Multimap();
  files: ReadonlyMap<string, Upload | UploadFault> | undefined;
  loss: Loss | undefined;
  readonly #limit: number;
  #count = 0;

  constructor(limit: number) {
    this.#limit = limit;
  }

  /** For another source of the same request, which has what is left of the limit. */
  another(): Received {
    const other = new Received(this.#limit);
    other.#count = this.#count;
    return other;
  }

  add(sentName: string, value: string): void {
    if (++this.#count > this.#limit) throw new Refusal(413, "tooManyParams", { limit: this.#limit });
    const name = asSent(sentName);
    if (isAppName(name) || isAside(name)) this.params.append(name, asSent(value));
    else if (name === WIRE.encoded) {
      this.#count--;
      parseUrlencoded(value, (inner, text) => (isAppName(inner) || isAside(inner)) && this.add(inner, text));
    } else if (name !== "") this.wire.append(name, asSent(value));
  }

  addUrlencoded(text: string): this {
    parseUrlencoded(text, (name, value) => this.add(name, value));
    return this;
  }

  /** Takes each name from `other` in place of its own. Seals and removals add up instead. */
  overlay(other: Received): this {
    this.loss ??= other.loss;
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
