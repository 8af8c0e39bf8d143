import { randomUUID } from "node:crypto";
import { checkKey } from "../keys.ts";
import { decodeExpiry, encodeExpiry, entryOf, live, type StatStore, statOf } from "../record.ts";
import { startSweeper } from "../sweeper.ts";

/**
 * One record, as a `Delegate` is given it and gives it back.
 *
 * @example
 * const record: DelegatedRecord = { key: "greeting", value: "Hello", version: "a1", expiresAt: Date.now() + 60_000 };
 */
export interface DelegatedRecord {
  /** Case-sensitive ASCII, at most 200 characters. */
  key: string;
  /** Any Unicode text, NUL included. */
  value: string;
  /** ASCII, at most 64 characters. */
  version: string;
  /** Whole milliseconds since the epoch, which fit a 64-bit integer. */
  expiresAt: number;
}

type Awaitable<T> = T | PromiseLike<T>;

/**
 * Plain operations on the app's own model. The store sees to versions and expiry.
 *
 * @example
 * const rows = new Map<string, DelegatedRecord>();
 * const delegate: Delegate = {
 *   find: (key) => rows.get(key),
 *   insert: (record) => !rows.has(record.key) && Boolean(rows.set(record.key, record)),
 *   update: (record, version) => rows.get(record.key)?.version === version && Boolean(rows.set(record.key, record)),
 *   remove: (key) => rows.delete(key),
 * };
 */
export interface Delegate {
  find(key: string): Awaitable<DelegatedRecord | null | undefined>;
  /** Adds the record unless its key is taken, in one atomic step, and says whether it did. */
  insert(record: DelegatedRecord): Awaitable<boolean>;
  /** Replaces the record if it is at `version`, in one atomic step, and says whether it did. */
  update(record: DelegatedRecord, version: string): Awaitable<boolean>;
  remove(key: string): Awaitable<unknown>;
  /** The records whose keys start with `prefix`. It may give more; the store filters them. */
  list?(prefix: string): Awaitable<Iterable<DelegatedRecord> | AsyncIterable<DelegatedRecord>>;
  /** Removes the records with `expiresAt <= now`, and says how many. The store calls it from time to time. */
  removeExpired?(now: number): Awaitable<number>;
}

/**
 * A store made of a few functions over the app's own model.
 *
 * @example
 * const store = delegatedStore({
 *   find: (key) => prisma.record.findUnique({ where: { key } }),
 *   insert: async (data) => (await prisma.record.createMany({ data, skipDuplicates: true })).count === 1,
 *   update: async (data, version) =>
 *     (await prisma.record.updateMany({ where: { key: data.key, version }, data })).count === 1,
 *   remove: (key) => prisma.record.deleteMany({ where: { key } }),
 * });
 */
export function delegatedStore(delegate: Delegate): StatStore {
  for (const name of ["find", "insert", "update", "remove"] as const) {
    if (typeof delegate[name] !== "function")
      throw new TypeError(`delegatedStore needs the function ${name}.`);
  }

  async function find(key: string): Promise<DelegatedRecord | undefined> {
    checkKey(key);
    const record = await delegate.find(key);
    return record ? decode(record) : undefined;
  }

  const store: StatStore = {
    read: async (key) => entryOf(live(await find(key))),
    stat: async (key) => statOf(live(await find(key))),
    async write(key, value, { expected, expiresAt }) {
      checkKey(key);
      const expiry = encodeExpiry(expiresAt);
      // A version starts with its expiry, so that `update` has only the version to compare.
      const record = { key, value, version: `${expiry}-${randomUUID()}`, expiresAt: expiry };
      const update = async (version: string): Promise<boolean> =>
        verdict("update", await delegate.update(record, version));
      if (expected !== undefined) return Number.parseInt(expected, 10) > Date.now() && update(expected);
      if (verdict("insert", await delegate.insert(record))) return true;
      const old = await find(key);
      if (live(old)) return false;
      // The sweeper may take the expired record from under us.
      return (old && (await update(old.version))) || verdict("insert", await delegate.insert(record));
    },
    async delete(key) {
      checkKey(key);
      await delegate.remove(key);
    },
  };

  const { list, removeExpired } = delegate;
  if (list) {
    store.scan = async function* (prefix) {
      for await (const record of await list.call(delegate, prefix)) {
        const { key, value, version } = record;
        if (key.startsWith(prefix) && live(decode(record))) yield { key, value, version };
      }
    };
  }
  if (removeExpired) {
    store.sweep = async () => removeExpired.call(delegate, Date.now());
    store.close = startSweeper(store.sweep);
  }
  return store;
}

// Field by field, since a model's fields may be getters that a spread would miss.
const decode = ({ key, value, version, expiresAt }: DelegatedRecord): DelegatedRecord => ({
  key,
  value,
  version,
  expiresAt: decodeExpiry(expiresAt),
});

/** A driver's result object is truthy even when no row changed, and would pass for a won race. */
function verdict(name: string, result: unknown): boolean {
  if (typeof result === "boolean") return result;
  throw new TypeError(`The delegate's ${name} must return true or false, to say whether it wrote.`);
}
