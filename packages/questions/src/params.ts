import type { Upload } from "./value-source.ts";

/** All that is known under one name. */
export interface Entry {
  values: readonly string[] | undefined;
  upload: Upload | undefined;
  isPrivate: boolean;
  lang?: string | undefined;
}

/** The visitor's answers so far. A name with no values was asked and left unanswered, as in "none ticked". */
export class Params {
  readonly #values: Map<string, readonly string[]>;
  readonly #private = new Set<string>();
  readonly #files = new Map<string, Upload>();
  readonly #langs = new Map<string, string>();
  #revision = 0;

  constructor(values = new Map<string, readonly string[]>()) {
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

  /** Every name that has values or an upload. */
  names(): string[] {
    return [...new Set([...this.#values.keys(), ...this.#files.keys()])];
  }

  has(name: string): boolean {
    return this.#values.has(name) || this.#files.has(name);
  }

  isPrivate(name: string): boolean {
    return this.#private.has(name);
  }

  /** The language in which an answer was typed, where that is known. It decides what `1,234` means. */
  langOf(name: string): string | undefined {
    return this.#langs.get(name);
  }

  set(name: string, values: readonly string[], lang?: string): void {
    this.#values.set(name, values);
    if (lang === undefined) this.#langs.delete(name);
    else this.#langs.set(name, lang);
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
    this.#langs.delete(name);
    this.#revision++;
  }

  deleteWhere(test: (name: string) => boolean): void {
    for (const name of this.names()) if (test(name)) this.delete(name);
  }

  entry(name: string): Entry {
    const [values, upload] = [this.#values.get(name), this.#files.get(name)];
    return { values, upload, isPrivate: this.isPrivate(name), lang: this.langOf(name) };
  }

  /** Puts an entry in place of all that the name had. */
  put(name: string, { values, upload, isPrivate, lang }: Entry): void {
    this.delete(name);
    if (values) this.set(name, values, lang);
    if (upload) this.#files.set(name, upload);
    if (isPrivate) this.#private.add(name);
    else this.#private.delete(name);
  }

  copy(): Params {
    const copy = new Params(new Map(this.#values));
    for (const name of this.#private) copy.#private.add(name);
    for (const [name, upload] of this.#files) copy.#files.set(name, upload);
    for (const [name, lang] of this.#langs) copy.#langs.set(name, lang);
    return copy;
  }
}
