import { type Change, consumeFlash, replay, setValue, updateValue } from "./changes.ts";
import type { Codecs } from "./codecs.ts";
import { copyRecord, type SessionRecord, type StoredValue } from "./record.ts";

/** An object that the app holds, and may change in place. */
interface Lent {
  key: string;
  value: unknown;
  /** Its text when it was last looked at. Undefined where it cannot be stored as it stands. */
  text: string | undefined;
}

/** A session's values as one request sees them, with the changes that are not saved yet. */
export class Draft {
  /** Shared with whoever gave it until the first change, which copies it. */
  record: SessionRecord;
  #isCopy = false;
  #changes: Change[] = [];
  readonly #codecs: Codecs;
  readonly #readsFlash: boolean;
  /** What `get` gives again for a key, for as long as the stored text is `source`. */
  readonly #current = new Map<string, { value: unknown; source: string | undefined }>();
  readonly #flashed = new Set<string>();
  #lent: Lent[] = [];

  constructor(record: SessionRecord, codecs: Codecs, readsFlash: boolean) {
    this.record = record;
    this.#codecs = codecs;
    this.#readsFlash = readsFlash;
  }

  add(change: Change): void {
    if (!this.#isCopy) this.record = copyRecord(this.record);
    this.#isCopy = true;
    change.apply(this.record);
    this.#changes.push(change);
  }

  get(key: string): unknown {
    const stored = this.record.values.get(key);
    const known = this.#current.get(key);
    if (known && known.source === stored?.text) return known.value;

    const value = this.#codecs.decode(key, stored);
    if (stored?.flash && this.#readsFlash && !this.#flashed.has(key)) this.add(consumeFlash(key, stored));
    if (isMutable(value)) this.#lent.push({ key, value, text: this.#textOf(key, value) });
    this.#current.set(key, { value, source: this.record.values.get(key)?.text });
    return value;
  }

  set(key: string, value: unknown, flash = false): void {
    const stored = this.#encode(key, value);
    if (flash) this.#flashed.add(key);
    if (stored || this.record.values.has(key)) {
      this.add(setValue(key, stored && flash ? { ...stored, flash } : stored));
    }
    this.#hold(key, value, stored);
  }

  update(key: string, change: (value: unknown) => unknown): void {
    this.#collect(key);
    const before = this.record.values.get(key);
    const value = change(this.#codecs.decode(key, before));
    const first = this.#encode(key, value);
    const again = (current: StoredValue | undefined): StoredValue | undefined =>
      this.#encode(key, change(this.#codecs.decode(key, current)));
    this.add(updateValue(key, before, first, again));
    this.#hold(key, value, first);
  }

  /** Stops watching the objects that were handed out for these keys. */
  forget(isChosen: (key: string) => boolean): void {
    this.#lent = this.#lent.filter(({ key }) => !isChosen(key));
    for (const key of this.#current.keys()) if (isChosen(key)) this.#current.delete(key);
  }

  /** The record with the changes made in place. */
  settled(): SessionRecord {
    this.#collect();
    return this.record;
  }

  get hasChanges(): boolean {
    this.#collect();
    return this.#changes.length > 0;
  }

  /** Hands over the unsaved changes. They are never offered again, whatever becomes of them. */
  take(): Change[] {
    this.#collect();
    return this.#changes.splice(0);
  }

  /** Goes on from a newer record, keeping the changes made since `take`. */
  rebase(record: SessionRecord): void {
    this.#isCopy = this.#changes.length > 0;
    this.record = this.#isCopy ? replay(record, this.#changes) : record;
  }

  #collect(only?: string): void {
    for (const lent of this.#lent) {
      if (only !== undefined && lent.key !== only) continue;
      if (this.#textOf(lent.key, lent.value) === lent.text) continue;
      const stored = this.#codecs.encode(lent.key, lent.value);
      if (this.record.values.get(lent.key)?.flash) stored.flash = true;
      lent.text = stored.text;
      this.add(setValue(lent.key, stored));
      this.#current.set(lent.key, { value: lent.value, source: stored.text });
    }
  }

  #hold(key: string, value: unknown, stored: StoredValue | undefined): void {
    this.#current.delete(key);
    if (this.#lent.length > 0) this.#lent = this.#lent.filter((lent) => lent.key !== key);
    if (!stored) return;
    if (isMutable(value)) this.#lent.push({ key, value, text: stored.text });
    if (!this.#codecs.decodes(key)) this.#current.set(key, { value, source: stored.text });
  }

  #encode(key: string, value: unknown): StoredValue | undefined {
    if (value instanceof Promise) throw new TypeError(`The session cannot store "${key}": await it first.`);
    return value === undefined ? undefined : this.#codecs.encode(key, value);
  }

  #textOf(key: string, value: unknown): string | undefined {
    try {
      return this.#codecs.encode(key, value).text;
    } catch {
      return undefined;
    }
  }
}

function isMutable(value: unknown): boolean {
  return typeof value === "object" && value !== null && !(value instanceof Promise);
}
