import { connect, type Socket } from "node:net";
import type { Dialect, PostgresPoolClient } from "kysely";
import type { PoolClient } from "pg";
import { GRACE_MS, TIMEOUT_MS } from "../deadline.ts";
import { isReadOnly } from "./errors.ts";
import { kysely } from "./kysely.ts";
import { openPools } from "./postgres-pools.ts";

/** What `pg` knows of a connection, and does not declare. */
type Client = PoolClient & {
  host: string;
  port: number;
  processID: number;
  secretKey: number;
  connection: { stream: Socket };
};

const CANCEL_REQUEST = 80_877_102;
const ignore = (): void => {};

/** With `impatient`, a statement that outlasts the time-out is stopped, so that it cannot fill the pool. */
export async function postgresDialect(url: string, impatient: boolean): Promise<Dialect> {
  // The connections made since the server last refused a write. Older ones may lead to a primary that was replaced.
  let current = new WeakSet<PoolClient>();
  const pool = await openPools(url, impatient ? TIMEOUT_MS : undefined, (client) => current.add(client));

  async function lend(): Promise<PostgresPoolClient> {
    const client = (await pool.connect()) as Client;
    if (!current.has(client)) {
      client.release(true);
      return lend();
    }
    async function query(text: string, values: unknown[]): Promise<unknown> {
      try {
        const result = client.query(text, values);
        return await (impatient ? stoppedIfSlow(client, result) : result);
      } catch (error) {
        if (isReadOnly(error)) current = new WeakSet();
        throw error;
      }
    }
    return { query: query as unknown as PostgresPoolClient["query"], release: () => client.release() };
  }

  return new kysely.PostgresDialect({ pool: { connect: lend, end: () => pool.end() } });
}

/**
 * A back end that waits for a lock does not notice that its client has hung up, so cutting the connection
 * would leave it there and add another. It is asked to stop, and only one that stays silent is cut.
 * A `statement_timeout` would do the same, but PgBouncer refuses it at login and leaks it if it is set.
 */
async function stoppedIfSlow<T>(client: Client, result: Promise<T>): Promise<T> {
  const cut = (): unknown =>
    client.connection.stream.destroy(new Error(`No answer within ${TIMEOUT_MS} ms.`));
  let cancelling: Promise<void> | undefined;
  let timer = setTimeout(() => {
    cancelling = cancel(client);
    timer = setTimeout(cut, GRACE_MS).unref();
  }, TIMEOUT_MS).unref();
  try {
    return await result;
  } finally {
    clearTimeout(timer);
    // A request that is still on its way could stop the connection's next statement.
    if (cancelling) await cancelling;
  }
}

/** Sends the protocol's CancelRequest, which the server acknowledges by hanging up. */
function cancel({ host, port, processID, secretKey, connection }: Client): Promise<void> {
  const request = Buffer.alloc(16);
  for (const [index, word] of [request.length, CANCEL_REQUEST, processID, secretKey].entries()) {
    request.writeInt32BE(word | 0, index * 4);
  }
  // By address, since the name may lead to another server by now.
  const socket = host.startsWith("/")
    ? connect(`${host}/.s.PGSQL.${port}`)
    : connect(port, connection.stream.remoteAddress ?? host);
  socket.setTimeout(GRACE_MS, () => socket.destroy());
  socket.on("error", ignore).resume().write(request);
  return new Promise((resolve) => socket.once("close", () => resolve()));
}
