import type { Upload } from "./value-source.ts";

/** All that is known under one name. */
export interface Entry {
  values: readonly string[] | undefined;
  upload: Upload | undefined;
  isPrivate: boolean;
  lang?: string | undefined;
}

// Most journeys have none of these. They are shared, and replaced before the first write.
const NO_NAMES = new Set<string>();
const NO_FILES = new Map<string, Upload>();
const NO_LANGS = new Map<string, string>();

/** The visitor's answers so far. A name with no values was asked and left unanswered, as in "none ticked". */
export class Params {
  #values: Map<string, readonly string[]>;
  #private = NO_NAMES;
  #files = NO_FILES;
  #langs = NO_LANGS;
  /** Copies share their maps until one of them changes, since most are never used. */
  #isShared = false;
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
    return this.#private.size > 0 && this.#private.has(name);
  }

  /** Whether any name is private, or has an upload. */
  get hasSecrets(): boolean {
    return this.#private.size > 0 || this.#files.size > 0;
  }

  /** The language in which an answer was typed, where that is known. It decides what `1,234` means. */
  langOf(name: string): string | undefined {
    return this.#langs.size > 0 ? this.#langs.get(name) : undefined;
  }

  set(name: string, values: readonly string[], lang?: string): void {
    this.#willChange();
    this.#values.set(name, values);
    if (lang === undefined) this.#langs.delete(name);
    else this.#langs = (this.#langs === NO_LANGS ? new Map() : this.#langs).set(name, lang);
  }

  setFile(name: string, upload: Upload): void {
    this.#willChange();
    this.#files = (this.#files === NO_FILES ? new Map() : this.#files).set(name, upload);
  }

  /** From now on the name's values travel sealed. */
  makePrivate(name: string): void {
    if (this.#private.has(name)) return;
    this.#willChange(this.#values.has(name));
    this.#private = (this.#private === NO_NAMES ? new Set<string>() : this.#private).add(name);
  }

  delete(name: string): void {
    this.#willChange();
    this.#values.delete(name);
    this.#files.delete(name);
    this.#langs.delete(name);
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
    if (upload) this.setFile(name, upload);
    if (isPrivate) this.makePrivate(name);
    else this.#private.delete(name);
  }

  copy(): Params {
    const copy = new Params(this.#values);
    copy.#private = this.#private;
    copy.#files = this.#files;
    copy.#langs = this.#langs;
    copy.#isShared = true;
    this.#isShared = true;
    return copy;
  }

  #willChange(isRevision = true): void {
    if (isRevision) this.#revision++;
    if (!this.#isShared) return;
    this.#isShared = false;
    this.#values = new Map(this.#values);
    this.#private = this.#private.size > 0 ? new Set(this.#private) : NO_NAMES;
    this.#files = this.#files.size > 0 ? new Map(this.#files) : NO_FILES;
    this.#langs = this.#langs.size > 0 ? new Map(this.#langs) : NO_LANGS;
  }
}
