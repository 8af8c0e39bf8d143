import { type Deadline, inTime, TIMEOUT_MS } from "../deadline.ts";
import { loadDriver, serverUrl } from "../driver.ts";
import { isReady, mastersOf, type Redis } from "./client.ts";

export interface Link {
  use<T>(work: (redis: Redis, deadline: Deadline) => Promise<T>): Promise<T>;
  close(): void;
}

type OwnClient = Redis & {
  connect(): Promise<unknown>;
  destroy(): void;
  on(event: string, listener: () => void): unknown;
};

interface Connection {
  client: OwnClient;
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
    const connection: Connection = { client, ready: Promise.resolve(), users: 0 };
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
          if (!isReady(connection.client)) {
            await connection.ready;
            deadline.signal.throwIfAborted();
          }
          return work(connection.client, deadline);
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

async function clientFactory(url: string): Promise<() => OwnClient> {
  const parsed = serverUrl(url, "redis:", "rediss:");
  const { searchParams: query, protocol } = parsed;
  const cluster = query.get("cluster") ?? "false";
  const allowed = cluster === "true" ? ["cluster", "node"] : ["cluster"];
  if (!/^(true|false)$/.test(cluster) || [...query.keys()].some((name) => !allowed.includes(name))) {
    throw new TypeError("A Redis URL takes the options cluster=true and, with that, node=host:port.");
  }
  if (!/^(\/\d*)?$/.test(parsed.pathname)) throw new TypeError("A Redis URL's path is a database number.");
  const seeds = [parsed.host, ...query.getAll("node")].map(
    (host) => serverUrl(`${protocol}//${host}`, protocol).host,
  );

  const { createClient, createCluster } = await loadDriver("redis", () => import("redis"));
  const socket = { connectTimeout: TIMEOUT_MS, reconnectStrategy: false as const };
  if (cluster === "false") return () => createClient({ url, socket, RESP: 2 });

  const defaults = {
    username: decodeURIComponent(parsed.username) || undefined,
    password: decodeURIComponent(parsed.password) || undefined,
    socket: protocol === "rediss:" ? { ...socket, tls: true as const } : socket,
  };
  let known: string[] = [];
  return () => {
    const rootNodes = [...new Set([...seeds, ...known])].map((host) => ({ url: `${protocol}//${host}` }));
    const client = createCluster({ rootNodes, defaults, minimizeConnections: true, RESP: 2 });
    // Remembered, so that the cluster can be found again when the node in the URL is the one that died.
    return client.on("connect", () => {
      known = mastersOf(client).filter((host) => URL.canParse(`redis://${host}`));
    });
  };
}
