import { isIP } from "node:net";
import type { Pool, PoolClient } from "pg";
import { LONGEST_TIMER, TIMEOUT_MS } from "../deadline.ts";
import { notLoaded } from "../driver.ts";
import { checkingClient, type LoginConfig, WrongRole } from "./postgres-login.ts";
import { offersNoTls, postgresTls, withTlsRemedy } from "./postgres-tls.ts";
import { type PostgresOptions, readPostgresUrl, readPostgresVariables } from "./postgres-url.ts";

export interface Pools {
  connect(): Promise<PoolClient>;
  end(): Promise<void>;
}

interface Server {
  /** What the certificate must say. */
  name: string;
  /** Where to connect: a name, an address, or the folder of a Unix socket. */
  host: string;
  port: number;
}

const CANNOT_CONNECT_NOW = "57P03";

/**
 * The driver's pool knows one host and one way to reach it, so there is a pool for each that the URL allows.
 * They are tried in libpq's order, but from the host that answered last, so a dead one is waited for once.
 */
export async function openPools(
  url: string,
  longestWait: number | undefined,
  onConnect: (client: PoolClient) => void,
): Promise<Pools> {
  const [own, variables] = [readPostgresUrl(url), readPostgresVariables()];
  const options = { ...variables, ...own };
  const [servers, ways] = [serversOf(options), postgresTls(own, variables)];
  const { default: pg } = await import("pg").catch(notLoaded("pg"));
  const common = { ...settingsOf(options, longestWait), Client: checkingClient(pg.Client, options) };
  const { target_session_attrs: wanted } = options;

  const hosts = (wanted === "prefer-standby" ? ["standby", "any"] : [wanted]).flatMap((role) =>
    servers.map(({ name, host, port }) =>
      // libpq uses no TLS on a Unix socket, whatever the mode.
      (host.startsWith("/") ? [false as const] : ways).map((way) => {
        const ssl = way && { ...way, host: name, ...(!isIP(name) && { servername: name }) };
        const sslnegotiation = (ssl && options.sslnegotiation) || "postgres";
        const config = { ...common, host, port, ssl, sslnegotiation, role } as LoginConfig;
        // Unheard, an idle connection's error ends the process.
        return new pg.Pool(config).on("error", () => {}).on("connect", onConnect);
      }),
    ),
  );
  let latest = 0;

  async function connect(): Promise<PoolClient> {
    const errors: Error[] = [];
    const first = latest;
    for (let turn = 0; turn < hosts.length; turn++) {
      const index = (first + turn) % hosts.length;
      try {
        const client = await connectToHost(hosts[index] as Pool[]);
        latest = index;
        return client;
      } catch (error) {
        if (hosts.length === 1 || !isUnavailable(error as Error)) throw withTlsRemedy(error as Error);
        errors.push(error as Error);
      }
    }
    throw new AggregateError(errors, `No host in the URL will do: ${errors.map(reasonOf).join("; ")}`);
  }

  return { connect, end: async () => void (await Promise.all(hosts.flat().map((pool) => pool.end()))) };
}

/** Where plain text will do, it is used if TLS fails, and then for as long as such a connection is open. */
async function connectToHost([preferred, plain]: Pool[]): Promise<PoolClient> {
  if (plain && plain.totalCount > 0) return plain.connect();
  try {
    return await (preferred as Pool).connect();
  } catch (caught) {
    const error = caught as Error;
    if (!plain || isUnreachable(error) || isPoolFull(error) || error instanceof WrongRole) throw error;
    // After a wrong password over TLS, "no entry for plain text" would mislead.
    return plain.connect().catch((second) => {
      const saysMore = "severity" in error && (error as NodeJS.ErrnoException).code !== "28000";
      throw saysMore || (!offersNoTls(error) && second.code === "28000") ? error : second;
    });
  }
}

const isPoolFull = (error: Error): boolean => error.message === "timeout exceeded when trying to connect";

const isUnreachable = (error: NodeJS.ErrnoException): boolean =>
  error instanceof AggregateError ||
  /^(connect|getaddrinfo)$/.test(error.syscall ?? "") ||
  /connection timeout|timeout expired/.test(error.message);

/** As in libpq, a server that refuses the login ends the search. */
const isUnavailable = (error: NodeJS.ErrnoException): boolean =>
  isUnreachable(error) ||
  error instanceof WrongRole ||
  [CANNOT_CONNECT_NOW, "ECONNRESET"].includes(error.code ?? "") ||
  error.message === "Connection terminated unexpectedly";

const reasonOf = ({ message, code }: NodeJS.ErrnoException): string => message || String(code);

function serversOf(options: PostgresOptions): Server[] {
  const [names, addresses] = [options.host?.split(","), options.hostaddr?.split(",")];
  const ports = (options.port ?? "").split(",");
  const count = (names ?? addresses)?.length ?? 1;
  if ((addresses && addresses.length !== count) || (ports.length > 1 && ports.length !== count))
    throw new TypeError(
      "A PostgreSQL URL needs one port or one for each host, and one hostaddr for each or none.",
    );
  return Array.from({ length: count }, (_, index) => {
    const address = addresses?.[index];
    if (address && !isIP(address))
      throw new TypeError("hostaddr must be an IP address. A name goes in host.");
    const port = ports[ports.length > 1 ? index : 0] || "5432";
    if (!/^\d+$/.test(port) || Number(port) < 1 || Number(port) > 65_535)
      throw new TypeError("A PostgreSQL port is a number from 1 to 65535.");
    const name = names?.[index] || address || "localhost";
    return { name, host: address || name, port: Number(port) };
  });
}

function settingsOf(options: PostgresOptions, longestWait = LONGEST_TIMER): object {
  const number = (name: keyof PostgresOptions, unit = 1): number | undefined =>
    options[name] === undefined ? undefined : Math.min(Number(options[name]) * unit, LONGEST_TIMER);
  // To libpq, 0 means for ever.
  const patience = (number("connect_timeout", 1000) ?? TIMEOUT_MS) || LONGEST_TIMER;
  return {
    user: options.user,
    password: options.password,
    database: options.dbname,
    options: options.options,
    application_name: options.application_name,
    fallback_application_name: options.fallback_application_name,
    statement_timeout: number("statement_timeout"),
    lock_timeout: number("lock_timeout"),
    idle_in_transaction_session_timeout: number("idle_in_transaction_session_timeout"),
    query_timeout: number("query_timeout"),
    max: number("connection_limit"),
    connectionTimeoutMillis: Math.min(patience, longestWait),
    enableChannelBinding: options.channel_binding === "require" || options.channel_binding === "prefer",
    keepAlive: options.keepalives !== "0",
    keepAliveInitialDelayMillis: number("keepalives_idle", 1000),
    allowExitOnIdle: true,
  };
}
