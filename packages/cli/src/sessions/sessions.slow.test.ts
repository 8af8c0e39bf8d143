import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { sql } from "kysely";
import { ScreenApp } from "screenapp";
import { p } from "screenapp/html";
import { openDatabase } from "screenapp/stores/sql";
import { afterEach, beforeEach, describe, expect, it, onTestFinished, vi } from "vitest";
import { needs } from "../../../../test/needs.ts";
import { site, useClock } from "../../../session/test/site.ts";
import { installed, startMariadb, startPostgres } from "../../../stores/test/servers.ts";
import { runSessions } from "./index.ts";

// The fixtures were written by CGI::Session 4.48, shortly before this time.
const wait = useClock("2026-12-21T12:20:00Z");
const fixtures = (name) => fileURLToPath(new URL(`../../test/fixtures/${name}`, import.meta.url));
const PLAIN = "09d88c8c4963f241e49be9af2364a744";
const CART = "b07eb3930e3b1fe5ae1d2e9bba573cf5";
const TEXT = "e71d9f9c4984f663f0e44ef3e84b8f14";
const RICH = "0d91000e2c3176b3d631d563317450c6";
const FORM = "f6b9219dc884e5d108563b47a74612aa";
const perlFile = (id) => readFileSync(fixtures(`cgi-session/cgisess_${id}`), "utf8");
const AS_DOCUMENTED = { id: "md5", cookie: { name: "CGISESSID" } };

let folder: string;
let store: string;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "sessions-"));
  store = `file:${folder}/store`;
});
afterEach(() => rmSync(folder, { recursive: true }));

async function run(...args) {
  const said = { stdout: "", stderr: "" };
  const spies = Object.keys(said).map((name) =>
    vi.spyOn(process[name], "write").mockImplementation((text) => {
      said[name] += text;
    }),
  );
  const status = await runSessions(["--store", store, ...args]).finally(() =>
    spies.map((spy) => spy.mockRestore()),
  );
  return { status, ...said };
}
const json = async (...args) => JSON.parse((await run("--json", ...args)).stdout);

function shop(options = {}) {
  const made = site({ store, ...options });
  onTestFinished(() => made.manager.close());
  return made;
}

function perlFolder(files) {
  const path = mkdtempSync(join(folder, "perl-"));
  for (const [id, text] of Object.entries(files)) writeFileSync(join(path, `cgisess_${id}`), text);
  return path;
}

