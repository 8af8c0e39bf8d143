import { setTimeout as sleep } from "node:timers/promises";
import type { Deadline } from "../deadline.ts";
import { masterGone, type Redis, single } from "./client.ts";

/** What the store uses of a `Redis` or a `Cluster` from the `ioredis` package. */
export interface IoRedis {
  readonly status: string;
  readonly options: object;
  connect(): Promise<unknown>;
  call(command: string, args: string[]): Promise<unknown>;
  nodes?(role: "master"): IoRedis[];
}

interface Options {
  host?: string;
  port?: number;
  keyPrefix?: string;
  role?: string;
  scaleReads?: unknown;
}

export function fromIoRedis(client: IoRedis): Redis {
  const { keyPrefix, role = "master", scaleReads = "master" } = client.options as Options;
  if (role !== "master" || scaleReads !== "master") {
    throw new TypeError(
      "This ioredis client reads from replicas, which may hold a session that has ended. " +
        "Give the store a client without role or scaleReads.",
    );
  }
  const redis = { ...single((args, deadline) => call(client, args, deadline)), keyPrefix };
  if (!client.nodes) return redis;

  const nodes = (): IoRedis[] => client.nodes?.("master") ?? [];
  return {
    ...redis,
    async masters(deadline) {
      await connected(client, deadline);
      return nodes().map(addressOf);
    },
    async sendTo(address, args, deadline) {
      const master = nodes().find((node) => addressOf(node) === address);
      if (!master) throw masterGone(address);
      return call(master, args, deadline);
    },
  };
}

function addressOf({ options }: IoRedis): string {
  const { host, port } = options as Options;
  return `${host}:${port}`;
}

async function call(
  client: IoRedis,
  [command = "", ...args]: string[],
  deadline: Deadline,
): Promise<unknown> {
  await connected(client, deadline);
  // The driver finds a command's keys, to route and to prefix them, by its name in lower case.
  return client.call(command.toLowerCase(), args);
}

/** The driver's own queue would send a command long after its caller has given up. */
async function connected(client: IoRedis, deadline: Deadline): Promise<void> {
  if (client.status === "wait") await client.connect();
  while (client.status !== "ready" && client.status !== "end")
    await sleep(20, undefined, { signal: deadline.signal });
}
