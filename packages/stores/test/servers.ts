import { execFile, spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import { findProgram } from "../../../test/needs.ts";
import { account, type Daemon, freePort, serverFolder, startDaemon } from "./daemon.ts";

export interface Server extends Daemon {
  url: string;
}

const run = promisify(execFile);

export function findPostgres(name: string) {
  const root = "/usr/lib/postgresql";
  const versions = existsSync(root) ? readdirSync(root).sort((a, b) => Number(b) - Number(a)) : [];
  return versions.map((version) => join(root, version, "bin", name)).find(existsSync) ?? findProgram(name);
}

function loads(use: (require: NodeJS.Require) => unknown) {
  try {
    use(createRequire(import.meta.url));
    return true;
  } catch {
    return false;
  }
}

const odbcDrivers = () => spawnSync("odbcinst", ["-q", "-d"], { encoding: "utf8" }).stdout ?? "";
const hasOdbc = (driver: string) => odbcDrivers().includes(`[${driver}]`) && loads((need) => need("odbc"));

/** Whether each server, or native driver, is there to be tested. */
export const installed = {
  postgres: Boolean(findPostgres("initdb")),
  mariadb: Boolean(findProgram("mariadbd") && findProgram("mariadb-install-db")),
  redis: Boolean(findProgram("redis-server") && findProgram("redis-cli")),
  memcached: Boolean(findProgram("memcached")),
  get odbcSqlite() {
    return hasOdbc("SQLite3");
  },
  get odbcPostgres() {
    return installed.postgres && hasOdbc("PostgreSQL Unicode");
  },
  get betterSqlite3() {
    return loads((need) => new (need("better-sqlite3"))(":memory:").close());
  },
};

export async function startPostgres(more: string[] = []): Promise<Server> {
  const folder = serverFolder();
  const setUp = ["-D", "data", "-U", "test", "-A", "trust", "-E", "UTF8", "--locale=C", "--no-sync"];
  await run(findPostgres("initdb") as string, setUp, { cwd: folder, ...account });
  const daemon = await startDaemon({
    program: findPostgres("postgres") as string,
    folder,
    args: (port) => [
      "-D",
      "data",
      "-h",
      "127.0.0.1",
      "-p",
      `${port}`,
      "-k",
      "",
      "-F",
      "-c",
      "lc_messages=C",
      ...more,
    ],
    ready: /ready to accept connections/,
    killSignal: "SIGQUIT",
  });
  return { ...daemon, url: `postgres://test@127.0.0.1:${daemon.port}/postgres` };
}

export async function startMariadb(): Promise<Server> {
  const folder = serverFolder();
  const common = [
    "--no-defaults",
    `--datadir=${folder}/data`,
    `--tmpdir=${folder}`,
    "--innodb-log-file-size=16M",
  ];
  const quick = [
    "--innodb-flush-log-at-trx-commit=2",
    "--innodb-buffer-pool-size=32M",
    "--skip-name-resolve",
  ];
  const setUp = [...common, ...quick, "--auth-root-authentication-method=normal", "--skip-test-db"];
  await run(findProgram("mariadb-install-db") as string, setUp, { cwd: folder, ...account });
  writeFileSync(join(folder, "init.sql"), "create database if not exists test;\n", { mode: 0o644 });
  const files = [`--socket=${folder}/socket`, `--init-file=${folder}/init.sql`];
  const daemon = await startDaemon({
    program: findProgram("mariadbd") as string,
    folder,
    args: (port) => [...common, ...quick, ...files, "--bind-address=127.0.0.1", `--port=${port}`],
    ready: /ready for connections/,
  });
  return { ...daemon, url: `mysql://root@127.0.0.1:${daemon.port}/test` };
}

/** Its records survive `kill()` and `restart()`. */
export async function startRedis(more: () => Promise<string[]> = async () => []): Promise<Server> {
  const durable = ["--save", "", "--appendonly", "yes", "--appendfsync", "no"];
  const daemon = await startDaemon({
    program: findProgram("redis-server") as string,
    folder: serverFolder(),
    args: async (port) => ["--bind", "127.0.0.1", "--port", `${port}`, ...durable, ...(await more())],
    ready: /Ready to accept connections/,
  });
  return { ...daemon, url: `redis://127.0.0.1:${daemon.port}` };
}

export const redisCli = async (port: number, ...command: (string | number)[]) =>
  (await run(findProgram("redis-cli") as string, ["-h", "127.0.0.1", "-p", port, ...command].map(String)))
    .stdout;

/** Three masters. `kill()` and the rest act on all of them. */
export async function startRedisCluster(): Promise<Server & { nodes: Server[] }> {
  const buses: number[] = [];
  const nodes = await Promise.all(
    [0, 1, 2].map((index) =>
      startRedis(async () => {
        buses[index] = await freePort();
        return ["--cluster-enabled", "yes", "--cluster-port", `${buses[index]}`];
      }),
    ),
  );
  const { port, url } = nodes[0];
  for (const [index, node] of nodes.entries()) {
    await redisCli(node.port, "cluster", "set-config-epoch", index + 1);
    await redisCli(node.port, "cluster", "addslotsrange", index * 5462, Math.min(index * 5462 + 5461, 16383));
  }
  for (const index of [1, 2]) {
    await redisCli(port, "cluster", "meet", "127.0.0.1", nodes[index].port, buses[index]);
  }
  const formed = async () => {
    for (const node of nodes) {
      while (!(await redisCli(node.port, "cluster", "info")).includes("cluster_state:ok")) await sleep(100);
    }
  };
  const onAll = (verb: "stop" | "kill" | "restart" | "pause" | "resume") => async () => {
    await Promise.all(nodes.map((node) => node[verb]()));
  };
  await formed();
  return {
    url: `${url}?cluster=true`,
    port,
    nodes,
    stop: onAll("stop"),
    kill: onAll("kill"),
    restart: () => onAll("restart")().then(formed),
    pause: onAll("pause"),
    resume: onAll("resume"),
  };
}

export async function startMemcached(): Promise<Server> {
  const daemon = await startDaemon({
    program: findProgram("memcached") as string,
    folder: serverFolder(),
    args: (port) => ["-l", "127.0.0.1", "-p", `${port}`, "-U", "0", "-t", "1", "-vv"],
    ready: /server listening/,
  });
  return { ...daemon, url: `memcached://127.0.0.1:${daemon.port}` };
}

export async function startOdbcPostgres(): Promise<Server> {
  const server = await startPostgres();
  const address = `Servername=127.0.0.1;Port=${server.port};Database=postgres;UID=test`;
  return { ...server, url: `odbc:Driver={PostgreSQL Unicode};${address};CommLog=0` };
}

const onDisk = (scheme: string) => async () => {
  const folder = mkdtempSync(join(tmpdir(), "screenapp-store-"));
  return {
    url: scheme + join(folder, "store"),
    stop: async () => rmSync(folder, { recursive: true, force: true }),
  };
};

export interface SharedStore<T = { url: string; stop(): Promise<void> }> {
  name: string;
  found: boolean;
  /** What to install where it is not found. */
  install: string;
  start(): Promise<T>;
}

function shared<T>(name: string, start: () => Promise<T>, found = true, install = ""): SharedStore<T> {
  return { name, start, found, install };
}

export const servers = {
  postgres: shared("PostgreSQL", startPostgres, installed.postgres, "postgresql"),
  mariadb: shared("MariaDB", startMariadb, installed.mariadb, "mariadb-server"),
  redis: shared("Redis", () => startRedis(), installed.redis, "redis-server"),
  redisCluster: shared("Redis Cluster", startRedisCluster, installed.redis, "redis-server"),
  memcached: shared("memcached", startMemcached, installed.memcached, "memcached"),
  odbc: shared(
    "ODBC to PostgreSQL",
    startOdbcPostgres,
    installed.odbcPostgres,
    "postgresql, unixodbc, unixodbc-dev and odbc-postgresql, then .ci/native",
  ),
};

export const sqlite = shared("SQLite", onDisk("sqlite:"));

/** Every store that two processes can share. Use as `needs(found, name, install)(() => { ... })`. */
export const sharedStores: SharedStore[] = [
  shared("files", onDisk("file:")),
  shared("LMDB", onDisk("lmdb:")),
  sqlite,
  ...Object.values(servers),
];
