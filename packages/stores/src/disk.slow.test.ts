import { execFile } from "node:child_process";
import { mkdtempSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { afterAll, beforeAll, expect, it } from "vitest";
import { needs } from "../../../test/needs.ts";
import { programs } from "../test/programs.ts";
import { installed } from "../test/servers.ts";

const drivers = [
  "libsql",
  ...(installed.betterSqlite3 ? ["better-sqlite3"] : []),
  ...(process.getBuiltinModule("node:sqlite")?.StatementSync.prototype.columns ? ["node:sqlite"] : []),
];
const ACTION_STEPS = ["claim", "outcome", "removal"];

// No test can cut the power, so these watch the calls to the kernel that a write waits for.
needs(
  programs.strace,
  "what is on the disk when a write returns",
  "strace",
)(() => {
  let folder: string;
  const steps = new Map<string, string[]>();
  const sqlite = (driver) => `sqlite:${folder}/${driver}/store.db?driver=${driver}`;
  const calls = (step, url) => steps.get(`${step} ${url}`);

  beforeAll(async () => {
    folder = realpathSync(mkdtempSync(join(tmpdir(), "screenapp-disk-")));
    const urls = [
      `file:${folder}/new/files`,
      `lmdb:${folder}/lmdb`,
      `own:${folder}/own`,
      ...drivers.map(sqlite),
    ];
    const watch = "-f -y -z -s 300 --seccomp-bpf -e trace=write,fsync,fdatasync,/^rename -o".split(" ");
    const writer = [process.execPath, "--import", "tsx", "packages/stores/test/disk-writer.ts", ...urls];
    await promisify(execFile)(programs.strace, [...watch, `${folder}/trace`, ...writer]);
    let step: string[] = [];
    for (const line of readFileSync(`${folder}/trace`, "utf8").split("\n")) {
      const mark = /"MARK (.*)\\n"/.exec(line)?.[1];
      const [, verb, path] = /(sync)\(\d+<(.*?)>/.exec(line) ?? /(rename)\w*\(.*"(.*?)"/.exec(line) ?? [];
      if (mark) steps.set(mark, []);
      if (mark) step = steps.get(mark);
      else if (path?.startsWith(folder))
        step.push(`${verb} ${path.replace(folder, "").replace(/[\da-f-]{36,}/g, "*")}`);
    }
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  it("files: an action's record, then its name and every new folder's, and nothing of a session", () => {
    const url = `file:${folder}/new/files`;
    const lock = "rename /new/files/action/*.lock";
    const write = [
      "sync /new/files/action/*.*.tmp/*/record",
      lock,
      "rename /new/files/action/*",
      "sync /new/files/action",
    ];
    expect(calls("claim", url)).toEqual([...write, "sync /new/files", "sync /new", "sync "]);
    expect(calls("outcome", url)).toEqual(write);
    expect(calls("removal", url).at(-1)).toBe("sync /new/files/action");
    expect(calls("session", url)).toEqual([
      "rename /new/files/session/*.lock",
      "rename /new/files/session/*",
    ]);
  });

  it.each(drivers)("SQLite through %s: the log for an action's key, and not for a session", (driver) => {
    expect(calls("open", sqlite(driver))).toEqual(expect.arrayContaining([`sync /${driver}`, "sync "]));
    for (const step of ACTION_STEPS)
      expect(calls(step, sqlite(driver))).toEqual([`sync /${driver}/store.db-wal`]);
    expect(calls("session", sqlite(driver))).toEqual([]);
  });

  it("LMDB: its folder when it opens, and its data for an action's key, in the app's own database too", () => {
    expect(calls("open", `lmdb:${folder}/lmdb`)).toEqual(expect.arrayContaining(["sync /lmdb", "sync "]));
    for (const name of ["lmdb", "own"]) {
      for (const step of ACTION_STEPS)
        expect(calls(step, `${name}:${folder}/${name}`)).toContain(`sync /${name}/data.mdb`);
    }
  });
});
