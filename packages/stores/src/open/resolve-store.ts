import { LONGEST_TIMER } from "../deadline.ts";
import { type Duration, toSeconds } from "../duration.ts";
import { announce } from "../start-up.ts";
import { type Store, StoreUnavailableError, ValueTooLargeError } from "../store.ts";
import { openStore } from "./open-store.ts";

const resolved = new WeakSet<object>();

/**
 * A store that opens on first use, and whose faults and hangs are all `StoreUnavailableError`.
 * `timeout` (5 seconds; 0 for none) bounds each call. A URL that fails to open is tried again by the next.
 *
 * @example
 * const store = resolveStore("redis://localhost", "2s");
 */
export function resolveStore(source: Store | Promise<Store> | string, timeout: Duration = 5): Store {
  if (typeof source === "object" && resolved.has(source)) return source as Store;
  const limit = Math.min(toSeconds(timeout) * 1000 || Infinity, LONGEST_TIMER);
  const given = typeof source === "string" || "then" in source ? undefined : checked(source);
  let ready = given;
  let opening: Promise<Store> | undefined;
  // The rejection is reported by each call; unhandled until then, it would end the process.
  if (source instanceof Promise) source.catch(() => {});

  async function open(): Promise<Store> {
    const store = checked(await (typeof source === "string" ? openStore(source) : source));
    // An attempt that was given up on may finish after a later one.
    if (ready && ready !== store) store.close?.().catch(() => {});
    ready ??= store;
    return ready;
  }

  function opened(): Promise<Store> {
    opening ??= within(limit, open).finally(() => {
      opening = undefined;
    });
    return opening;
  }

  function call<T>(work: (store: Store) => Promise<T>): Promise<T> {
    const use = (store: Store): Promise<T> => within(limit, () => work(store));
    return ready ? use(ready) : opened().then(use);
  }

  const store: Store = {
    read: (key) => call((inner) => inner.read(key)),
    write: (key, value, options) => call((inner) => inner.write(key, value, options)),
    delete: (key) => call((inner) => inner.delete(key)),
    async *scan(prefix) {
      const inner = ready ?? (await opened());
      if (!inner.scan) throw new TypeError("This store cannot list its keys, so it cannot be walked.");
      const entries = inner.scan(prefix)[Symbol.asyncIterator]();
      try {
        for (;;) {
          const step = await within(Math.min(limit * 12, LONGEST_TIMER), () => entries.next());
          if (step.done) return;
          yield step.value;
        }
      } finally {
        entries.return?.().catch(() => {});
      }
    },
    async sweep() {
      const inner = ready ?? (await opened());
      return within(LONGEST_TIMER, async () => (await inner.sweep?.()) ?? 0);
    },
    async close() {
      await opening?.catch(() => {});
      const inner = ready ?? (source instanceof Promise ? await source.catch(() => undefined) : undefined);
      if (typeof source === "string") ready = undefined;
      await inner?.close?.();
    },
  };
  resolved.add(store);
  if (typeof source === "string") announce({ name: nameOf(source), open: () => store.read("probe") });
  return store;
}

function nameOf(url: string): string {
  const [, scheme] = /^\s*([a-z][a-z\d+]*:)/i.exec(url) ?? [];
  return scheme ? `the ${scheme} store` : "the store";
}

function checked(store: Store): Store {
  if (typeof store?.read === "function" && typeof store.write === "function") return store;
  throw new TypeError(
    "A store is a URL such as redis://localhost, or an object with read, write and delete.",
  );
}

function within<T>(milliseconds: number, work: () => Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    let timer: NodeJS.Timeout | undefined;
    let isSettled = false;
    const succeed = (value: T): void => {
      isSettled = true;
      clearTimeout(timer);
      resolve(value);
    };
    const fail = (error: unknown): void => {
      isSettled = true;
      clearTimeout(timer);
      reject(asFault(error));
    };
    const giveUp = (): void =>
      fail(new StoreUnavailableError(`The store did not answer within ${milliseconds / 1000} s.`));
    try {
      Promise.resolve(work()).then(succeed, fail);
    } catch (error) {
      fail(error);
    }
    // A store that answers at once, as memory does, is spared the timer.
    void Promise.resolve().then(() => {
      if (!isSettled) timer = setTimeout(giveUp, milliseconds);
    });
  });
}

function asFault(error: unknown): Error {
  if (error instanceof StoreUnavailableError || error instanceof ValueTooLargeError) return error;
  if (isMisconfiguration(error)) return error;
  const { message, code } = Object(error) as { message?: string; code?: string };
  return new StoreUnavailableError(`The store failed: ${message || code || String(error)}`, { cause: error });
}

/** A mistake in the settings is passed on as it is, since it is no outage and trying again will not help. */
function isMisconfiguration(error: unknown): error is Error {
  if (!(error instanceof Error)) return false;
  // This is how `fetch`, which a delegated store may use, reports a fault of the network.
  if (error instanceof TypeError) return error.message !== "fetch failed" && error.message !== "terminated";
  return error instanceof RangeError || error.message.startsWith("This store needs the package");
}
