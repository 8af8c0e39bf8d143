import { RedisStore } from "connect-redis";
import { createClient } from "redis";

export const SECRET = "a secret for the benchmark, of 32 characters or more";

/** The store that both peers' documentation names for Redis; `undefined` is each one's memory store. */
export async function peerStore(url: string | undefined): Promise<RedisStore | undefined> {
  return url === undefined ? undefined : new RedisStore({ client: await createClient({ url }).connect() });
}
