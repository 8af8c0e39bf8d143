/**
 * A stored value, with the version that a later write must name.
 *
 * @example
 * const entry = await store.read("visits");
 * await store.write("visits", String(Number(entry?.value ?? 0) + 1), { expected: entry?.version, expiresAt });
 */
export interface StoreEntry {
  value: string;
  /** Opaque. Changes with every write, and never comes back after the key is deleted and written again. */
  version: string;
}

/**
 * The version that a write replaces, and when the new record ends.
 *
 * @example
 * const isFirst = await store.write("lock", "mine", { expected: undefined, expiresAt: Date.now() + 5000 });
 */
export interface WriteOptions {
  /** The version that was read, or `undefined` to write only if the key is absent. */
  expected: string | undefined;
  /** Milliseconds since the epoch; `Infinity` for never. From then on the key is absent, so a past time removes it. */
  expiresAt: number;
}

/**
 * What a back end must do to hold sessions, action keys, parked params and login counters.
 * A missing key and a lost race are results; only a broken back end throws.
 *
 * Keys are case-sensitive printable ASCII without spaces, of at most 200 characters.
 * Values are any well-formed Unicode text.
 *
 * @example
 * const store: Store = await openStore("file:data/store");
 * await store.write("greeting", "Hello", { expected: undefined, expiresAt: Date.now() + 60_000 });
 */
export interface Store {
  read(key: string): Promise<StoreEntry | undefined>;
  /** Writes atomically if the key is at the expected version, and says whether it did. */
  write(key: string, value: string, options: WriteOptions): Promise<boolean>;
  delete(key: string): Promise<void>;
  /** Each live key that starts with `prefix`, once, in any order. Absent where a back end cannot list. */
  scan?(prefix: string): AsyncIterable<StoreEntry & { key: string }>;
  /** Removes expired records and says how many. Absent where the back end does that itself. */
  sweep?(): Promise<number>;
  /** Releases what the store opened. A connection that the app passed in stays open. */
  close?(): Promise<void>;
}

/**
 * The store is down or did not answer in time. A request that meets this is answered with a 503.
 *
 * @example
 * if (error instanceof StoreUnavailableError) return c.text("Try again in a minute", 503);
 */
export class StoreUnavailableError extends Error {
  override name = "StoreUnavailableError";
}

/**
 * The back end cannot hold the value. What was stored before is still there.
 *
 * @example
 * if (error instanceof ValueTooLargeError) return c.text("That is too much to keep", 413);
 */
export class ValueTooLargeError extends Error {
  override name = "ValueTooLargeError";
}

/**
 * Keeps a whole session in the token that the client holds, as `screenapp/stores/cookie` does.
 *
 * @example
 * const store: ClientStore = cookieStore({ secret });
 * app.use(sessions({ store }));
 */
export interface ClientStore {
  /** Throws `ValueTooLargeError` if the token would not reach the client. */
  seal(text: string): string;
  /** Undefined for a token that this store did not make. `isStale` asks for it to be sealed again. */
  unseal(token: string): { text: string; isStale: boolean } | undefined;
}
