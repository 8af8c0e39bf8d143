import { randomUUID } from "node:crypto";
import { TIMEOUT_MS } from "../deadline.ts";
import { notLoaded, serverUrl } from "../driver.ts";
import { NAMESPACE, unwrap, wrap } from "../envelope.ts";
import { checkKey } from "../keys.ts";
import { encodeExpiry, live } from "../record.ts";
import { type Store, type StoreEntry, ValueTooLargeError } from "../store.ts";

/**
 * What the store uses of a client from the `memcache-client` package.
 *
 * @example
 * import { MemcacheClient } from "memcache-client";
 * const store = await memcachedStore(new MemcacheClient({ server: "localhost:11211" }));
 */
export interface MemcachedClient {
  options: { server: unknown };
  gets(key: string): Promise<unknown>;
  add(key: string, value: string, options: { lifetime: number }): Promise<unknown>;
  cas(key: string, value: string, options: { lifetime: number; casUniq: string }): Promise<unknown>;
  delete(key: string): Promise<unknown>;
  shutdown(): void;
}

/**
 * Keeps records in one memcached server, given its URL or the app's own client. It cannot list them,
 * and memcached may drop any of them early. Needs the `memcache-client` package.
 *
 * @example
 * app.use(sessions({ store: await memcachedStore("memcached://localhost:11211") }));
 */
export async function memcachedStore(
  source: string | MemcachedClient,
): Promise<Store & { close(): Promise<void> }> {
  const client = typeof source === "string" ? await connect(source) : source;
  if (((client.options.server as { servers?: unknown[] }).servers?.length ?? 1) > 1) {
    throw new TypeError(
      "The memcached store needs one server: memcache-client picks among several at random.",
    );
  }

  async function fetch(key: string): Promise<{ token: string; entry?: StoreEntry } | undefined> {
    const item = (await client.gets(nameOf(key))) as { value: unknown; casUniq: string } | undefined;
    if (!item) return undefined;
    const token = item.casUniq;
    if (token === "0") throw new Error("This memcached runs with -C, which turns off compare-and-set.");
    const record = live(unwrap(item.value));
    if (!record) return { token };
    // memcached counts whole seconds on its own clock, so the version carries the exact expiry.
    const version = `${token}:${encodeExpiry(record.expiresAt)}:${record.version}`;
    return { token, entry: { value: record.value, version } };
  }

  return {
    read: async (key) => (await fetch(key))?.entry,
    async write(key, value, { expected, expiresAt }) {
      const name = nameOf(key);
      const record = wrap({ value, version: randomUUID(), expiresAt });
      const lifetime = lifetimeOf(expiresAt);
      const add = (): Promise<boolean> => done(client.add(name, record, { lifetime }));
      const swap = (casUniq: string): Promise<boolean> =>
        done(client.cas(name, record, { lifetime, casUniq }));
      if (expected !== undefined) {
        const [, token, expiry] = /^(\d{1,20}):(\d+):/.exec(expected) ?? [];
        return token !== undefined && Number(expiry) > Date.now() && swap(token);
      }
      if (await add()) return true;
      const old = await fetch(key);
      return !old?.entry && ((old && (await swap(old.token))) || add());
    },
    async delete(key) {
      await done(client.delete(nameOf(key)));
    },
    async close() {
      if (client !== source) client.shutdown();
    },
  };
}

function nameOf(key: string): string {
  checkKey(key);
  return NAMESPACE + key;
}

/** Up to 30 days memcached takes seconds from now, and above that a 32-bit Unix time. 0 is never. */
function lifetimeOf(expiresAt: number): number {
  // One more, since its clock ticks once a second.
  const seconds = Math.max(Math.ceil((expiresAt - Date.now()) / 1000), 0) + 1;
  if (seconds <= 30 * 86_400) return seconds;
  const time = Math.ceil(expiresAt / 1000) + 1;
  return time < 2 ** 31 ? time : 0;
}

/** The driver reports a lost race and a missing key as errors. */
async function done(command: Promise<unknown>): Promise<boolean> {
  try {
    await command;
    return true;
  } catch (cause) {
    const { message } = cause as Error;
    if (["NOT_STORED", "EXISTS", "NOT_FOUND"].includes(message)) return false;
    if (!message.includes("too large")) throw cause;
    throw new ValueTooLargeError(
      "The value is larger than memcached's item limit: 1 MiB, unless raised with -I.",
      { cause },
    );
  }
}

async function connect(url: string): Promise<MemcachedClient> {
  const { hostname, port, username, password, search } = serverUrl(url, "memcached:");
  if (username || password || search || /[[,]/.test(hostname)) {
    throw new TypeError("A memcached URL holds one host name or IPv4 address and a port, and nothing else.");
  }
  const { MemcacheClient } = await import("memcache-client").catch(notLoaded("memcache-client"));
  const server = `${hostname || "localhost"}:${port || 11211}`;
  return new MemcacheClient({ server, noDelay: true, connectTimeout: TIMEOUT_MS, cmdTimeout: TIMEOUT_MS });
}