describe("import", () => {
  it("takes over values, times and expiries", async () => {
    expect(await json("import", fixtures("cgi-session"))).toEqual({
      imported: 3,
      unchanged: 0,
      expired: 0,
      skipped: [],
    });
    const after = (seconds) => new Date((1797853187 + seconds) * 1000).toISOString();
    expect(await json("show", CART)).toMatchObject({
      address: "192.0.2.7",
      createdAt: after(0),
      expiresAt: after(630720000),
      keysExpireAt: { note: after(315360000) },
    });
    expect((await json("show", CART)).data).toEqual({
      none: null,
      note: "line one\nline two",
      CART: [
        { itemID: "1001", price: "59.90", name: "Tennis shoe" },
        { itemID: "1002", price: 4, name: "Sock 'pair' \\ two" },
      ],
    });
    expect((await json("show", TEXT)).data).toEqual({
      bytes: "Zoë",
      wide: "Zoë ☺",
      first: ["x", "y"],
      second: ["x", "y"],
    });
    expect((await json("show", PLAIN)).expiresAt).toBeNull();
  });

  it("reads objects, references, booleans and cycles, and leaves code as text", async () => {
    await run("import", fixtures("cgi-session-rich"));
    expect((await json("show", RICH)).data).toEqual({
      loop: { name: "loop", self: "[Circular]" },
      object: { id: 7 },
      flags: [true, false, true],
      refs: [5, 5, [1], [1]],
      latin1: "Zoë",
      numbers: [-3, "1.5", "12345678901234567", "007"],
      code: '@{[ system("id") ]} $x',
      "clé☺": 'a\0b\r\n$@"😀',
    });
    wait(600);
    expect((await json("show", RICH)).data).not.toHaveProperty("object");
    wait(7200);
    expect((await run("show", RICH)).status).toBe(1);
    expect(await json("import", fixtures("cgi-session-rich"))).toMatchObject({ imported: 0, expired: 1 });
  });

  it("lets a visitor with Perl's cookie go on, a week later, and log in again", async () => {
    await run("import", fixtures("cgi-session"));
    wait(7 * 86_400);
    const visitor = shop(AS_DOCUMENTED).browser(`CGISESSID=${PLAIN}`, { url: "https://shop.test/" });
    await visitor.run((session) => session.update("visits", (n) => n + 1));
    await visitor.run((session) => session.regenerate());
    expect(visitor.cookie).not.toContain(PLAIN);
    expect(await visitor.data()).toEqual({ name: "Example Person", visits: 4 });
  });

  it("when repeated, takes what Perl has changed, and undoes neither a change nor a logout", async () => {
    await run("import", fixtures("cgi-session"));
    const { browser } = shop(AS_DOCUMENTED);
    await browser(`CGISESSID=${CART}`).run((session) => session.destroy());
    await browser(`CGISESSID=${TEXT}`).run((session) => session.set("new", 1));
    const used = (id) => perlFile(id).replace(/(ATIME' => )\d+/, "$11797853999");
    const later = perlFolder({
      [CART]: perlFile(CART),
      [TEXT]: used(TEXT),
      [PLAIN]: used(PLAIN).replace("=> 3", "=> 9"),
    });
    expect(await json("import", later)).toMatchObject({ imported: 1, unchanged: 2 });
    const shown = [(await json("show", PLAIN)).data.visits, (await json("show", TEXT)).data.new];
    expect([...shown, (await run("show", CART)).status]).toEqual([9, 1, 1]);
  });

  it("names and skips what it cannot read, imports the rest, and exits with 1", async () => {
    const bad = {
      cut: perlFile(CART).slice(0, 90),
      empty: "",
      storable: "\x05\x0b\x03",
      copy: perlFile(CART),
    };
    const path = perlFolder({ ...bad, 7: perlFile(PLAIN).replace(PLAIN, "7") });
    cpSync(fixtures("cgi-session"), path, { recursive: true });
    mkdirSync(join(path, "cgisess_folder"));
    symlinkSync(join(path, `cgisess_${CART}`), join(path, "cgisess_link"));
    writeFileSync(join(path, "notes.txt"), "not a session");
    const { status, stdout, stderr } = await run("import", path);
    expect([status, stdout]).toEqual([1, "Imported 3 sessions; 0 unchanged, 0 expired, 7 skipped.\n"]);
    for (const name of [...Object.keys(bad), "7", "folder", "link"])
      expect(stderr).toContain(`cgisess_${name}: `);
  });

  it("reads a file that an editor has saved, and Perl's JSON", async () => {
    const record = {
      _SESSION_ID: TEXT,
      _SESSION_CTIME: "1797853187",
      _SESSION_ATIME: 1797853187,
      name: "Zoë",
    };
    const path = perlFolder({ [PLAIN]: `\ufeff${perlFile(PLAIN)}\r\n`, [TEXT]: JSON.stringify(record) });
    expect(await json("import", path, "--idle", "30d", "--user-key", "name")).toMatchObject({ imported: 2 });
    expect(await json("list", "--user", "Zoë")).toMatchObject([{ expiresAt: "2027-01-20T11:39:47.000Z" }]);
  });

  it("reads Windows-1252, and a v-string as it is spelled", async () => {
    await run("import", fixtures("cgi-session-form"));
    expect((await json("show", FORM)).data).toMatchObject({
      name: "“Zoë” €",
      versions: ["v1.22.3", "5.36.0", "v2.0", "v65"],
    });
  });

  it("takes over Data::Session's expiries of keys", async () => {
    const times = "'_SESSION_ATIME' => 1797853187,'_SESSION_CTIME' => 1797853187,'_SESSION_ETIME' => 0";
    const text = `$D = {'_SESSION_ID' => '${PLAIN}',${times},'_SESSION_PTIME' => {'code' => 3600},'code' => 1,'n' => 2};`;
    await run("import", perlFolder({ [PLAIN]: text }));
    expect((await json("show", PLAIN)).data).toEqual({ code: 1, n: 2 });
    wait(3600);
    expect((await json("show", PLAIN)).data).toEqual({ n: 2 });
  });

  it("says how to name a SQLite file", async () => {
    await (await openDatabase(`sqlite:${folder}/perl.db`)).destroy();
    expect((await run("import", `${folder}/perl.db`)).stderr).toContain(`as sqlite:${folder}/perl.db`);
  });

  it("fails on a folder that is missing or holds no sessions", async () => {
    expect(await run("import", join(folder, "none"))).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("no folder"),
    });
    expect((await run("import", perlFolder({}))).stderr).toMatch(/Found no sessions/);
  });
});

describe("an imported session, in a ScreenApp", () => {
  class Members extends ScreenApp {
    checkAuthUser() {
      return false;
    }
    async mainScreen() {
      const names = ["name", "colour", "seats", "code"];
      await this.loadParams(...names);
      return p(`${this.user}: ${names.map((name) => this.params(name).join("+")).join(", ")}.`);
    }
  }

  async function open(realm) {
    const app = Members.app({ store, realm, session: AS_DOCUMENTED });
    const response = await app.request("/", { headers: { cookie: `CGISESSID=${FORM}` } });
    return [response.status, /<p>(ada: .*?)<\/p>/.exec(await response.text())?.[1]];
  }

  it("is logged in to the realm that was named, and has what save_param saved until it expires", async () => {
    await run("import", fixtures("cgi-session-form"), "--user-key", "login", "--realm", "members");
    expect(await open("members")).toEqual([200, "ada: “Zoë” €, red+blue, 2, 1234."]);
    wait(3600);
    expect(await open("members")).toEqual([200, "ada: “Zoë” €, red+blue, 2, ."]);
    expect(await open("admin")).toEqual([401, undefined]);
  });

  it("is logged in to no realm that the visitor named in a saved param", async () => {
    const { stderr } = await run("import", fixtures("cgi-session-form"), "--user-key", "login");
    expect(stderr).toContain("Without --realm");
    expect(await open("admin")).toEqual([401, undefined]);
  });
});

