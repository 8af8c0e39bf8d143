import { execFile } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { promisify } from "node:util";
import { describe, expect, it, onTestFinished } from "vitest";
import { needs } from "../../../../test/needs.ts";
import { useAuthority } from "../../test/authority.ts";
import { programs } from "../../test/programs.ts";
import { installed, startMariadb, startMemcached, startPostgres, startRedis } from "../../test/servers.ts";

/** Tries the URLs in a process with a small heap, which must outlive them all. Each has its expected outcome. */
async function expectOutcomes(cases) {
  const trier = ["--max-old-space-size=256", "--import", "tsx", "packages/stores/test/url-trier.ts"];
  const { stdout } = await promisify(execFile)(process.execPath, [...trier, ...cases.map(([url]) => url)]);
  const outcomes = cases.map(([, outcome]) => expect.stringMatching(outcome));
  expect(stdout.trim().split("\n")).toEqual([...outcomes, "still answering"]);
}

async function started(starting) {
  const server = await starting;
  onTestFinished(() => server.stop());
  return server;
}

needs(
  installed.postgres && installed.mariadb && installed.redis && installed.memcached && programs.openssl,
  "no value in a URL ends the process",
  "postgresql, mariadb-server, redis-server, memcached and openssl",
)(() => {
  const file = useAuthority();
  const mismatched = (cert, key) => `${cert}=${file("client.pem")}&${key}=${file("server.key")}`;

  it("on PostgreSQL with TLS", async () => {
    const tls = ["ssl=on", `ssl_cert_file=${file("server.pem")}`, `ssl_key_file=${file("server.key")}`];
    const { url } = await started(startPostgres(tls.flatMap((setting) => ["-c", setting])));
    await expectOutcomes([
      [`${url}?ssl=false`, /^works/],
      [`${url}?ssl=require`, /^fails: .*sslrootcert=FILE/],
      [`${url}?ssl=prefer`, /^fails: .*sslrootcert=FILE/],
      [`${url}?ssl=require&sslrootcert=${file("ca.pem")}`, /^works/],
      [`${url}?ssl=yes`, /^refused: .*value of ssl/],
      [`${url}?${mismatched("sslcert", "sslkey")}`, /^refused: .*certificate's own/],
      [`${url}?port=-1`, /^refused: .*port/],
      [`${url}?statement_timeout=soon`, /^refused: .*whole number/],
      [`${url}?connect_timeout=9999999999&keepalives_idle=9999999999`, /^works/],
      [`${url}?client_encoding=LATIN1`, /^refused: .*UTF8/],
      [url, /^works/],
    ]);
  });

  it("on MariaDB", async () => {
    const { url } = await started(startMariadb());
    const names = "stream isServer typeCast queryFormat authPlugins charset flags timezone pool maxIdle ssl";
    await expectOutcomes([
      ...names
        .split(" ")
        .flatMap((name) => ["x", "-1", "{}"].map((odd) => [`${url}?${name}=${odd}`, /^[a-z]/])),
      [`${url}?ssl-mode=REQUIRED&${mismatched("ssl-cert", "ssl-key")}`, /^refused: .*certificate's own/],
      [url, /^works/],
    ]);
  });

  it("on Redis and memcached, also with each other's port", async () => {
    const [redis, memcached] = [await started(startRedis()), await started(startMemcached())];
    await expectOutcomes([
      [`${redis.url}/99`, /^fails: .*out of range/],
      [`${redis.url}?cluster=true`, /^fails/],
      [redis.url.replace("//", "//shop:wrong@"), /^fails: WRONGPASS/],
      [
        `${redis.url.replace("redis:", "rediss:")}?${mismatched("cert", "key")}`,
        /^refused: .*certificate's own/,
      ],
      [`redis://127.0.0.1:${memcached.port}`, /^fails/],
      [`${memcached.url}?ssl=true`, /^refused/],
      ["memcached://127.0.0.1:99999", /^refused/],
      [redis.url, /^works/],
      [memcached.url, /^works/],
    ]);
  });
});

describe("a store that is closed while it connects to a silent server", () => {
  it.concurrent.for(["mysql", "postgres", "redis", "memcached"])("closes: %s", async (scheme, test) => {
    const silent = createServer((socket) => socket.resume().on("error", () => {})).listen(0, "127.0.0.1");
    test.onTestFinished(() => void silent.close());
    await once(silent, "listening");
    await expectOutcomes([[`${scheme}://127.0.0.1:${silent.address().port}`, /^fails/]]);
  });
});
