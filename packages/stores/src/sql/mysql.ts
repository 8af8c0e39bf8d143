import type { Socket } from "node:net";
import type { Dialect, MysqlPool } from "kysely";
import type { Pool, PoolConnection, PoolOptions } from "mysql2";
import { GRACE_MS, TIMEOUT_MS } from "../deadline.ts";
import { notLoaded, serverUrl } from "../driver.ts";
import { isReadOnly } from "./errors.ts";
import { kysely } from "./kysely.ts";
import { mysqlTls } from "./mysql-tls.ts";

type Connection = PoolConnection & { stream: Socket };
type Done = (error: unknown, result?: unknown) => void;

// A thread that waits for a row does not notice that its client has hung up, so it must give up by itself.
// The server looks once a second.
const LOCK_SECONDS = TIMEOUT_MS / 1000 - 1;
const IMPATIENCE = `set lock_wait_timeout = ${LOCK_SECONDS}, innodb_lock_wait_timeout = ${LOCK_SECONDS}`;
const ignore = (): void => {};

/** With `impatient`, a statement that outlasts the time-out is stopped, so that it cannot fill the pool. */
export async function mysqlDialect(url: string, impatient: boolean): Promise<Dialect> {
  const address = serverUrl(url, "mysql:", "mariadb:");
  const tls = mysqlTls(address);
  const { default: mysql } = await import("mysql2").catch(notLoaded("mysql2"));
  // The connections made since the server last refused a write. Older ones may lead to a primary that was replaced.
  let current = new WeakSet<PoolConnection>();
  let options: PoolOptions = { ...tls.options, connectTimeout: TIMEOUT_MS };
  let pool = createPool();
  const replaced: Pool[] = [];

  function createPool(): Pool {
    return mysql.createPool({ ...options }).on("connection", (connection) => {
      current.add(connection.on("error", ignore));
      connection.query(
        "set autocommit = 1",
        (error) => error && (connection as Connection).stream.destroy(error),
      );
      // Not every server that speaks MySQL has these.
      if (impatient) connection.query(IMPATIENCE, ignore);
    });
  }

  /** The settings with which a login that failed may be tried again. */
  function concession(code: unknown): PoolOptions | undefined {
    if (code === "HANDSHAKE_NO_SSL_SUPPORT" && tls.isOptional && options.ssl) return { ssl: undefined };
    // On loopback there is nobody in between, who could give a key of their own and learn the password.
    const isSafe = isLoopback(address) && !address.searchParams.has("allowPublicKeyRetrieval");
    const isNeeded = code === "PUBLIC_KEY_RETRIEVAL_NOT_ALLOWED" && !options.allowPublicKeyRetrieval;
    return isSafe && isNeeded ? { allowPublicKeyRetrieval: true } : undefined;
  }

  async function acquire(): Promise<Connection> {
    const asked = pool;
    try {
      const connection = await connectionFrom(asked);
      if (current.has(connection)) return connection;
      connection.destroy();
    } catch (error) {
      if (asked === pool) {
        const change = concession((error as { code?: unknown }).code);
        if (!change) throw explained(error as NodeJS.ErrnoException);
        options = { ...options, ...change };
        replaced.push(pool);
        pool = createPool();
      }
    }
    return acquire();
  }

  function lend(connection: Connection): object {
    const cut = (): unknown => connection.stream.destroy(new Error(`No answer within ${TIMEOUT_MS} ms.`));
    const timer = impatient ? setTimeout(cut, TIMEOUT_MS + GRACE_MS).unref() : undefined;
    const watching =
      (done: Done): Done =>
      (error, result) => {
        if (isReadOnly(error)) current = new WeakSet();
        done(error, result);
      };
    return {
      config: connection.config,
      threadId: connection.threadId,
      query: (text: string, values: unknown[], done?: Done) =>
        connection.query(text, values, done && watching(done)),
      destroy: () => connection.destroy(),
      release() {
        clearTimeout(timer);
        connection.release();
      },
    };
  }

  const lender = {
    getConnection: (done: Done): void =>
      void acquire().then((connection) => done(null, lend(connection)), done),
    end(done: Done): void {
      for (const old of replaced.splice(0)) old.end(ignore);
      // The driver reports a connection that never came up, which its caller has heard of already.
      pool.end(() => done(null));
    },
  };
  return new kysely.MysqlDialect({ pool: lender as MysqlPool });
}

const isLoopback = ({ hostname }: URL): boolean => /^(localhost|127(\.\d+){3}|\[::1\]|)$/i.test(hostname);

function connectionFrom(pool: Pool): Promise<Connection> {
  return new Promise((resolve, reject) => {
    pool.getConnection((error, connection) => (error ? reject(error) : resolve(connection as Connection)));
  });
}

/** The driver's advice is about its own options, which a URL spells differently. */
function explained(cause: NodeJS.ErrnoException): Error {
  if (cause.code !== "PUBLIC_KEY_RETRIEVAL_NOT_ALLOWED") return cause;
  const message =
    "MySQL wants this password over a secure connection. Add ?ssl-mode=VERIFY_IDENTITY&ssl-ca=FILE to the URL, " +
    "or on a network that you trust, ?ssl-mode=REQUIRED or ?allowPublicKeyRetrieval=true.";
  return Object.assign(new Error(message, { cause }), { code: cause.code });
}
