import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { openStore, ValueTooLargeError } from "@screenapp/stores";
import { CamelCasePlugin, Kysely, PostgresDialect, sql } from "kysely";
import pg from "pg";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { storeContract } from "../../../testing/src/store-contract.ts";
import { useClock } from "../../test/clock.ts";
import { expectFixture, fixtures } from "../../test/fixture.ts";
import { closing, get, keysOf, put, range, tempFolder } from "../../test/records.ts";
import { servers, sqlite } from "../../test/servers.ts";
import { describeServer } from "../../test/suite.ts";
import { openDatabase, sqlStore } from "./index.ts";

const STEPS = ["001-table", "002-expiry-index"];
const applied = async (store) => (await store.migrations.status()).map((step) => step.applied);

async function connect(url: string) {
  const db = await openDatabase(url);
  onTestFinished(() => db.destroy());
  return db;
}

async function restore(url: string, dump: string) {
  const db = await connect(url);
  for (const statement of readFileSync(join(fixtures, dump), "utf8").trim().split(/;$/m)) {
    if (statement) await sql.raw(statement).execute(db);
  }
  await expectFixture(closing(await sqlStore(url, { table: "fixture", install: false })));
}

function onEveryDatabase(server: { url: string }) {
  const open = async (options) => closing(await sqlStore(server.url, options));

  it("reports its migrations without installing them, and installs them once", async () => {
    const store = await open({ table: "by_hand", install: false });
    await expect(store.read("session:a")).rejects.toThrow("Run: screenapp sessions migrate");
    expect(await store.migrations.status()).toEqual(STEPS.map((name) => ({ name, applied: false })));
    expect(await store.migrations.install()).toEqual(STEPS);
    expect(await store.migrations.install()).toEqual([]);
    expect(await applied(store)).toEqual([true, true]);
    await put(store, "session:a");
  });

  it("installs its table when several servers start at once", async () => {
    for (const round of range(3)) {
      const stores = await Promise.all(range(4).map(() => open({ table: `race_${round}` })));
      await Promise.all(stores.map((store, index) => put(store, `session:${index}`)));
      expect(await keysOf(stores[0])).toHaveLength(4);
    }
  });

  it("finishes an install that was cut short, and makes a dropped table again", async () => {
    const db = await connect(server.url);
    await put(await open({ table: "cut" }), "session:a");
    await sql`delete from cut_migrations`.execute(db);
    const store = await open({ table: "cut" });
    expect([await get(store, "session:a"), await applied(store)]).toEqual(["session:a", [true, true]]);
    await sql`drop table cut`.execute(db);
    await expect(store.read("session:a")).rejects.toThrow("does not exist");
    expect(await get(store, "session:a")).toBeUndefined();
  });

  it("leaves alone another table of the same name", async () => {
    const db = await connect(server.url);
    await sql`create table sessions (id varchar(32), a_session text)`.execute(db);
    await expect((await open({ table: "sessions" })).migrations.install()).rejects.toThrow(/version/);
    expect((await db.introspection.getTables()).map(({ name }) => name)).not.toContain("sessions_migrations");
  });

  it("takes table and column names, reserved words too, on the app's own connection", async () => {
    const db = (await connect(server.url)).withPlugin(new CamelCasePlugin());
    const columns = { key: "key", value: "order", version: "rowVersion", expiresAt: "endsAt" };
    const store = await sqlStore(db, { table: "webStore", columns });
    await put(store, "session:a");
    await store.close();
    const query =
      "table=webStore&keyColumn=key&valueColumn=order&versionColumn=rowVersion&expiresAtColumn=endsAt";
    expect(await get(closing(await openStore(`${server.url}?${query}`)), "session:a")).toBe("session:a");
    expect(await db.withoutPlugins().selectFrom("webStore").select("rowVersion").execute()).toHaveLength(1);
  });

  it("gives the app transactions that commit, roll back and take turns", async () => {
    const [db, other] = [await connect(server.url), await connect(server.url)];
    await sql`create table stock (units integer)`.execute(db);
    await db.insertInto("stock").values({ units: 0 }).execute();
    const add = (on, fail) =>
      on.transaction().execute(async (tx) => {
        await sql`update stock set units = units + 1`.execute(tx);
        await sleep(5);
        if (fail) throw new Error("declined");
      });
    await Promise.allSettled(range(12).map((index) => add(index % 2 ? db : other, index < 4)));
    expect(await db.selectFrom("stock").selectAll().execute()).toEqual([{ units: 8 }]);
  });
}

describeServer(sqlite, (server) => {
  onEveryDatabase(server);

  it("waits for a lock without stopping the transaction in this process that holds it", async () => {
    const [db, store] = [await connect(server.url), closing(await sqlStore(server.url))];
    await put(store, "session:a", "old");
    const tx = await db.startTransaction().execute();
    const write = put(store, "session:a", "new");
    await sleep(50);
    await tx.commit().execute();
    await write;
    expect(await get(closing(await sqlStore(server.url)), "session:a")).toBe("new");
  });

  it("goes on after a failed statement, and refuses a parameter that SQLite cannot take", async () => {
    const db = await connect(server.url);
    await sql`create table flags (name text primary key, state integer)`.execute(db);
    const insert = (name, state) => db.insertInto("flags").values({ name, state }).execute();
    await insert("a", true);
    await expect(insert("a", false)).rejects.toThrow("UNIQUE");
    await expect(insert("b", new Date())).rejects.toThrow("SQLite takes only");
    await insert("b", false);
    const rows = await (await connect(server.url))
      .selectFrom("flags")
      .select("state")
      .orderBy("name")
      .execute();
    expect(rows).toEqual([{ state: 1 }, { state: 0 }]);
  });

  it("makes its folder, and keeps its files private", async () => {
    const folder = join(tempFolder(), "new folder");
    await put(closing(await sqlStore(`sqlite:${folder}/store.db`)), "session:a");
    expect(readdirSync(folder).map((name) => statSync(join(folder, name)).mode & 0o777)).toEqual([
      0o600, 0o600, 0o600,
    ]);
  });
});

