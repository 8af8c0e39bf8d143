import type { Duration } from "@screenapp/stores";

type Key<Data> = keyof Data & string;

/**
 * A session that was found without its id, which stores do not hold. Changes are saved by `flush()`.
 *
 * @example
 * for await (const session of appSessions.all()) if (session.get("banned")) await session.destroy();
 */
export interface ListedSession<Data extends object = Record<string, unknown>> {
  /** Names the session in a list or a log. It is a hash of the id, and no secret. */
  readonly handle: string;
  readonly createdAt: Date;
  /** As of the last write or touch. */
  readonly lastUsedAt: Date;
  /** When it ends unless it is used again; undefined for never. */
  readonly expiresAt: Date | undefined;
  /** The address that created it. */
  readonly address: string | undefined;
  /** Whose session this is, for `listUser` and `endUser`. Call `regenerate()` when it changes. */
  user: string | undefined;
  /** It has no values and no user. */
  readonly isEmpty: boolean;

  /** An object that is changed in place is saved as if by `set`. */
  get<K extends Key<Data>>(key: K): Data[K] | undefined;
  /** Setting `undefined` deletes the key. */
  set<K extends Key<Data>>(key: K, value: Awaited<Data[K]> | undefined): void;
  /** Like `set`, but `change` runs again on the newer value if another request wrote first. Keep it pure. */
  update<K extends Key<Data>>(key: K, change: (value: Updated<Data[K]>) => Data[K] | undefined): void;
  /** Like `set`, but the first later request that gets the value also removes it. */
  flash<K extends Key<Data>>(key: K, value: Awaited<Data[K]>): void;
  delete(key: Key<Data>): void;
  /** Deletes these keys, or all of the app's. The user stays. */
  clear(keys?: readonly Key<Data>[]): void;
  keys(): Key<Data>[];
  /** A copy of the values, as a plain object. It uses up no flash value. */
  snapshot(): Partial<Data>;
  /** Sets how long the session may go unused. 0 is for ever. */
  expire(idle: Duration): void;
  /** Drops one key once the session has gone unused for this long. 0 cancels. */
  expire(key: Key<Data>, idle: Duration): void;
  /** When a key with its own expiry is dropped, unless the session is used again. */
  expiryOf(key: Key<Data>): Date | undefined;
  /** Saves the changes now. False if the session has ended meanwhile, so that they were not saved. */
  flush(): Promise<boolean>;
  /** Ends the session now. A later `set` in the same request starts a new one. */
  destroy(): Promise<void>;
}

/** An untyped session leaves the value's type to the function, as in `(n = 0) => n + 1`. */
type Updated<Value> = unknown extends Value ? never : Value | undefined;

/**
 * One visitor's session. In a request, its changes are saved before the response leaves.
 *
 * @example
 * const session = await c.var.session();
 * session.update("visits", (n = 0) => n + 1);
 */
export interface Session<Data extends object = Record<string, unknown>> extends ListedSession<Data> {
  /** A secret: whoever knows it has the session. */
  readonly id: string;
  /** What the client must present. Undefined until the session is stored, so `flush()` first. */
  readonly token: string | undefined;
  /** It did not exist before this request. */
  readonly isNew: boolean;
  /** The request presented a session that is no longer live, and this one stands in its place. */
  readonly isExpired: boolean;
  /** Gives the session a new id now, and keeps its values. Call it on every login. */
  regenerate(): Promise<void>;
}
