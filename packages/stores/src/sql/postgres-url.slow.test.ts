import { execFile, spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { inspect, promisify } from "node:util";
import { sql } from "kysely";
import { beforeEach, expect, it, onTestFinished, vi } from "vitest";
import { needs } from "../../../../test/needs.ts";
import { useAuthority } from "../../test/authority.ts";
import { startFront } from "../../test/front.ts";
import { programs } from "../../test/programs.ts";
import { findPostgres, installed, startPostgres } from "../../test/servers.ts";
import { describeServer } from "../../test/suite.ts";
import { openDatabase } from "./index.ts";

// Set PSQL to compare with a newer client. Rows that need one are otherwise checked on our side alone.
const psql = process.env.PSQL ?? findPostgres("psql");

const WHO = `select concat_ws(' ', current_user, current_database(), current_setting('cluster_name'),
  coalesce(version, 'plain'), nullif(current_setting('application_name'), 'psql'),
  nullif(current_setting('search_path'), '"$user", public')) as who
  from pg_stat_ssl where pid = pg_backend_pid()`;

const HBA = `local all all trust
hostssl all tls_only all trust
hostnossl all plain_only all trust
hostssl all client all cert
host all scram all scram-sha-256
hostssl all scram_tls all scram-sha-256
host all md5 all md5
host all clear all password
host all test all trust
`;

const SECURE = "test postgres secure TLSv1.3";
const PLAIN = "test postgres secure plain";

/**
 * A URL, and what both clients make of it: who is connected and how, or our words for the refusal.
 * SECURE has TLS and a certificate for 127.0.0.1. BARE has no TLS and is read-only. GONE is a socket that is not there.
 */
const ALIKE = [
  ["test@SECURE/postgres", SECURE],
  ["test@BARE/postgres", "test postgres bare plain"],
  ["tls_only@SECURE/postgres", "tls_only postgres secure TLSv1.3"],
  ["plain_only@SECURE/postgres", "plain_only postgres secure plain"],
  ["scram_tls:wrong@SECURE/postgres", /password authentication failed/],
  ["test@SECURE/postgres?sslmode=disable", PLAIN],
  ["tls_only@SECURE/postgres?sslmode=disable", /no pg_hba.conf entry/],
  ["test@SECURE/postgres?sslmode=disable&ssl=true&sslrootcert=ca.pem", SECURE],
  ["test@SECURE/postgres?sslmode=prefer&sslrootcert=ca.pem", SECURE],
  ["test@SECURE/postgres?sslmode=require&sslrootcert=ca.pem", SECURE],
  ["test@SECURE/postgres?sslmode=verify-ca&sslrootcert=ca.pem", SECURE],
  ["test@SECURE/postgres?sslmode=verify-full&sslrootcert=ca.pem&sslsni=1&gssencmode=disable", SECURE],
  ["test@SECURE/postgres?sslmode=require&sslrootcert=stranger.pem", /sslrootcert=FILE/],
  ["test@SECURE/postgres?sslmode=verify-full", /sslrootcert=FILE/],
  ["test@SECURE/postgres?sslmode=verify-full&sslrootcert=absent.pem", /sslrootcert names cannot be read/],
  [
    "test@SECURE/postgres?sslmode=verify-full&sslrootcert=ca.pem&host=db&hostaddr=127.0.0.1",
    /does not match/,
  ],
  ["test@SECURE/postgres?sslmode=required", /value of sslmode/],
  ["test@BARE/postgres?sslmode=require", /sslmode=disable/],
  ["test@SECURE/postgres?ssl_max_protocol_version=TLSv1.2", "test postgres secure TLSv1.2"],
  [
    "client@SECURE/postgres?sslrootcert=ca.pem&sslcert=client.pem&sslkey=own.key",
    "client postgres secure TLSv1.3",
  ],
  [
    "client@SECURE/postgres?sslrootcert=ca.pem&sslcert=client.pem&sslkey=locked.key&sslpassword=open",
    "client postgres secure TLSv1.3",
  ],
  ["client@SECURE/postgres?sslrootcert=ca.pem&sslcert=server.pem&sslkey=own.key", /certificate's own/],
  ["scram:hunter2@SECURE/postgres?channel_binding=require", "scram postgres secure TLSv1.3"],
  ["scram:hunter2@SECURE/postgres?channel_binding=require&sslmode=disable", /channel_binding=require/],
  ["scram:hunter2@SECURE/postgres?channel_binding=prefer&sslmode=disable", "scram postgres secure plain"],
  ["test@SECURE/postgres?channel_binding=require", /channel_binding=require/],
  ["md5:hunter2@SECURE/postgres?channel_binding=require", /channel_binding=require/],
  ["clear:hunter2@SECURE/postgres?channel_binding=require", /channel_binding=require/],
  ["test@BARE/postgres?channel_binding=require", /does not support SSL/],
  ["test@SECURE/postgres?gssencmode=require", /value of gssencmode/],
  ["test@SECURE/absent?dbname=postgres&connect_timeout=10&keepalives_idle=30", SECURE],
  ["SECURE/postgres?user=md5&password=hunter2", "md5 postgres secure TLSv1.3"],
  ["test@SECURE/a%2Fb%20c", "test a/b c secure TLSv1.3"],
  ["test@SECURE/postgres?application_name=a+b%26c", `${SECURE} a+b&c`],
  ["test@SECURE/postgres?options=-c%20search_path%3Dshop", `${SECURE} shop`],
  ["test@SECURE/postgres?aplication_name=shop", /cannot obey the option aplication_name/],
  ["test@SECURE/postgres?application_name=%zz", /percent-encode/],
  ["test@SECURE/postgres?port=99999", /from 1 to 65535/],
  ["test@SOCKET/postgres?sslmode=require", PLAIN],
  ["/postgres?user=test&host=FOLDER&port=PORT", PLAIN],
  ["test@GONE,SECURE/postgres", SECURE],
  ["test@BARE,SECURE/postgres", "test postgres bare plain"],
  ["test@BARE,SECURE/postgres?target_session_attrs=read-write", SECURE],
  ["test@SECURE,BARE/postgres?target_session_attrs=read-only", "test postgres bare plain"],
  ["test@SECURE,BARE/postgres?target_session_attrs=prefer-standby", SECURE],
  ["test@SECURE,BARE/postgres?target_session_attrs=standby", /No host .* not "standby"/],
  ["test@BARE/postgres?target_session_attrs=read-write", /not "read-write"/],
  ["scram:wrong@SECURE,BARE/postgres", /^password authentication failed/],
  ["test@SECURE/postgres", PLAIN, { PGSSLMODE: "disable" }],
  ["test@SECURE/postgres", SECURE, { PGSSLMODE: "verify-full", PGSSLROOTCERT: "ca.pem" }],
  ["test@SECURE/postgres", /channel_binding=require/, { PGCHANNELBINDING: "require" }],
  ["scram@SECURE/postgres", "scram postgres secure TLSv1.3", { PGPASSWORD: "hunter2" }],
];

const ALIKE_FROM_16 = [
  ["test@SECURE/postgres?sslrootcert=system", SECURE, { SSL_CERT_FILE: "ca.pem" }],
  ["test@SECURE/postgres?sslrootcert=system", /certificate/],
  ["test@SECURE/postgres?sslrootcert=system&sslmode=require", /needs sslmode=verify-full/],
  ["scram:hunter2@SECURE/postgres?require_auth=scram-sha-256", "scram postgres secure TLSv1.3"],
  ["test@SECURE/postgres?require_auth=scram-sha-256", /does not allow "none"/],
  ["md5:hunter2@SECURE/postgres?require_auth=!password", "md5 postgres secure TLSv1.3"],
  ["clear:hunter2@SECURE/postgres?require_auth=!password", /does not allow "password"/],
  ["test@SECURE/postgres?require_auth=md5,!none", /require_auth lists/],
];

/** psql connects, with less of a check than ours. Then come the remedy that we name, and its result. */
const STRICTER = [
  ["test@SECURE/postgres?sslmode=require", "sslmode=no-verify", SECURE],
  ["test@SECURE/postgres?sslmode=prefer", "sslmode=no-verify", SECURE],
  ["test@SECURE/postgres?sslmode=allow", "sslmode=no-verify", SECURE],
  ["test@SECURE/postgres?ssl=true", "sslmode=no-verify", SECURE],
  ["test@BARE/postgres?sslmode=prefer", "sslmode=disable", "test postgres bare plain"],
  [
    "test@SECURE/postgres?sslmode=verify-ca&sslrootcert=ca.pem&host=db&hostaddr=127.0.0.1",
    "sslmode=verify-ca&uselibpqcompat=true",
    SECURE,
  ],
];

/** psql does not know these spellings, which the driver or a hosted database uses. */
const OURS_ALONE = [
  ["test@SECURE/postgres?ssl=false", PLAIN],
  ["test@SECURE/postgres?ssl=0", PLAIN],
  ["test@SECURE/postgres?ssl=no-verify", SECURE],
  ["test@SECURE/postgres?ssl=require", /sslrootcert=FILE/],
  ["test@SECURE/postgres?ssl=0&sslmode=require", /sslrootcert=FILE/],
  ["test@SECURE/postgres?sslmode=require&uselibpqcompat=true", SECURE],
  ["test@SECURE/postgres?sslmode=require&uselibpqcompat=true&sslrootcert=stranger.pem", /certificate/],
  ["test@BARE/postgres?sslmode=prefer&uselibpqcompat=true", /does not support SSL/],
  ["test@SECURE/postgres?options=-c+search_path%3Dshop", `${SECURE} shop`],
  ["test@SECURE/postgres?schema=public&pgbouncer=true&connection_limit=1&statement_timeout=900", SECURE],
  ["test@SECURE/postgres?schema=shop", /search_path/],
];

needs(
  installed.postgres && psql && programs.openssl,
  "a PostgreSQL URL",
  "postgresql and openssl",
)(() => {
  const file = useAuthority();
  async function start() {
    writeFileSync(file("hba.conf"), HBA);
    // psql takes only a key of its own user's.
    for (const args of [["own.key"], ["locked.key", "-aes128", "-passout", "pass:open"]])
      spawnSync("openssl", ["pkey", "-in", "client.key", "-out", ...args], { cwd: file("") });
    const settings = (...list) => list.flatMap((setting) => ["-c", setting]);
    const [secure, bare] = await Promise.all([
      startPostgres([
        ...settings("cluster_name=secure", "ssl=on", `hba_file=${file("hba.conf")}`),
        ...settings(`ssl_cert_file=${file("server.pem")}`, `ssl_key_file=${file("server.key")}`),
        ...settings(`ssl_ca_file=${file("ca.pem")}`, `unix_socket_directories=${file("")}`),
      ]),
      startPostgres(settings("cluster_name=bare", "default_transaction_read_only=on")),
    ]);
    const admin = await openDatabase(secure.url);
    const roles = ["tls_only", "plain_only", "client", "scram", "scram_tls", "clear"];
    const create = (role) => `create role ${role} login password 'hunter2';`;
    await sql
      .raw(`${roles.map(create).join("")} set password_encryption = md5; ${create("md5")}`)
      .execute(admin);
    await sql`create database "a/b c"`.execute(admin);
    await admin.destroy();
    return { secure, bare, stop: async () => void (await Promise.all([secure.stop(), bare.stop()])) };
  }

  describeServer({ name: "beside psql", found: true, install: "", start }, (servers) => {
    const version = Number(/\d+/.exec(spawnSync(psql, ["--version"], { encoding: "utf8" }).stdout)[0]);
    const withFiles = (text) => text.replace(/\w+\.(pem|key)/g, (name) => file(name));
    function expand(short) {
      const { secure, bare } = servers;
      const places = {
        SECURE: `127.0.0.1:${secure.port}`,
        BARE: `127.0.0.1:${bare.port}`,
        SOCKET: `${encodeURIComponent(file(""))}:${secure.port}`,
        GONE: `${encodeURIComponent(file("gone"))}:1`,
        FOLDER: file(""),
        PORT: secure.port,
      };
      return `postgres://${withFiles(short.replace(/SECURE|BARE|SOCKET|GONE|FOLDER|PORT/g, (name) => places[name]))}`;
    }

    beforeEach(() => {
      for (const name of Object.keys(process.env))
        if (/^(PG|SSL_CERT)/.test(name)) vi.stubEnv(name, undefined);
      vi.stubEnv("HOME", file("home"));
    });

    async function ours(short) {
      let db;
      try {
        db = await openDatabase(expand(short));
        return (await sql.raw(WHO).execute(db)).rows[0].who.replace(/ +/g, " ").trim();
      } catch (error) {
        expect(inspect(error, { depth: 9 })).not.toContain("hunter2");
        return error;
      } finally {
        await db?.destroy();
      }
    }

    const theirs = (short) =>
      promisify(execFile)(psql, ["-XwAtc", WHO, expand(short)]).then(
        ({ stdout }) => stdout.trim(),
        () => "refused",
      );

    async function compare([url, expected, variables = {}], withPsql) {
      for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, withFiles(value));
      const isRefused = expected instanceof RegExp;
      if (isRefused) expect((await ours(url)).message).toMatch(expected);
      else expect(await ours(url)).toBe(expected);
      if (withPsql) expect(await theirs(url)).toBe(isRefused ? "refused" : expected);
    }

    it.for(ALIKE)("means the same to both: %s", (row) => compare(row, true));
    it.for(ALIKE_FROM_16)("means the same as from psql 16: %s", (row) => compare(row, version >= 16));
    it.for(OURS_ALONE)("is read, though psql refuses it: %s", async (row) => {
      await compare(row, false);
      expect(await theirs(row[0])).toBe("refused");
    });

    it.for(STRICTER)(
      "keeps checking, and names a remedy that works: %s",
      async ([url, remedy, connected]) => {
        expect(await theirs(url)).not.toBe("refused");
        expect((await ours(url)).message).toContain(remedy);
        expect(await ours(`${url}&${remedy}`)).toBe(connected);
      },
    );

    it("sends no password to a server that require_auth rules out", async () => {
      let sent = "";
      const front = await startFront(servers.secure.port, (accept) =>
        createServer((socket) => accept(socket.on("data", (bytes) => (sent += bytes.toString("latin1"))))),
      );
      onTestFinished(() => front.stop());
      const url = `clear:hunter2@127.0.0.1:${front.port}/postgres?sslmode=disable`;
      expect((await ours(`${url}&require_auth=scram-sha-256`)).message).toContain("does not allow");
      expect(sent).not.toContain("hunter2");
      await ours(url);
      expect(sent).toContain("hunter2");
    });
  });
});
