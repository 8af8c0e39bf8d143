import { randomUUID } from "node:crypto";
import { mkdir } from "node:fs/promises";
import { resolve } from "node:path";
import { setImmediate as breathe } from "node:timers/promises";
import { inTime } from "../deadline.ts";
import { syncLineage } from "../disk.ts";
import { notLoaded } from "../driver.ts";
import { unwrap, wrap } from "../envelope.ts";
import { checkKey, mustSync } from "../keys.ts";
import { entryOf, live, type SweptStore, statOf } from "../record.ts";
import { startSweeper } from "../sweeper.ts";

/**
 * What the store uses of a database from the `lmdb` package.
 *
 * @example
 * import { open } from "lmdb";
 * const store = await lmdbStore(open({ path: "data/store" }));
 */
export interface LmdbDatabase {
  get(key: string): unknown;
  getKeys(range: { start: string; limit: number; exclusiveStart: boolean }): Iterable<unknown>;
  putSync(key: string, value: string): unknown;
  removeSync(key: string): unknown;
  transaction<T>(action: () => T): Promise<T>;
  readonly flushed?: PromiseLike<unknown>;
  resetReadTxn(): void;
  close(): Promise<void>;
}

const PAGE = 500;

/**
 * Keeps records in LMDB, given a directory or a database that the app has opened for this alone.
 * Any number of processes on one machine can share it. Needs the `lmdb` package.
 *
 * @example
 * app.use(sessions({ store: await lmdbStore("/var/lib/shop/store") }));
 */
export async function lmdbStore(source: string | LmdbDatabase): Promise<SweptStore> {
  const db = typeof source === "string" ? await openDirectory(source) : source;

  function find(key: string): ReturnType<typeof unwrap> {
    checkKey(key);
    // The driver keeps one snapshot for a while, which would hide another process's write.
    db.resetReadTxn();
    return live(unwrap(db.get(key)));
  }

  /** Another process may hold the write lock for longer than the caller waits. */
  const change = <T>(action: () => T): Promise<T> =>
    inTime("LMDB", ({ signal }) =>
      db.transaction(() => {
        signal.throwIfAborted();
        return action();
      }),
    );

  async function* pages(prefix: string): AsyncIterable<string[]> {
    for (let last: string | undefined; ; await breathe()) {
      db.resetReadTxn();
      const range = { start: last ?? prefix, exclusiveStart: last !== undefined, limit: PAGE };
      const keys = [...db.getKeys(range)].map(String).filter((key) => key.startsWith(prefix));
      yield keys;
      if (keys.length < PAGE) return;
      last = keys.at(-1);
    }
  }

  async function sweep(): Promise<number> {
    const isExpired = (key: string): boolean => (unwrap(db.get(key))?.expiresAt ?? Infinity) <= Date.now();
    let removed = 0;
    for await (const keys of pages("")) {
      const expired = keys.filter(isExpired);
      if (expired.length === 0) continue;
      removed += await change(() => expired.filter(isExpired).map((key) => db.removeSync(key)).length);
    }
    return removed;
  }

  const stopSweeping = startSweeper(sweep);
  return {
    read: async (key) => entryOf(find(key)),
    stat: async (key) => statOf(find(key)),
    async write(key, value, { expected, expiresAt }) {
      checkKey(key);
      const record = wrap({ value, version: randomUUID(), expiresAt });
      const isWritten = await change(() => {
        if (live(unwrap(db.get(key)))?.version !== expected) return false;
        db.putSync(key, record);
        return true;
      });
      // The app's own database may report a commit before it has synced it, as the driver does by default.
      if (isWritten && mustSync(key)) await inTime("LMDB", async () => db.flushed);
      return isWritten;
    },
    async delete(key) {
      checkKey(key);
      await change(() => db.removeSync(key));
    },
    async *scan(prefix) {
      for await (const keys of pages(prefix)) {
        for (const key of keys) {
          const entry = entryOf(live(unwrap(db.get(key))));
          if (entry) yield { key, ...entry };
        }
      }
    },
    sweep,
    async close() {
      await stopSweeping();
      if (db !== source) await db.close();
    },
  };
}

async function openDirectory(path: string): Promise<LmdbDatabase> {
  const { open } = await import("lmdb").catch(notLoaded("lmdb"));
  await mkdir(path, { recursive: true, mode: 0o700 });
  // Without overlappingSync, a write is on disk by the time that it is reported.
  const options = {
    path,
    noSubdir: false,
    encoding: "string",
    overlappingSync: false,
    permissionsMode: 0o600,
  } as const;
  const db = open<string, string>(options);
  await syncLineage(resolve(path));
  return db;
}
