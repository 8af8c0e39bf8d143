import { inspect } from "node:util";
import { openStore } from "@screenapp/stores";
import { Kysely, MysqlDialect, sql } from "kysely";
import mysql from "mysql2";
import { describe, expect, it, onTestFinished } from "vitest";
import { needs } from "../../../../test/needs.ts";
import { storeContract } from "../../../testing/src/store-contract.ts";
import { useAuthority } from "../../test/authority.ts";
import { useClock } from "../../test/clock.ts";
import { outlastLock } from "../../test/locked-table.ts";
import { startMysql } from "../../test/more-servers.ts";
import { programs } from "../../test/programs.ts";
import { closing, get, put, range } from "../../test/records.ts";
import { describeServer } from "../../test/suite.ts";
import { openDatabase, sqlStore } from "./index.ts";

needs(
  programs.mysqld && programs.openssl,
  "MySQL 8.4",
  "openssl and .ci/servers",
)(() => {
  const file = useAuthority();
  const tlsOf = (name) => ({
    ssl_ca: file("ca.pem"),
    ssl_cert: file(`${name}.pem`),
    ssl_key: file(`${name}.key`),
  });
  async function start() {
    const server = await startMysql(
      Object.entries(tlsOf("server")).map(([name, path]) => `--${name}=${path}`),
    );
    const admin = await openDatabase(server.url);
    return { ...server, admin, stop: () => admin.destroy().then(server.stop) };
  }

  describeServer({ name: "with a private authority", found: true, install: "", start }, (server) => {
    const run = (text) => sql.raw(text).execute(server.admin);
    const shop = (query = "") =>
      `${server.url.replace("root", "shop:hunter2")}?${query.replace(/\w+\.(pem|key)/g, (name) => file(name))}`;

    async function isEncrypted(url) {
      const db = await openDatabase(url);
      try {
        return (await sql`show status like 'Ssl_cipher'`.execute(db)).rows[0].Value !== "";
      } finally {
        await db.destroy();
      }
    }

    async function presenting(settings) {
      const apply = async (values) => {
        for (const [name, path] of Object.entries(values)) await run(`set global ${name} = '${path}'`);
        await run("alter instance reload tls no rollback on error").catch(() => {});
      };
      onTestFinished(() => apply(tlsOf("server")));
      await apply(settings);
    }

    describe("the contract", () => storeContract(it, () => openStore(shop()), { advance: useClock() }));

    it.each([
      "ssl-mode=REQUIRED",
      "sslMode=preferred",
      "sslmode=require",
      "ssl_ca=ca.pem",
      "ssl-mode=VERIFY_CA&ssl-ca=ca.pem",
      "ssl-mode=VERIFY_IDENTITY&ssl-ca=ca.pem",
      'ssl={"rejectUnauthorized":false}',
    ])("uses TLS with %s", async (query) => expect(await isEncrypted(shop(query))).toBe(true));

    it.each(["", "ssl-mode=DISABLED", "ssl=false", "useSSL=false"])("uses none with '%s'", async (query) => {
      expect(await isEncrypted(shop(query))).toBe(false);
    });

    it.each([
      "ssl=true",
      "ssl-mode=VERIFY_IDENTITY",
      "ssl-mode=VERIFY_CA&ssl-ca=stranger.pem",
      "ssl-mode=REQUIRED&ssl-ca=stranger.pem",
    ])("refuses an authority that %s does not trust", (query) =>
      expect(isEncrypted(shop(query))).rejects.toThrow("certificate"),
    );

    it("checks the certificate's name against the URL's host, be that an address", async () => {
      const url = shop("ssl-mode=VERIFY_IDENTITY&ssl-ca=ca.pem");
      const byName = url.replace("127.0.0.1", "localhost");
      await expect(isEncrypted(byName)).rejects.toThrow("does not match");
      await presenting(tlsOf("named"));
      await expect(isEncrypted(url)).rejects.toThrow("does not match");
      expect(await isEncrypted(byName)).toBe(true);
    });

    it("shows a client certificate", async () => {
      await run("create user badge@'127.0.0.1' require x509");
      await run("grant all on test.* to badge@'127.0.0.1'");
      const url = (query) => shop(query).replace("shop:hunter2", "badge");
      await expect(isEncrypted(url("ssl-ca=ca.pem"))).rejects.toThrow("Access denied");
      expect(await isEncrypted(url("ssl-ca=ca.pem&ssl-cert=client.pem&ssl-key=client.key"))).toBe(true);
    });

    it("goes on without TLS only where it is no more than preferred", async () => {
      await presenting({ ssl_ca: "", ssl_cert: "", ssl_key: "" });
      await expect(isEncrypted(shop("ssl-mode=REQUIRED"))).rejects.toThrow("does not support secure");
      expect(await isEncrypted(shop("ssl-mode=PREFERRED"))).toBe(false);
    });

    it("reconnects when the server has turned read-only", async () => {
      const store = closing(await openStore(shop()));
      await Promise.all(range(5).map((index) => put(store, `session:${index}`)));
      const threads = async () =>
        (await run("select id from information_schema.processlist where user = 'shop'")).rows.map(
          (row) => Object.values(row)[0],
        );
      const before = await threads();
      await run("set global read_only = on");
      await expect(put(store, "session:0", "refused")).rejects.toThrow("read-only");
      await run("set global read_only = off");
      await put(store, "session:0", "after");
      expect(before.length).toBeGreaterThan(1);
      await expect
        .poll(async () => (await threads()).filter((id) => before.includes(id)), { timeout: 20_000 })
        .toEqual([]);
    });

    it("commits where autocommit is off, also on the app's own pool", async () => {
      const witness = closing(await sqlStore(server.admin));
      await run("set global init_connect = 'set autocommit = 0'");
      onTestFinished(() => run("set global init_connect = ''"));
      const pool = mysql.createPool({ uri: shop(), allowPublicKeyRetrieval: true });
      const db = new Kysely({ dialect: new MysqlDialect({ pool }) });
      onTestFinished(() => db.destroy());
      for (const [index, source] of [shop(), db].entries()) {
        const [store, key] = [closing(await sqlStore(source)), `user:${index}`];
        await put(store, key, "written");
        expect([await get(witness, key), await get(store, key)]).toEqual(["written", "written"]);
        await put(witness, key, "changed");
        expect(await get(store, key)).toBe("changed");
      }
    });

    it("keeps to its pool while a row is locked", (test) =>
      outlastLock(test, {
        url: shop(),
        table: "locked",
        admin: server.admin,
        lock: sql`select id from locked for update`,
        waiting: sql`select id from information_schema.processlist where info like 'update %locked%'`,
      }));

    it("logs in with a password after a restart, on loopback, and otherwise names the remedy", async () => {
      const store = closing(await openStore(shop()));
      await put(store, "session:restart");
      await server.restart();
      const error = await isEncrypted(shop("allowPublicKeyRetrieval=false")).catch((thrown) => thrown);
      expect(error.message).toContain("Add ?ssl-mode=VERIFY_IDENTITY&ssl-ca=FILE");
      expect(inspect(error, { depth: 9 })).not.toContain("hunter2");
      await put(closing(await openStore(shop())), "session:restart", "again");
      await expect.poll(() => get(store, "session:restart"), { timeout: 20_000 }).toBe("again");
    });
  });
});

it.each([
  ["ssl-mode=SOMETIMES", "must be one of DISABLED"],
  ["ssl-mode=VERIFY_CA", "needs ssl-ca"],
  ["ssl-ca=missing.pem", "ssl-ca names cannot be read (ENOENT)"],
  ["ssl-ca=package.json", "holds no certificate"],
  ["ssl-mode=DISABLED&ssl=true", "both on and off"],
  ["ssl-mode=REQUIRED&sslMode=DISABLED", "twice"],
  ['ssl-mode=REQUIRED&ssl={"ca":""}', "not both"],
  ["useSSL=true", "cannot obey the option useSSL"],
  ["sslaccept=strict", "cannot obey the option sslaccept"],
  ["ssl-mode=REQUIRED&tls-version=TLSv1.3", "cannot obey the option tls-version"],
])("refuses %s", (query, reason) =>
  expect(openStore(`mysql://127.0.0.1/shop?${query}`)).rejects.toThrow(reason),
);
