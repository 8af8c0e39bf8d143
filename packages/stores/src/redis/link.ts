import { type Deadline, inTime } from "../deadline.ts";
import { fromNodeRedis, type Redis } from "./client.ts";
import { clientFactory, type OwnClient } from "./url.ts";

export interface Link {
  use<T>(work: (redis: Redis, deadline: Deadline) => Promise<T>): Promise<T>;
  close(): void;
}

interface Connection {
  client: OwnClient;
  redis: Redis;
  ready: Promise<unknown>;
  users: number;
}

export const borrow = (redis: Redis): Link => ({
  use: (work) => inTime("Redis", (deadline) => work(redis, deadline)),
  close() {},
});

/**
 * Connects at first use, and again after any failure. The driver's own reconnection would keep a
 * timer running through an outage, and does not notice a server that has gone silent.
 */
export async function dial(url: string): Promise<Link> {
  const create = await clientFactory(url);
  let current: Connection | undefined;
  let closed = false;

  function open(): Connection {
    const client = create();
    const connection: Connection = {
      client,
      redis: fromNodeRedis(client),
      ready: Promise.resolve(),
      users: 0,
    };
    for (const event of ["error", "node-error"]) client.on(event, () => retire(connection));
    connection.ready = client.connect();
    // It may finish connecting after its last user has given up.
    const tidy = (): unknown => current !== connection && retire(connection);
    connection.ready.then(tidy, tidy);
    return connection;
  }

  /** Commands that are under way, perhaps on a healthy node, may finish first. */
  function retire(connection: Connection): void {
    if (current === connection) current = undefined;
    if (connection.users > 0) return;
    try {
      connection.client.destroy();
    } catch {
      // The driver throws if it has closed already.
    }
  }

  return {
    async use(work) {
      if (closed) throw new Error("The Redis store is closed.");
      current ??= open();
      const connection = current;
      let failed = true;
      connection.users += 1;
      try {
        const result = await inTime("Redis", async (deadline) => {
          if ("masters" in connection.client || !connection.client.isReady) {
            await connection.ready;
            deadline.signal.throwIfAborted();
          }
          return work(connection.redis, deadline);
        });
        failed = false;
        return result;
      } finally {
        connection.users -= 1;
        if (failed || current !== connection) retire(connection);
      }
    },
    close() {
      closed = true;
      if (current) retire(current);
    },
  };
}
