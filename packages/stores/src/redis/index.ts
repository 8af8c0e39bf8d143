import { randomUUID } from "node:crypto";
import { NAMESPACE, unwrap, wrap } from "../envelope.ts";
import { checkKey } from "../keys.ts";
import { decodeExpiry, encodeExpiry, entryOf, live, type StatStore, statOf } from "../record.ts";
import { type StoreEntry, StoreUnavailableError, ValueTooLargeError } from "../store.ts";
import { masterAt, mastersOf, type RedisClient, type RedisCluster, send } from "./client.ts";
import { borrow, dial } from "./link.ts";

export type { RedisClient, RedisCluster };

export interface RedisStore extends StatStore {
  scan(prefix: string): AsyncIterable<StoreEntry & { key: string }>;
  close(): Promise<void>;
}

const LOWEST_BULK_LIMIT = 2 ** 20;

// One key, so it runs on a cluster too. Sent whole each time, which is one round trip even after a restart.
const COMPARE_AND_SET = `
local version, expiry = redis.call('GETRANGE', KEYS[1], 0, 63):match('^1 (%S+) (%d+)\\n')
local current = version and tonumber(expiry) > tonumber(ARGV[2]) and '=' .. version or 'absent'
if current ~= ARGV[1] then return 0 end
redis.call('SET', KEYS[1], unpack(ARGV, 3))
return 1`;

/**
 * Keeps records in Redis or a Redis Cluster, given a URL or the app's own connected client.
 * Needs the `redis` package.
 *
 * @example
 * await redisStore("redis://localhost:6379/0");
 * await redisStore("redis://10.0.0.1:6379?cluster=true&node=10.0.0.2:6379");
 */
export async function redisStore(source: string | RedisClient | RedisCluster): Promise<RedisStore> {
  const link = typeof source === "string" ? await dial(source) : borrow(source);

  function command(before: string[], key: string, ...after: string[]): Promise<unknown> {
    checkKey(key);
    const name = NAMESPACE + key;
    return link.use((redis, deadline) => send(redis, name, [...before, name, ...after], deadline));
  }

  const read = async (key: string): Promise<StoreEntry | undefined> =>
    entryOf(live(unwrap((await command(["GET"], key))?.toString())));

  /** Redis answers too long a string by hanging up, which would look like an outage. */
  async function blameSize(key: string, bytes: number): Promise<void> {
    if (bytes <= LOWEST_BULK_LIMIT) return;
    const args = ["CONFIG", "GET", "proto-max-bulk-len"];
    const reply = await link.use((redis, deadline) => send(redis, key, args, deadline)).catch(() => []);
    const limit = Number(Object.values(reply as object).at(-1));
    if (bytes > limit) {
      throw new ValueTooLargeError(
        `A record of ${bytes} bytes is past Redis's proto-max-bulk-len (${limit}).`,
      );
    }
  }

  async function* pages(prefix: string): AsyncIterable<string[]> {
    const pattern = `${(NAMESPACE + prefix).replace(/[\\*?[\]]/g, "\\$&")}*`;
    for (const address of await link.use(async (redis) => mastersOf(redis))) {
      let cursor = "0";
      do {
        const args = ["SCAN", cursor, "MATCH", pattern, "COUNT", "200"];
        const [next, names] = (await link.use(async (redis, { signal }) =>
          (await masterAt(redis, address)).sendCommand(args, { abortSignal: signal }),
        )) as [unknown, unknown[]];
        cursor = String(next);
        yield names.map((name) => String(name).slice(NAMESPACE.length));
      } while (cursor !== "0");
    }
  }

  return {
    read,
    stat: async (key) => statOf(live(unwrap(String(await command(["GETRANGE"], key, "0", "63"))))),
    async write(key, value, { expected, expiresAt }) {
      const now = Date.now();
      const left = decodeExpiry(encodeExpiry(expiresAt)) - now;
      const args = [
        expected === undefined ? "absent" : `=${expected}`,
        String(now),
        wrap({ value, version: randomUUID(), expiresAt }),
        ...(left === Infinity ? [] : ["PX", String(Math.max(left, 1))]),
      ];
      try {
        return Number(await command(["EVAL", COMPARE_AND_SET, "1"], key, ...args)) === 1;
      } catch (error) {
        if (!(error instanceof StoreUnavailableError))
          await blameSize(key, Buffer.byteLength(args[2] as string));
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
