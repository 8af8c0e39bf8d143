import type { Deadline } from "../deadline.ts";

interface CommandOptions {
  abortSignal?: AbortSignal;
  typeMapping?: object;
}

/** What the store uses of a client from the `redis` package's `createClient`. */
export interface RedisClient {
  readonly isReady?: boolean;
  sendCommand(args: string[], options?: CommandOptions): Promise<unknown>;
}

/** What the store uses of a client from the `redis` package's `createCluster`. */
export interface RedisCluster {
  readonly masters: readonly { address: string }[];
  nodeClient(node: never): RedisClient | Promise<RedisClient>;
  sendCommand(key: string, isReadonly: boolean, args: string[], options?: CommandOptions): Promise<unknown>;
}

export type Redis = RedisClient | RedisCluster;

// Strings (RESP type "$", 36) come as bytes: redis 5.0 garbles a character that spans two packets.
const AS_BYTES = { typeMapping: { 36: Buffer } };

/** Whether a command would go out at once. A cluster may first have to connect to the key's node. */
export const isReady = (redis: Redis): boolean => !("masters" in redis) && redis.isReady === true;

/** Never to a replica, which could still hold a session that has ended. */
export function send(redis: Redis, key: string, args: string[], deadline: Deadline): Promise<unknown> {
  // Only a command that waits in the driver's queue can be taken back.
  const options = isReady(redis) ? AS_BYTES : { abortSignal: deadline.signal, ...AS_BYTES };
  return "masters" in redis ? redis.sendCommand(key, false, args, options) : redis.sendCommand(args, options);
}

export const mastersOf = (redis: Redis): string[] =>
  "masters" in redis ? redis.masters.map(({ address }) => address) : [""];

export async function masterAt(redis: Redis, address: string): Promise<RedisClient> {
  if (!("masters" in redis)) return redis;
  const master = redis.masters.find((node) => node.address === address);
  if (!master) throw new Error(`${address} stopped being a master of the Redis cluster during a scan.`);
  return redis.nodeClient(master as never);
}
