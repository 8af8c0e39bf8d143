import { randomUUID } from "node:crypto";
import { NAMESPACE, unwrap, wrap } from "../envelope.ts";
import { checkKey, kindOf } from "../keys.ts";
import { decodeExpiry, encodeExpiry, entryOf, live, type StatStore, statOf } from "../record.ts";
import { type StoreEntry, StoreUnavailableError, ValueTooLargeError } from "../store.ts";
import {
  fromNodeRedis,
  type Redis,
  type RedisClient,
  type RedisCluster,
  type RedisSentinel,
} from "./client.ts";
import { fromIoRedis, type IoRedis } from "./ioredis.ts";
import { borrow, dial } from "./link.ts";
import { COMPARE_AND_SET, Overdraft } from "./script.ts";

export type { RedisClient, RedisCluster };

type Client = RedisClient | RedisCluster | RedisSentinel | IoRedis;

/**
 * What `redisStore()` gives: a store that can list its keys.
 *
 * @example
 * const store: RedisStore = await redisStore("redis://localhost");
 * for await (const { key } of store.scan("shop:")) console.log(key);
 */
export interface RedisStore extends StatStore {
  scan(prefix: string): AsyncIterable<StoreEntry & { key: string }>;
  close(): Promise<void>;
}

const LOWEST_BULK_LIMIT = 2 ** 20;
/** About what Redis spends on a key and its expiry, in bytes. */
const RECORD_OVERHEAD = 100;

/**
 * Keeps records in Redis or Valkey, given a URL, which needs the `redis` package, or the app's own
 * client from `redis` or `ioredis`: for one server, a cluster or Sentinel.
 *
 * @example
 * await redisStore("redis://localhost:6379/0");
 * await redisStore("redis://10.0.0.1:6379?cluster=true&node=10.0.0.2:6379");
 */
export async function redisStore(source: string | Client): Promise<RedisStore> {
  const link = typeof source === "string" ? await dial(source) : borrow(adapt(source));
  const overdraft = new Overdraft();

  function command(before: string[], key: string, ...after: string[]): Promise<unknown> {
    checkKey(key);
    const name = NAMESPACE + key;
    return link.use((redis, deadline) => redis.send(name, [...before, name, ...after], deadline));
  }

  const read = async (key: string): Promise<StoreEntry | undefined> =>
    entryOf(live(unwrap((await command(["GET"], key))?.toString())));

  /** Redis answers too long a string by hanging up, which would look like an outage. */
  async function blameSize(key: string, bytes: number): Promise<void> {
    if (bytes <= LOWEST_BULK_LIMIT) return;
    const args = ["CONFIG", "GET", "proto-max-bulk-len"];
    const reply = await link.use((redis, deadline) => redis.send(key, args, deadline)).catch(() => []);
    const limit = Number(Object.values(reply as object).at(-1));
    if (bytes > limit) {
      throw new ValueTooLargeError(
        `A record of ${bytes} bytes is past Redis's proto-max-bulk-len (${limit}).`,
      );
    }
  }

  async function* pages(prefix: string): AsyncIterable<string[]> {
    const start = (await link.use(async (redis) => redis.keyPrefix ?? "")) + NAMESPACE;
    const pattern = `${(start + prefix).replace(/[\\*?[\]]/g, "\\$&")}*`;
    for (const address of await link.use(async (redis, deadline) => redis.masters(deadline))) {
      let cursor = "0";
      do {
        const args = ["SCAN", cursor, "MATCH", pattern, "COUNT", "200"];
        const [next, names] = (await link.use((redis, deadline) =>
          redis.sendTo(address, args, deadline),
        )) as [unknown, unknown[]];
        cursor = String(next);
        yield names.map((name) => String(name).slice(start.length));
      } while (cursor !== "0");
    }
  }

  return {
    read,
    stat: async (key) => statOf(live(unwrap(String(await command(["GETRANGE"], key, "0", "63"))))),
    async write(key, value, { expected, expiresAt }) {
      const now = Date.now();
      const left = decodeExpiry(encodeExpiry(expiresAt)) - now;
      const record = left > 0 ? wrap({ value, version: randomUUID(), expiresAt }) : "";
      const room = key.length + record.length + RECORD_OVERHEAD;
      const args = [
        expected === undefined ? "absent" : `=${expected}`,
        String(now),
        record,
        kindOf(key) === "action" && overdraft.allows(room) ? "1" : "0",
        ...(left === Infinity ? [] : ["PX", String(left)]),
      ];
      try {
        const outcome = Number(await command(["EVAL", COMPARE_AND_SET, "1"], key, ...args));
        if (outcome === 2) overdraft.spend(room);
        return outcome > 0;
      } catch (error) {
        if (!(error instanceof StoreUnavailableError)) await blameSize(key, Buffer.byteLength(record));
        throw error;
      }
    },
    async delete(key) {
      await command(["DEL"], key);
    },
    async *scan(prefix) {
      // SCAN may give a key more than once.
      const seen = new Set<string>();
      for await (const page of pages(prefix)) {
        const keys = page.filter((key) => !seen.has(key) && seen.add(key));
        for (const [index, entry] of (await Promise.all(keys.map(read))).entries()) {
          if (entry) yield { key: keys[index] as string, ...entry };
        }
      }
    },
    close: async () => link.close(),
  };
}

function adapt(client: Client): Redis {
  const has = (method: string): boolean => typeof Reflect.get(Object(client), method) === "function";
  if (has("call") && "status" in client) return fromIoRedis(client);
  if (has("sendCommand")) return fromNodeRedis(client as Exclude<Client, IoRedis>);
  throw new TypeError(
    "The Redis store takes a URL, or a client from redis or ioredis. If yours is a promise, await it first.",
  );
}
