import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { findProgram } from "../../../test/needs.ts";

/** Where `.ci/servers` installs a program, or else on PATH. */
function findServer(name: string) {
  const cache = process.env.XDG_CACHE_HOME || join(homedir(), ".cache");
  const path = join(cache, "screenapp", "servers", name, "bin", name);
  return existsSync(path) ? path : findProgram(name);
}

export const programs = {
  /** MariaDB installs itself under this name too. */
  get mysqld() {
    const path = findServer("mysqld");
    return path && /Ver (8\.4|9\.)/.test(spawnSync(path, ["--version"], { encoding: "utf8" }).stdout)
      ? path
      : undefined;
  },
  valkey: findServer("valkey-server"),
  weed: findServer("weed"),
  minio: findServer("minio"),
  clamd: findProgram("clamd"),
  pgbouncer: findProgram("pgbouncer"),
  openssl: findProgram("openssl"),
  strace: findProgram("strace"),
};
