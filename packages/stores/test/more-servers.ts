import { execFile } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { serverFolder, startDaemon } from "./daemon.ts";
import { programs } from "./programs.ts";
import type { Server } from "./servers.ts";

/** MySQL itself. `root` has no password, and `shop` has one in MySQL's default scheme. */
export async function startMysql(more: string[] = []): Promise<Server> {
  const [folder, program] = [serverFolder(), programs.mysqld as string];
  const common = [
    "--no-defaults",
    `--datadir=${folder}/data`,
    `--tmpdir=${folder}`,
    ...(process.getuid?.() === 0 ? ["--user=root"] : []),
    "--skip-log-bin",
    "--skip-name-resolve",
    "--performance-schema=off",
    "--innodb-doublewrite=off",
    "--innodb-flush-method=nosync",
    "--innodb-redo-log-capacity=16M",
    "--innodb-buffer-pool-size=32M",
  ];
  await promisify(execFile)(program, [...common, "--initialize-insecure"]);
  const setUp = [
    "create database if not exists test",
    "create user if not exists root@'127.0.0.1', shop@'127.0.0.1' identified by 'hunter2'",
    "grant all on *.* to root@'127.0.0.1' with grant option",
    "grant all on test.* to shop@'127.0.0.1'",
  ];
  writeFileSync(join(folder, "init.sql"), setUp.map((line) => `${line};\n`).join(""));
  const own = [`--socket=${folder}/socket`, `--init-file=${folder}/init.sql`, "--mysqlx=off"];
  const daemon = await startDaemon({
    program,
    folder,
    asSelf: true,
    args: (port) => [...common, ...own, ...more, "--bind-address=127.0.0.1", `--port=${port}`],
    ready: /ready for connections/,
  });
  return { ...daemon, url: `mysql://root@127.0.0.1:${daemon.port}/test` };
}

export async function startValkey(): Promise<Server> {
  const daemon = await startDaemon({
    program: programs.valkey as string,
    folder: serverFolder(),
    asSelf: true,
    args: (port) => ["--bind", "127.0.0.1", "--port", `${port}`, "--save", ""],
    ready: /Ready to accept connections/,
  });
  return { ...daemon, url: `valkey://127.0.0.1:${daemon.port}` };
}

/** In transaction mode, with room for more connections than a store should ever take. */
export async function startPgBouncer(postgres: Server): Promise<Server> {
  const folder = serverFolder();
  const daemon = await startDaemon({
    program: programs.pgbouncer as string,
    folder,
    args(port) {
      const settings = [
        "[databases]",
        `postgres = host=127.0.0.1 port=${postgres.port} user=test`,
        "[pgbouncer]",
        "listen_addr = 127.0.0.1",
        `listen_port = ${port}`,
        "unix_socket_dir =",
        "auth_type = any",
        "pool_mode = transaction",
        "default_pool_size = 40",
      ];
      writeFileSync(join(folder, "pgbouncer.ini"), `${settings.join("\n")}\n`, { mode: 0o644 });
      return ["pgbouncer.ini"];
    },
    ready: /process up/,
  });
  return { ...daemon, url: `postgres://test@127.0.0.1:${daemon.port}/postgres` };
}
