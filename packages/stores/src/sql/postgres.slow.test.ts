import { openStore } from "@screenapp/stores";
import { sql } from "kysely";
import { describe, expect, it, onTestFinished } from "vitest";
import { needs } from "../../../../test/needs.ts";
import { storeContract } from "../../../testing/src/store-contract.ts";
import { useAuthority } from "../../test/authority.ts";
import { useClock } from "../../test/clock.ts";
import { outlastLock } from "../../test/locked-table.ts";
import { startPgBouncer } from "../../test/more-servers.ts";
import { programs } from "../../test/programs.ts";
import { closing, get, put, range } from "../../test/records.ts";
import { installed, startPostgres } from "../../test/servers.ts";
import { describeServer } from "../../test/suite.ts";
import { openDatabase } from "./index.ts";

needs(
  installed.postgres && programs.pgbouncer && programs.openssl,
  "PostgreSQL in production",
  "postgresql, openssl and .ci/servers",
)(() => {
  const file = useAuthority();
  async function start() {
    const tls = ["ssl=on", `ssl_cert_file=${file("server.pem")}`, `ssl_key_file=${file("server.key")}`];
    const postgres = await startPostgres(tls.flatMap((setting) => ["-c", setting]));
    const bouncer = await startPgBouncer(postgres);
    const admin = await openDatabase(postgres.url);
    const stop = () => admin.destroy().then(bouncer.stop).then(postgres.stop);
    return { url: postgres.url, bounced: bouncer.url, admin, stop };
  }

  describeServer({ name: "with TLS and PgBouncer", found: true, install: "", start }, (server) => {
    const verified = (ca = "ca.pem") => `${server.url}?sslmode=verify-full&sslrootcert=${file(ca)}`;

    it("connects over TLS, to a server that the named authority vouches for under that name", async () => {
      const store = closing(await openStore(`${verified()}&application_name=secure`));
      await put(store, "session:a");
      const used = sql`select ssl from pg_stat_ssl join pg_stat_activity using (pid) where application_name = 'secure'`;
      expect((await used.execute(server.admin)).rows).toEqual([{ ssl: true }]);
      const read = async (url) => closing(await openStore(url)).read("session:a");
      await expect(read(verified("stranger.pem"))).rejects.toThrow("certificate");
      await expect(read(verified().replace("127.0.0.1", "localhost"))).rejects.toThrow("does not match");
    });

    it("leaves the connections to a primary that has turned read-only", async () => {
      await sql`create database failover`.execute(server.admin);
      const url = server.url.replace(/postgres$/, "failover");
      const [store, db] = [closing(await openStore(url)), await openDatabase(url)];
      onTestFinished(() => db.destroy());
      await put(closing(await openStore(url)), "session:a");
      // A connection keeps the setting that it began with, as it keeps its server when a name is moved.
      const setReadOnly = (value) =>
        sql`alter database failover set default_transaction_read_only = ${sql.raw(value)}`.execute(
          server.admin,
        );
      await setReadOnly("on");
      await expect(put(store, "session:a", "refused")).rejects.toThrow("read-only");
      await Promise.all(range(5).flatMap(() => [store.read("session:a"), sql`select 1`.execute(db)]));
      await setReadOnly("off");
      await put(store, "session:a", "after");
      expect(await get(store, "session:a")).toBe("after");
      const create = () => sql`create table orders (id integer)`.execute(db);
      await expect(create()).rejects.toThrow("read-only");
      await create();
    });

    describe("through PgBouncer", () => {
      storeContract(it, () => openStore(server.bounced), { advance: useClock() });
    });

    it.concurrent.for([
      ["direct", () => server.url],
      ["secure", verified],
      ["bounced", () => server.bounced],
    ])("keeps to its pool while the table is locked, on a %s connection", ([table, url], test) =>
      outlastLock(test, {
        url: url(),
        table,
        admin: server.admin,
        lock: sql`lock table ${sql.id(table)}`,
        waiting: sql`select pid from pg_locks where relation = ${table}::regclass and not granted`,
      }),
    );
  });
});

it.each(["ssl-mode=REQUIRED", "sslMode=require", "tls=true", "sslmode=verify-full&sslcrl=revoked.pem"])(
  "refuses %s, which the driver would pass over",
  (option) =>
    expect(openStore(`postgres://127.0.0.1/shop?${option}`)).rejects.toThrow(/cannot obey .* takes sslmode/),
);
