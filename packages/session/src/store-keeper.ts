import { type Store, type StoreEntry, StoreUnavailableError } from "@screenapp/stores";
import type { Change } from "./changes.ts";
import { backOff, type Editor } from "./editor.ts";
import { type ExpiryRules, readLive, stillLive } from "./expiry.ts";
import { handleOf, type Ids } from "./ids.ts";
import { type Absence, advance, type Keeper, type Saved } from "./keeper.ts";
import { ENDED, encodeRecord, type Forward, type SessionRecord } from "./record.ts";
import type { Tokens } from "./tokens.ts";
import { UserIndex } from "./user-index.ts";

export const SESSION_PREFIX = "session:";

/** How long after `regenerate` a request with the old id counts as one that was already on its way. */
const STRAGGLER_TIME = 30_000;
/** How long a request that loaded the session under its old id can still find where it went. */
const FORWARD_TIME = 600_000;
const MOST_FORWARDS = 100;

/** Sessions in a server-side store, each under the hash of its id. */
export class StoreKeeper implements Keeper {
  readonly users: UserIndex;
  readonly store: Store;
  readonly editor: Editor;
  readonly #ids: Ids;
  readonly #tokens: Tokens;
  readonly #rules: ExpiryRules;

  constructor(store: Store, editor: Editor, ids: Ids, tokens: Tokens, rules: ExpiryRules) {
    this.users = new UserIndex(store, editor, rules.warn);
    this.store = store;
    this.editor = editor;
    this.#ids = ids;
    this.#tokens = tokens;
    this.#rules = rules;
  }