const hasDbFile = spawnSync("perl", ["-MDB_File", "-e1"]).status === 0;
needs(
  hasDbFile,
  "import from a db_file",
  "perl",
)(() => {
  it.each(["db_file", "db_file/cgisess.db"])(
    "names %s for what it is, with a remedy that works",
    async (name) => {
      const { status, stderr } = await run("import", fixtures(name));
      expect([status, stderr]).toEqual([1, expect.stringContaining("is a Berkeley DB file")]);
      const cwd = perlFolder({});
      const [, program] = /perl -MDB_File -e '(.*)' FILE/.exec(stderr);
      execFileSync("perl", ["-MDB_File", "-e", program, fixtures("db_file/cgisess.db")], { cwd });
      expect(await json("import", cwd)).toMatchObject({ imported: 1, skipped: [] });
    },
  );
});

const sqlite = async () => ({ url: `sqlite:${folder}/perl.db`, stop() {} });
for (const [name, found, install, start, type] of [
  ["SQLite", true, "", sqlite, "text"],
  ["PostgreSQL", installed.postgres, "postgresql", startPostgres, "bytea"],
  ["MariaDB", installed.mariadb, "mariadb-server", startMariadb, "text character set latin1"],
]) {
  needs(
    found,
    `import from a table in ${name}`,
    install,
  )(() => {
    it("reads every row, over several pages, with its bytes intact", async () => {
      const server = await start();
      onTestFinished(() => server.stop());
      const database = await openDatabase(server.url);
      await sql`create table sessions (id char(32) primary key, a_session ${sql.raw(type)})`.execute(
        database,
      );
      const ids = Array.from({ length: 210 }, (_, index) => String(index).padStart(32, "0"));
      const rows = ids.map((id) => ({ id, a_session: Buffer.from(perlFile(TEXT).replace(TEXT, id)) }));
      await database
        .insertInto("sessions")
        .values([...rows, { id: CART, a_session: null }])
        .execute();
      await database.destroy();
      store = `sqlite:${folder}/store.db`;
      const skipped = [{ name: `row ${CART}`, reason: "it is empty" }];
      expect(await json("import", server.url)).toMatchObject({ imported: 210, skipped });
      expect((await json("show", ids[209])).data).toMatchObject({ bytes: "Zoë", wide: "Zoë ☺" });
    });
  });
}

describe("the other commands", () => {
  it("list and show sessions by their own expiry, with visitors' text made harmless", async () => {
    const { visitorWith } = shop({ idle: "7d" });
    await visitorWith({ big: 2n, map: new Map([[1, new Set([2])]]), "\x1b[2J": "\x9b2J" }, "ada\x1b[2J");
    wait(2 * 86_400);
    const [{ handle }] = await json("list");
    expect((await json("show", handle)).data).toEqual({ big: "2", map: [[1, [2]]], "\x1b[2J": "\x9b2J" });
    for (const { stdout } of [
      await run("list"),
      await run("show", handle),
      await run("show", handle, "--json"),
    ]) {
      expect(stdout).toContain("ada\\u001b[2J");
      expect(stdout.replaceAll("\n", "")).not.toMatch(/\p{Cc}/u);
    }
  });

  it("revoke by an id that starts with a dash, by user, or all", async () => {
    const id = `-${"a".repeat(42)}`;
    const { visitorWith, manager } = shop();
    await manager.import({ id, createdAt: new Date(), lastUsedAt: new Date(), values: { a: 1 } });
    for (const user of ["ada", "ada", "bob", undefined]) await visitorWith({ a: 1 }, user);
    expect(await json("revoke", id)).toEqual({ revoked: 1, missing: [] });
    expect((await run("revoke", id)).status).toBe(1);
    expect(await json("revoke", "--user", "ada")).toMatchObject({ revoked: 2 });
    expect(await json("revoke", "--all")).toMatchObject({ revoked: 2 });
    expect(await json("list")).toEqual([]);
  });

  it("migrate a SQL store, or only report, and sweep it", async () => {
    expect(await json("migrate")).toEqual({ installed: [], migrations: [] });
    store = `sqlite:${folder}/store.db`;
    expect((await run("migrate", "--status")).stdout).toMatch(/^001-table +pending/);
    expect((await json("migrate")).installed).toContain("001-table");
    expect((await json("migrate")).installed).toEqual([]);
    await shop({ idle: 10 }).visitorWith({ a: 1 });
    wait(11);
    expect(await json("sweep")).toEqual({ removed: 1 });
  });

  it.each([
    [[]],
    [["lst"]],
    [["show"]],
    [["revoke"]],
    [["list", "--all"]],
    [["list", "--x"]],
    [["import", ".", "--realm", "shop"]],
    [["list", "--store="]],
  ])("exit with 2 on %j", async (args) => {
    expect(await run(...args)).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining("--help") });
  });

  it("explain themselves", async () => {
    expect(await run("import", "--help")).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("--user-key"),
    });
  });
});
