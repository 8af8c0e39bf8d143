import type { Upload } from "../uploads/upload-store.ts";
import { normalize } from "./received.ts";
import { RESERVED } from "./wire.ts";

type Scalar = string | number | bigint | boolean;

/** A value or several. `undefined` and `null` stand for "no such param". */
export type ParamValue = Scalar | readonly Scalar[] | undefined | null;
export type ParamValues = Readonly<Record<string, ParamValue>>;

export function toValues(name: string, value: ParamValue): string[] | undefined {
  if (name === "" || name.startsWith(RESERVED)) {
    throw new TypeError(
      `"${name}" cannot name a param: a name is not empty and does not start with ${RESERVED}.`,
    );
  }
  if (value === undefined || value === null) return undefined;
  return (Array.isArray(value) ? value : [value]).map((one: unknown) => {
    if (typeof one !== "object" && one !== undefined) return normalize(String(one));
    throw new TypeError(
      `The param "${name}" takes text, numbers or booleans. Keep other values in this.state.`,
    );
  });
}

/** The visitor's answers so far. A name with no values was asked and left unanswered, as in "none ticked". */
export class Params {
  readonly #values: Map<string, string[]>;
  readonly #private = new Set<string>();
  readonly #files = new Map<string, Upload>();
  #revision = 0;

  constructor(values = new Map<string, string[]>()) {
    this.#values = values;
  }

  get values(): ReadonlyMap<string, readonly string[]> {
    return this.#values;
  }

  /** Kept apart from the values, so that nothing a visitor types can pass for an upload. */
  get files(): ReadonlyMap<string, Upload> {
    return this.#files;
  }

  /** Goes up with every change. */
  get revision(): number {
    return this.#revision;
  }

  has(name: string): boolean {
    return this.#values.has(name) || this.#files.has(name);
  }

  isPrivate(name: string): boolean {
    return this.#private.has(name);
  }

  set(name: string, values: readonly string[]): void {
    this.#values.set(name, [...values]);
    this.#revision++;
  }

  setFile(name: string, upload: Upload): void {
    this.#files.set(name, upload);
    this.#revision++;
  }

  /** From now on the name's values travel sealed. */
  makePrivate(name: string): void {
    if (!this.#private.has(name) && this.#values.has(name)) this.#revision++;
    this.#private.add(name);
  }

  delete(name: string): void {
    this.#values.delete(name);
    this.#files.delete(name);
    this.#revision++;
  }

  deleteWhere(test: (name: string) => boolean): void {
    for (const name of [...this.#values.keys(), ...this.#files.keys()]) if (test(name)) this.delete(name);
  }

  copy(from: string, to: string): void {
    const values = this.#values.get(from);
    const upload = this.#files.get(from);
    this.delete(to);
    if (values) this.set(to, values);
    if (upload) this.setFile(to, upload);
    if (this.isPrivate(from)) this.makePrivate(to);
  }
}
