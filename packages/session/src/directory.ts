import { guardWrite } from "./guard.ts";
import { handleOf } from "./ids.ts";
import { type ForeignSession, type ImportResult, importSession } from "./import.ts";
import type { Saved } from "./keeper.ts";
import { LiveSession } from "./live-session.ts";
import type { ListedSession, Session } from "./session.ts";
import type { Settings } from "./settings.ts";
import { SESSION_PREFIX, StoreKeeper } from "./store-keeper.ts";

/** Sessions outside a request. Nothing here counts as a use, and changes are saved by `flush()`. */
export interface Directory<Data extends object = Record<string, unknown>> {
  find(id: string): Promise<Session<Data> | undefined>;
  /** The session with this id, or else a new one with a new id. */
  findOrCreate(id?: string): Promise<Session<Data>>;
  /** The session that a list names by this handle. */
  findByHandle(handle: string): Promise<ListedSession<Data> | undefined>;
  /** Every live session, in any order. Throws on a store that cannot list. */
  all(): AsyncIterable<ListedSession<Data>>;
  /** Removes the store's expired records now, and says how many. */
  sweep(): Promise<number>;
  /** One user's sessions, the last used first. */
  listUser(user: string): Promise<ListedSession<Data>[]>;
  /** Ends one user's sessions, and says how many. `except` is a session or its handle. */
  endUser(user: string, options?: { except?: string | { handle: string } }): Promise<number>;
  /** Ends the session with this handle, and says whether there was one. With `user`, only if it is theirs. */
  end(handle: string, options?: { user?: string }): Promise<boolean>;
  /** Takes over a session from another system, under its own id. Safe to repeat. */
  import(session: ForeignSession): Promise<ImportResult>;
  /** Closes the store, so that a script can exit. */
  close(): Promise<void>;
}

const isHandle = (text: string): boolean => /^[\da-f]{64}$/.test(text);

export function directory(settings: Settings): Directory {
  const { ids } = settings;
  const wrap = (saved: Saved | undefined): LiveSession | undefined =>
    saved && new LiveSession(settings, saved);

  function keeper(): StoreKeeper {
    if (settings.keeper instanceof StoreKeeper) return settings.keeper;
    throw new TypeError("Sessions in cookies cannot be found, listed or ended. Use a server-side store.");
  }

  async function find(id: string): Promise<Session | undefined> {
    const stored = keeper();
    return ids.validate(id) ? wrap(await stored.find(handleOf(id), id)) : undefined;
  }

  const methods: Directory = {
    find,
    async findOrCreate(id) {
      keeper();
      const found = id === undefined ? undefined : await find(id);
      return found ?? LiveSession.blank(settings, { reason: id && ids.validate(id) ? "expired" : "unknown" });
    },
    findByHandle: async (handle) => (isHandle(handle) ? wrap(await keeper().find(handle)) : undefined),
    async *all() {
      for await (const { key, ...entry } of keeper().store.scan?.(SESSION_PREFIX) ?? []) {
        const session = wrap(await keeper().find(key.slice(SESSION_PREFIX.length), undefined, entry));
        if (session) yield session;
      }
    },
    sweep: async () => (await keeper().store.sweep?.()) ?? 0,
    async listUser(user) {
      const found: LiveSession[] = [];
      for (const handle of await keeper().users.handles(user)) {
        const session = wrap(await keeper().find(handle));
        if (session?.user === user) found.push(session);
      }
      return found.sort((a, b) => b.lastUsedAt.getTime() - a.lastUsedAt.getTime());
    },
    async endUser(user, { except } = {}) {
      const spared = typeof except === "object" ? except.handle : except;
      const isChosen = ({ handle, record }: Saved): boolean => record.user === user && handle !== spared;
      let count = 0;
      for (const handle of await keeper().users.handles(user)) {
        if (handle !== spared && (await keeper().end(handle, isChosen))) count++;
      }
      return count;
    },
    async end(handle, options = {}) {
      // `{ user: undefined }` is a visitor who is not logged in, and must not mean "anyone's".
      const isChosen = ({ record }: Saved): boolean =>
        !("user" in options) || (record.user !== undefined && record.user === options.user);
      return isHandle(handle) && keeper().end(handle, isChosen);
    },
    import: async (session) => importSession(session, keeper(), settings),
    async close() {
      if (settings.keeper instanceof StoreKeeper) await settings.keeper.store.close?.();
    },
  };
  const guarded = Object.entries(methods).map(([name, method]) => [
    name,
    (...args: unknown[]) => {
      const result = method(...args);
      return result instanceof Promise ? guardWrite(result, settings) : result;
    },
  ]);
  return Object.fromEntries(guarded);
}
