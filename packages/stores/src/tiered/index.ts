import { unwrap, wrap } from "../envelope.ts";
import { checkLimit } from "../limit.ts";
import { entryOf, live, type RecordStat, type StatStore } from "../record.ts";
import type { Store, StoreEntry } from "../store.ts";

/**
 * The settings of `tieredStore()`.
 *
 * @example
 * tieredStore({ cache: memoryStore(), durable: await sqlStore(url), cacheSeconds: 60 });
 */
export interface TieredStoreOptions {
  /** Holds copies. Give it to nothing else, or give it as a `prefixed` view. */
  cache: Store;
  /** Holds the truth. Any of this package's stores but memcached. */
  durable: Store;
  /**
   * A promise that every process which writes to `durable` does so through this same cache. A hit
   * then costs `durable` nothing. By default `durable` confirms the version of each hit.
   */
  sharedCache?: boolean;
  /** The longest that a copy is kept. Default 300. */
  cacheSeconds?: number;
}

const LEASE = "lease";
const LEASE_MS = 10_000;
const ignore = (): undefined => undefined;

/**
 * A cache before a durable store. Once a write or a delete has returned, no server reads the record
 * as it was before. Closing it leaves both stores open.
 *
 * @example
 * tieredStore({ cache: await openStore(redisUrl), durable: await openStore(postgresUrl), sharedCache: true });
 */
export function tieredStore(options: TieredStoreOptions): Store {
  const { cache, sharedCache = false, cacheSeconds = 300 } = options;
  const durable = options.durable as StatStore;
  checkLimit("cacheSeconds", cacheSeconds);
  if (typeof durable.stat !== "function") {
    throw new TypeError(
      "The durable store needs a stat(key) method that gives a record's version and expiry.",
    );
  }

  /** Reads the truth, and puts a copy in place of what the cache held before that read began. */
  async function fill(key: string, stat: RecordStat, held?: StoreEntry): Promise<StoreEntry | undefined> {
    const entry = await durable.read(key);
    if (entry?.version === stat.version) {
      const expiresAt = Math.min(stat.expiresAt, Date.now() + cacheSeconds * 1000);
      const copy = wrap({ ...entry, expiresAt });
      await cache.write(key, copy, { expected: held?.version, expiresAt }).catch(ignore);
    }
    return entry;
  }

  async function readConfirmed(key: string): Promise<StoreEntry | undefined> {
    const [stat, held] = await Promise.all([durable.stat(key), cache.read(key).catch(() => null)]);
    if (!stat) return undefined;
    if (held === null) return durable.read(key);
    const copy = unwrap(held?.value);
    return copy?.version === stat.version ? entryOf(copy) : fill(key, stat, held);
  }

  // A copy only ever replaces a lease that was there before the durable read. Each change ends by
  // deleting the cache's key, lease or copy, so a slow reader cannot bring back what it saw earlier.
  async function readShared(key: string): Promise<StoreEntry | undefined> {
    const held = await copyOrLease(key).catch(ignore);
    if (!held) return durable.read(key);
    const copy = live(unwrap(held.value));
    if (copy) return entryOf(copy);
    const stat = await durable.stat(key);
    return stat && fill(key, stat, held);
  }

  async function copyOrLease(key: string): Promise<StoreEntry | undefined> {
    const held = await cache.read(key);
    if (held) return held;
    await cache.write(key, LEASE, { expected: undefined, expiresAt: Date.now() + LEASE_MS });
    return cache.read(key);
  }

  async function change<T>(key: string, apply: () => Promise<T>): Promise<T> {
    if (!sharedCache) return apply();
    // The copy is deleted beforehand too, so that the change is not made if the cache is out of reach.
    await cache.delete(key);
    try {
      return await apply();
    } finally {
      await cache.delete(key);
    }
  }

  return {
    read: sharedCache ? readShared : readConfirmed,
    write: (key, value, writeOptions) => change(key, () => durable.write(key, value, writeOptions)),
    async delete(key) {
      await change(key, () => durable.delete(key));
      if (!sharedCache) await cache.delete(key).catch(ignore);
    },
    ...(durable.scan && { scan: durable.scan.bind(durable) }),
    ...(durable.sweep && { sweep: durable.sweep.bind(durable) }),
  };
}
