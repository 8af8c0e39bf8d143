import type { ClientStore } from "@screenapp/stores";
import type { Change } from "./changes.ts";
import { type ExpiryRules, readLive } from "./expiry.ts";
import { handleOf, type Ids } from "./ids.ts";
import { type Absence, advance, type Keeper, type Saved } from "./keeper.ts";
import { encodeRecord, isEmptyRecord, type SessionRecord } from "./record.ts";

/** Sessions that live in their tokens. There is nobody to race with, and nothing to end. */
export class ClientKeeper implements Keeper {
  readonly #store: ClientStore;
  readonly #ids: Ids;
  readonly #rules: ExpiryRules;

  constructor(store: ClientStore, ids: Ids, rules: ExpiryRules) {
    this.#store = store;
    this.#ids = ids;
    this.#rules = rules;
  }

  async open(token: string): Promise<Saved | Absence> {
    const opened = this.#store.unseal(token);
    if (!opened) return { reason: "unknown" };
    const id = opened.text.slice(0, opened.text.indexOf(" "));
    const record = readLive(opened.text.slice(id.length + 1), this.#rules);
    if (!record || "movedTo" in record) return { reason: "expired" };
    return {
      id,
      handle: handleOf(id),
      record,
      token: opened.isStale ? this.#store.seal(opened.text) : token,
    };
  }

  async create(id: string, blank: SessionRecord, changes: readonly Change[]): Promise<Saved> {
    const record = advance(blank, changes, true, this.#rules);
    const token = isEmptyRecord(record) ? undefined : this.#store.seal(`${id} ${encodeRecord(record)}`);
    return { id, handle: handleOf(id), record, token };
  }

  change(saved: Saved, changes: readonly Change[]): Promise<Saved> {
    return this.create(saved.id as string, saved.record, changes);
  }

  async move(saved: Saved, changes: readonly Change[]): Promise<Saved> {
    return this.create(await this.#ids.generate(), saved.record, changes);
  }

  async successorOf(): Promise<undefined> {}

  async end(): Promise<void> {}
}