  async open(token: string): Promise<Saved | Absence> {
    const claim = this.#tokens.parse(token);
    if (!claim) return { reason: "unknown" };
    const handle = handleOf(claim.id);
    const entry = await this.store.read(SESSION_PREFIX + handle);
    const record = readLive(entry?.value, this.#rules);
    if (record && "movedTo" in record) {
      return Date.now() - record.at < STRAGGLER_TIME ? { reason: "moved", handle } : { reason: "expired" };
    }
    if (!record || (claim.created ?? record.created) !== record.created) return { reason: "expired" };
    return this.#saved(claim.id, handle, record, entry);
  }

  /** The live session under a handle. `entry` is what the store holds there, if that was just read. */
  async find(handle: string, id?: string, known?: StoreEntry): Promise<Saved | undefined> {
    const entry = known ?? (await this.store.read(SESSION_PREFIX + handle));
    const record = readLive(entry?.value, this.#rules);
    if (!record || "movedTo" in record) return undefined;
    return id === undefined ? { handle, record, entry } : this.#saved(id, handle, record, entry);
  }

  async create(firstId: string, blank: SessionRecord, changes: readonly Change[]): Promise<Saved> {
    const record = advance(blank, changes, true, this.#rules);
    for (let id = firstId, attempt = 0; ; id = await this.#ids.generate()) {
      const saved = await this.#insert(id, record);
      if (saved) return saved;
      const shared = this.#ids.isFixed && (await this.find(handleOf(id), id));
      const joined = shared && (await this.change(shared, changes, true));
      if (joined) return joined;
      if (this.#ids.isFixed) await this.end(handleOf(id), () => false);
      await backOff(attempt++);
    }
  }

  async change(saved: Saved, changes: readonly Change[], touch: boolean): Promise<Saved | undefined> {
    let { handle, entry } = saved;
    let listed: { user: string; until: number | undefined } | undefined;
    for (let step = 0; step < MOST_FORWARDS; step++) {
      const isOwn = handle === saved.handle;
      let next: SessionRecord | Forward | undefined;
      let unlisted: string | undefined;
      const edit = (text: string | undefined): { value: string; expiresAt: number } | undefined => {
        unlisted = undefined;
        const isAsRead = isOwn && text !== undefined && text === saved.entry?.value;
        const current = isAsRead ? stillLive(saved.record, this.#rules) : readLive(text, this.#rules);
        next = current;
        if (!current || "movedTo" in current) return undefined;
        // A touch has nothing to add to a write that got in first.
        if (changes.length === 0 && current.used !== saved.record.used) return undefined;
        next = advance(
          current,
          isOwn ? changes : following(changes, saved.record, current),
          touch,
          this.#rules,
        );
        if (next.user !== current.user) next.indexed = 0;
        if (listed && listed.user === next.user) next.indexed = listed.until;
        if (next.user !== undefined && (next.indexed ?? Infinity) < (next.expires ?? Infinity)) {
          unlisted = next.user;
          return undefined;
        }
        return { value: encodeRecord(next), expiresAt: next.expires ?? Infinity };
      };
      await this.editor.edit(SESSION_PREFIX + handle, edit, entry);

      if (!next) {
        if (!entry) return undefined;
        // The copy that this request read has expired, but another may have prolonged the session since.
        entry = undefined;
      } else if ("movedTo" in next) {
        [handle, entry, listed] = [next.movedTo, undefined, undefined];
      } else if (unlisted !== undefined) {
        listed = { user: unlisted, until: await this.users.add(unlisted, handle, next) };
      } else {
        // What stands under a newer id is never shown to the holder of the old one.
        const record = isOwn ? next : advance(saved.record, changes, touch, this.#rules);
        return { id: saved.id, handle: saved.handle, token: saved.token, record, isSuperseded: !isOwn };
      }
    }
    throw new StoreUnavailableError("The session kept changing its id, and the write was not saved.");
  }

  /** Writes the new record first, so that a fault half-way leaves the old session whole. */
  async move(saved: Saved, changes: readonly Change[], touch: boolean): Promise<Saved | undefined> {
    if (this.#ids.isFixed) return this.change(saved, changes, touch);
    const key = SESSION_PREFIX + saved.handle;
    let entry = await this.store.read(key);
    for (let attempt = 0; ; attempt++) {
      const current = readLive(entry?.value, this.#rules);
      if (!current || !entry) return undefined;
      if ("movedTo" in current) return this.#branch(saved, current, changes);

      const moved = await this.#insert(
        await this.#ids.generate(),
        advance(current, changes, touch, this.#rules),
      );
      if (moved) {
        const forward = encodeRecord({ movedTo: moved.handle, at: Date.now() });
        const options = { expected: entry.version, expiresAt: Date.now() + FORWARD_TIME };
        if (await this.store.write(key, forward, options)) {
          if (current.user !== undefined) await this.users.remove(current.user, saved.handle);
          return moved;
        }
        await this.end(moved.handle);
      }
      await backOff(attempt);
      entry = await this.store.read(key);
    }
  }

  async successorOf(first: string): Promise<SessionRecord | undefined> {
    for (let handle = first, step = 0; step < MOST_FORWARDS; step++) {
      const found = readLive((await this.store.read(SESSION_PREFIX + handle))?.value, this.#rules);
      if (!found || !("movedTo" in found)) return found;
      handle = found.movedTo;
    }
    return undefined;
  }

  /** Ends the session wherever it has moved to, if `chosen` agrees, and says whether there was one. */
  async end(first: string, chosen = (_: Saved): boolean => true): Promise<boolean> {
    for (let handle = first, step = 0; step < MOST_FORWARDS; step++) {
      let found: SessionRecord | Forward | undefined;
      let isEnded = false;
      // A plain delete could remove the forward of a regenerate that got in first, and miss the session.
      await this.editor.edit(SESSION_PREFIX + handle, (text) => {
        found = readLive(text, this.#rules);
        isEnded = found ? !("movedTo" in found) && chosen({ handle, record: found }) : text !== undefined;
        // An expiry that is past makes this a removal, which a store that is full can still do.
        return isEnded ? { value: ENDED, expiresAt: Date.now() - 60_000 } : undefined;
      });
      if (found && "movedTo" in found) {
        handle = found.movedTo;
        continue;
      }
      if (!isEnded) return false;
      // Under a fixed id, the next session may be there already.
      if (!this.#ids.isFixed) await this.store.delete(SESSION_PREFIX + handle);
      if (found?.user !== undefined) await this.users.remove(found.user, handle);
      return found !== undefined;
    }
    throw new StoreUnavailableError("The session kept changing its id, and was not ended.");
  }

  /**
   * The second of two overlapping regenerates, as from a double click on Log in. The browser may keep either
   * response, so each needs a working session; this one's is made from what it saw under the old id.
   */
  async #branch(saved: Saved, forward: Forward, changes: readonly Change[]): Promise<Saved | undefined> {
    const branch = await this.create(await this.#ids.generate(), saved.record, changes);
    if (await this.successorOf(forward.movedTo)) return branch;
    await this.end(branch.handle);
    return undefined;
  }

  async #insert(id: string, record: SessionRecord): Promise<Saved | undefined> {
    const handle = handleOf(id);
    if (record.user !== undefined) record.indexed = await this.users.add(record.user, handle, record);
    const options = { expected: undefined, expiresAt: record.expires ?? Infinity };
    const isWritten = await this.store.write(SESSION_PREFIX + handle, encodeRecord(record), options);
    return isWritten ? this.#saved(id, handle, record) : undefined;
  }

  #saved(id: string, handle: string, record: SessionRecord, entry?: StoreEntry): Saved {
    return { id, handle, token: this.#tokens.make(id, record.created), record, entry };
  }
}

/** The changes that may follow a session to its new id: none, once it is another user's. */
function following(changes: readonly Change[], seen: SessionRecord, moved: SessionRecord): Change[] {
  if (seen.user !== undefined && seen.user !== moved.user) return [];
  return changes.filter((change) => change.follows?.(seen, moved) ?? true);
}
