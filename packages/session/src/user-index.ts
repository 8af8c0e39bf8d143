import type { Store } from "@screenapp/stores";
import type { Editor } from "./editor.ts";
import { handleOf } from "./ids.ts";
import type { SessionRecord } from "./record.ts";

/** Handles, each with the time until which it is listed; null for ever. */
type Listing = Map<string, number | null>;

const keyOf = (user: string): string => `user:${handleOf(user)}`;

/**
 * Which sessions each user has, as one record a user, so that it needs no scan. A session is listed
 * before it is written; the index may name too many, never too few.
 */
export class UserIndex {
  readonly #store: Store;
  readonly #editor: Editor;
  readonly #warn: (message: string) => void;

  constructor(store: Store, editor: Editor, warn: (message: string) => void) {
    this.#store = store;
    this.#editor = editor;
    this.#warn = warn;
  }

  async handles(user: string): Promise<string[]> {
    return [...this.#parse((await this.#store.read(keyOf(user)))?.value).keys()];
  }

  /** Lists the session for twice the time it has left, so that few of its writes need to come here. */
  async add(user: string, handle: string, { expires }: SessionRecord): Promise<number | undefined> {
    const until = expires === undefined ? undefined : expires + Math.max(expires - Date.now(), 60_000);
    await this.#edit(user, (listing) => {
      const before = listing.get(handle);
      listing.set(handle, until === undefined || before === null ? null : Math.max(until, before ?? 0));
    });
    return until;
  }

  /** Only tidies, so a fault here does not fail the request. */
  async remove(user: string, handle: string): Promise<void> {
    await this.#edit(user, (listing) => listing.delete(handle)).catch((error: Error) => {
      this.#warn(`An ended session stays in its user's index for now. ${error.message}`);
    });
  }

  #edit(user: string, change: (listing: Listing) => void): Promise<void> {
    return this.#editor.edit(keyOf(user), (current) => {
      const listing = this.#parse(current);
      change(listing);
      let expiresAt = Date.now() + 1000;
      for (const until of listing.values()) expiresAt = Math.max(expiresAt, until ?? Infinity);
      return { value: JSON.stringify({ v: 1, sessions: Object.fromEntries(listing) }), expiresAt };
    });
  }

  #parse(text: string | undefined): Listing {
    if (text === undefined) return new Map();
    try {
      const entries = Object.entries<number | null>(JSON.parse(text).sessions);
      return new Map(entries.filter(([, until]) => until === null || until > Date.now()));
    } catch {
      this.#warn("A damaged index of a user's sessions is treated as empty.");
      return new Map();
    }
  }
}
