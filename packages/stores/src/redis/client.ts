import type { Deadline } from "../deadline.ts";

interface CommandOptions {
  abortSignal?: AbortSignal;
  typeMapping?: object;
}

/**
 * What the store uses of a client from the `redis` package's `createClient`.
 *
 * @example
 * import { createClient } from "redis";
 * const store = await redisStore(await createClient({ url }).connect());
 */
export interface RedisClient {
  readonly isReady?: boolean;
  sendCommand(args: string[], options?: CommandOptions): Promise<unknown>;
}

/**
 * What the store uses of a client from the `redis` package's `createCluster`.
 *
 * @example
 * import { createCluster } from "redis";
 * const store = await redisStore(await createCluster({ rootNodes: [{ url }] }).connect());
 */
export interface RedisCluster {
  readonly masters: readonly { address: string }[];
  nodeClient(node: never): RedisClient | Promise<RedisClient>;
  sendCommand(key: string, isReadonly: boolean, args: string[], options?: CommandOptions): Promise<unknown>;
}

/** What the store uses of a client from the `redis` package's `createSentinel`. */
export interface RedisSentinel {
  getMasterNode(): unknown;
  sendCommand(isReadonly: boolean, args: string[], options?: CommandOptions): Promise<unknown>;
}

/** Any kind of client, as the store speaks to it. */
export interface Redis {
  /** What the client itself puts before each key, and so before those that SCAN finds. */
  readonly keyPrefix?: string | undefined;
  /** To the key's master. Never to a replica, which could still hold a session that has ended. */
  send(key: string, args: string[], deadline: Deadline): Promise<unknown>;
  masters(deadline: Deadline): string[] | Promise<string[]>;
  sendTo(master: string, args: string[], deadline: Deadline): Promise<unknown>;
}

// Strings (RESP type "$", 36) come as bytes: redis 5.0 garbles a character that spans two packets.
const AS_BYTES = { typeMapping: { 36: Buffer } };

/** Only a command that waits in the driver's queue can be taken back. */
const revocable = ({ signal }: Deadline): CommandOptions => ({ abortSignal: signal, ...AS_BYTES });

export function fromNodeRedis(client: RedisClient | RedisCluster | RedisSentinel): Redis {
  if ("masters" in client) return fromCluster(client);
  if ("getMasterNode" in client)
    return single((args, deadline) => client.sendCommand(false, args, revocable(deadline)));
  return single((args, deadline) =>
    client.sendCommand(args, client.isReady ? AS_BYTES : revocable(deadline)),
  );
}

/** A client with one master at a time. */
export function single(command: (args: string[], deadline: Deadline) => Promise<unknown>): Redis {
  const send: Redis["send"] = (_, args, deadline) => command(args, deadline);
  return { send, sendTo: send, masters: () => [""] };
}

export const masterGone = (address: string): Error =>
  new Error(`${address} stopped being a master of the Redis cluster during a scan.`);

function fromCluster(cluster: RedisCluster): Redis {
  return {
    send: (key, args, deadline) => cluster.sendCommand(key, false, args, revocable(deadline)),
    masters: () => cluster.masters.map(({ address }) => address),
    async sendTo(address, args, deadline) {
      const master = cluster.masters.find((node) => node.address === address);
      if (!master) throw masterGone(address);
      return (await cluster.nodeClient(master as never)).sendCommand(args, revocable(deadline));
    },
  };
}
