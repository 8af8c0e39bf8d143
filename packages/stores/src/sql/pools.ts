import type { Socket } from "node:net";
import { type Dialect, MysqlDialect, PostgresDialect } from "kysely";
import { TIMEOUT_MS } from "../deadline.ts";
import { loadDriver, serverUrl } from "../driver.ts";

interface PoolEvents {
  on(event: string, listener: (...args: never[]) => void): unknown;
}

const ignore = (): void => {};

/** With `impatient`, a connection that is kept past the time-out is cut, so a silent server cannot fill the pool. */
export async function postgresDialect(url: string, impatient: boolean): Promise<Dialect> {
  serverUrl(url.replace("@/", "@localhost/"), "postgres:", "postgresql:");
  const { default: pg } = await loadDriver("pg", () => import("pg"));
  const pool = new pg.Pool({
    connectionString: url,
    connectionTimeoutMillis: TIMEOUT_MS,
    keepAlive: true,
    allowExitOnIdle: true,
  });
  // Unheard, these end the process. The query that was under way gets the error as well.
  pool.on("error", ignore).on("connect", (client) => client.on("error", ignore));
  if (impatient) cutWhenHeld(pool, (client: { connection: { stream: Socket } }) => client.connection.stream);
  return new PostgresDialect({ pool });
}

export async function mysqlDialect(url: string, impatient: boolean): Promise<Dialect> {
  serverUrl(url, "mysql:", "mariadb:");
  const { default: mysql } = await loadDriver("mysql2", () => import("mysql2"));
  const pool = mysql.createPool({ uri: url, connectTimeout: TIMEOUT_MS });
  pool.on("connection", (connection) => connection.on("error", ignore));
  if (impatient) cutWhenHeld(pool, (connection: { stream: Socket }) => connection.stream);
  return new MysqlDialect({ pool });
}

function cutWhenHeld<Client extends object>(pool: PoolEvents, socketOf: (client: Client) => Socket): void {
  const timers = new WeakMap<Client, NodeJS.Timeout>();
  pool.on("acquire", (client: Client) => {
    const cut = (): unknown => socketOf(client).destroy(new Error(`No answer within ${TIMEOUT_MS} ms.`));
    timers.set(client, setTimeout(cut, TIMEOUT_MS).unref());
  });
  // pg passes an error before the client; mysql2 passes the client alone.
  pool.on("release", (...args: Client[]) => clearTimeout(timers.get(args.at(-1) as Client)));
}