describeServer(servers.postgres, (server) => {
  onEveryDatabase(server);
  it("opens the table of format 1", () => restore(server.url, "postgres.sql"));

  it("writes in one statement, in a schema of the app's choice", async () => {
    const log = vi.fn();
    const db = new Kysely({
      dialect: new PostgresDialect({ pool: new pg.Pool({ connectionString: server.url }) }),
      log,
    });
    onTestFinished(() => db.destroy());
    await sql`create schema web`.execute(db);
    const store = closing(await sqlStore(db, { table: "web.store" }));
    await store.read("session:a");
    log.mockClear();
    for (const expiresAt of [1, Infinity, Infinity]) await put(store, "session:a", "x", expiresAt);
    const verbs = log.mock.calls.map(([event]) => event.query.sql.split(" ")[0]);
    expect(verbs).toEqual(["select", "insert", "select", "insert", "select", "update"]);
  });

  it("keeps a NUL, which a text column refuses", async () => {
    await expect(sql`select ${"\0"}::text`.execute(await connect(server.url))).rejects.toThrow("0x00");
    const store = closing(await sqlStore(server.url));
    await put(store, "session:nul", "\0");
    expect(await get(store, "session:nul")).toBe("\0");
  });

  it("outlives the server's ending its connections, idle or in a transaction", async () => {
    const url = `${server.url}?application_name=doomed`;
    const [store, db] = [closing(await sqlStore(url)), await connect(url)];
    await put(store, "session:a");
    const doomed = db.transaction().execute(async (tx) => {
      const admin = await connect(server.url);
      await sql`select pg_terminate_backend(pid, 9000) from pg_stat_activity where application_name = 'doomed'`.execute(
        admin,
      );
      await sql`select 1`.execute(tx);
    });
    await expect(doomed).rejects.toThrow();
    expect(await vi.waitFor(() => get(store, "session:a"), 20_000)).toBe("session:a");
  });

  describe("in the standard dialect", () => {
    const open = () => sqlStore(server.url, { table: "plain", dialect: "standard" });
    storeContract(it, open, { advance: useClock() });
  });
});

describeServer(servers.mariadb, (server) => {
  onEveryDatabase(server);
  it("opens the table of format 1", () => restore(server.url, "mysql.sql"));

  it("cannot tell an upsert that lost from one that won, so the store uses none", async () => {
    const db = await connect(server.url);
    await sql`create table upserts (id integer primary key)`.execute(db);
    const upsert = () => sql`insert into upserts values (1) on duplicate key update id = id`.execute(db);
    expect([(await upsert()).numAffectedRows, (await upsert()).numAffectedRows]).toEqual([1n, 1n]);
    const store = closing(await sqlStore(server.url));
    const create = () => store.write("action:once", "same", { expiresAt: Infinity });
    expect([await create(), await create()]).toEqual([true, false]);
  });

  it("keeps keys apart by case, as the server's text would not, whatever its SQL mode", async () => {
    const db = await connect(server.url);
    expect((await sql`select 'a' = 'A' as same`.execute(db)).rows).toEqual([{ same: 1 }]);
    await sql`set global sql_mode = 'NO_BACKSLASH_ESCAPES'`.execute(db);
    const store = closing(await sqlStore(server.url));
    for (const key of ["user:A'\\", "user:a'\\"]) await put(store, key);
    await sql`set global sql_mode = default`.execute(db);
    expect([await get(store, "user:A'\\"), await get(store, "user:a'\\")]).toEqual([
      "user:A'\\",
      "user:a'\\",
    ]);
  });

  it.each([
    ["max_allowed_packet", { table: "roomy" }, 9 * 2 ** 20],
    ["a TEXT column", { table: "narrow", types: { value: "text" } }, 65_536],
  ])("refuses a value past %s, and keeps the old one", async (_, options, size) => {
    const store = closing(await sqlStore(server.url, options));
    await put(store, "session:a", "old");
    await expect(put(store, "session:a", "x".repeat(size))).rejects.toThrow(ValueTooLargeError);
    expect(await get(store, "session:a")).toBe("old");
  });

  it("takes creations, deletes and sweeps of one key at once without an error", async () => {
    const store = closing(await sqlStore(server.url));
    const create = () => store.write("login:hot", "", { expiresAt: 1 });
    const verbs = [create, create, () => store.delete("login:hot"), store.sweep];
    const results = await Promise.allSettled(range(200).map((index) => verbs[index % 4]()));
    expect(results.filter(({ status }) => status === "rejected")).toEqual([]);
  });
});

it.each([{ table: "a; drop table b" }, { table: "a.b.c" }, { columns: { key: 'a"b' } }])(
  "refuses the names %j",
  (options) => expect(sqlStore("sqlite::memory:", options)).rejects.toThrow("letters, digits and _"),
);
