import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createSecureContext, createServer } from "node:tls";
import { openStore } from "@screenapp/stores";
import { Redis } from "ioredis";
import { createSentinel } from "redis";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { findProgram, needs } from "../../../../test/needs.ts";
import { storeContract } from "../../../testing/src/store-contract.ts";
import { useAuthority } from "../../test/authority.ts";
import { useClock } from "../../test/clock.ts";
import { freePort, serverFolder, startDaemon } from "../../test/daemon.ts";
import { startFront } from "../../test/front.ts";
import { startValkey } from "../../test/more-servers.ts";
import { programs } from "../../test/programs.ts";
import { closing, get, keysOf, put } from "../../test/records.ts";
import { installed, redisCli, servers, startRedis } from "../../test/servers.ts";
import { describeServer } from "../../test/suite.ts";
import { redisStore } from "./index.ts";

const soon = (action) => vi.waitFor(action, { timeout: 40_000, interval: 50 });
const valkey = {
  name: "Valkey",
  found: Boolean(programs.valkey),
  install: ".ci/servers",
  start: startValkey,
};

async function untilTestEnds(starting) {
  const server = await starting;
  onTestFinished(() => server.stop());
  return server;
}

function ioredis(options) {
  const client = new Redis({ host: "127.0.0.1", ...options }).on("error", () => {});
  onTestFinished(() => client.disconnect());
  return client;
}

function whenFull(server) {
  it("at maxmemory removes and renews records, and takes a bounded amount of actions' keys", async () => {
    const [store, admin] = [closing(await openStore(server.url)), ioredis({ port: server.port })];
    await put(store, "session:ended");
    await put(store, "session:used", "then");
    await admin.config("SET", "maxmemory", 1);
    onTestFinished(() => admin.config("SET", "maxmemory", 0));
    await expect(put(store, "session:new")).rejects.toThrow("OOM");
    await expect(put(store, "session:used", "longer")).rejects.toThrow("OOM");
    expect(await get(store, "session:used")).toBe("then");
    await put(store, "session:used", "now!");
    await put(store, "session:ended", "", Date.now() - 1);
    await put(store, "action:first", "x".repeat(600_000));
    await expect(put(store, "action:second", "x".repeat(600_000))).rejects.toThrow("OOM");
    expect([await get(store, "session:used"), await get(store, "session:ended")]).toEqual([
      "now!",
      undefined,
    ]);
  });
}

describeServer(valkey, (server) => {
  describe("the contract", () => storeContract(it, () => openStore(server.url), { advance: useClock() }));
  whenFull(server);
});

describeServer(servers.redis, (server) => {
  whenFull(server);

  describe("through ioredis", () => {
    const open = () => redisStore(ioredis({ port: server.port, keyPrefix: "app[1]:", lazyConnect: true }));
    storeContract(it, open, { advance: useClock() });
  });

  it("counts a write that a client sends twice as one that won", async () => {
    const client = ioredis({ port: server.port });
    const call = client.call.bind(client);
    client.call = (...args) => call(...args).then(() => call(...args));
    const store = await redisStore(client);
    const create = () => store.write("action:twice", "", { expiresAt: Infinity });
    expect([await create(), await create()]).toEqual([true, false]);
  });

  it("leaves no write in the queue of an ioredis client while Redis stays away", async () => {
    const client = ioredis({ port: server.port, retryStrategy: () => 20, maxRetriesPerRequest: null });
    const store = await redisStore(client);
    await server.kill();
    await soon(() => expect(client.status).not.toBe("ready"));
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    const write = store.write("action:late", "", { expiresAt: Infinity });
    vi.advanceTimersByTime(4000).useRealTimers();
    await expect(write).rejects.toThrow("did not answer");
    await server.restart();
    expect(await soon(() => get(store, "action:late"))).toBeUndefined();
  });
});

needs(
  installed.redis && programs.openssl,
  "Redis over TLS",
  "redis-server and openssl",
)(() => {
  const file = useAuthority();

  it("trusts the named authority alone, checks the name, and shows a client certificate", async () => {
    const port = await freePort();
    const files = { "cert-file": "server.pem", "key-file": "server.key", "ca-cert-file": "ca.pem" };
    const tls = Object.entries(files).flatMap(([option, name]) => [`--tls-${option}`, file(name)]);
    await untilTestEnds(startRedis(async () => ["--tls-port", `${port}`, ...tls]));
    const badge = `cert=${file("client.pem")}&key=${file("client.key")}`;
    const write = async (host, query) =>
      put(closing(await openStore(`rediss://${host}:${port}?${query}`)), "session:a");
    await write("127.0.0.1", `ca=${file("ca.pem")}&${badge}`);
    await expect(write("127.0.0.1", `ca=${file("stranger.pem")}&${badge}`)).rejects.toThrow("certificate");
    await expect(write("localhost", `ca=${file("ca.pem")}&${badge}`)).rejects.toThrow("does not match");
    await expect(write("127.0.0.1", `ca=${file("ca.pem")}`)).rejects.toThrow();
  });

  it.each(["rediss:", "valkeys:"])(
    "names the server to a front that routes by SNI, with %s",
    async (scheme) => {
      const server = await untilTestEnds(startRedis());
      const front = await untilTestEnds(routingByName(server.port));
      await put(
        closing(await openStore(`${scheme}//localhost:${front.port}?ca=${file("ca.pem")}`)),
        "session:a",
      );
      expect(await redisCli(server.port, "keys", "*")).toBe("screenapp:session:a\n");
    },
  );

  it("names each node of a cluster as well", async () => {
    const front = await untilTestEnds(routingByName(0));
    const announce = { hostname: "localhost", port: front.port };
    const server = await untilTestEnds(
      startRedis(async () => [
        ...["--cluster-enabled", "yes", "--cluster-port", `${await freePort()}`],
        ...["--cluster-preferred-endpoint-type", "hostname"],
        ...Object.entries(announce).flatMap(([name, value]) => [`--cluster-announce-${name}`, `${value}`]),
      ]),
    );
    front.target = server.port;
    await redisCli(server.port, "cluster", "addslotsrange", 0, 16383);
    const store = closing(
      await openStore(`rediss://localhost:${front.port}?cluster=true&ca=${file("ca.pem")}`),
    );
    await soon(() => put(store, "session:a"));
    expect(await keysOf(store)).toEqual(["session:a"]);
  });

  /** It has a certificate only for a client that asks for "localhost". */
  function routingByName(port) {
    const context = createSecureContext({
      cert: readFileSync(file("named.pem")),
      key: readFileSync(file("named.key")),
    });
    const SNICallback = (name, done) => done(null, name === "localhost" ? context : undefined);
    return startFront(port, (accept) => createServer({ SNICallback }, accept));
  }
});

needs(
  installed.redis,
  "a Redis failover",
  "redis-server",
)(() => {
  function startSentinel(primary) {
    const folder = serverFolder();
    return startDaemon({
      program: findProgram("redis-server"),
      folder,
      asSelf: true,
      args(port) {
        const watch = [`monitor shop 127.0.0.1 ${primary.port} 1`, "down-after-milliseconds shop 30000"];
        const lines = ["bind 127.0.0.1", `port ${port}`, ...watch.map((line) => `sentinel ${line}`)];
        writeFileSync(join(folder, "sentinel.conf"), lines.join("\n"));
        return ["sentinel.conf", "--sentinel"];
      },
      ready: /\+monitor/,
    });
  }

  it("is followed by the Sentinel clients of redis and ioredis, when the primary dies", async () => {
    const primary = await untilTestEnds(startRedis(async () => ["--repl-diskless-sync-delay", "0"]));
    const replica = await untilTestEnds(
      startRedis(async () => ["--replicaof", "127.0.0.1", `${primary.port}`]),
    );
    await soon(async () => expect(await redisCli(replica.port, "role")).toContain("connected"));
    const sentinel = await untilTestEnds(startSentinel(primary));
    const nodes = [{ host: "127.0.0.1", port: sentinel.port }];
    const client = await createSentinel({ name: "shop", sentinelRootNodes: nodes })
      .on("error", () => {})
      .connect();
    onTestFinished(() => client.destroy());
    const stores = [await redisStore(client), await redisStore(ioredis({ name: "shop", sentinels: nodes }))];
    for (const [index, store] of stores.entries()) await put(store, `session:${index}`, "é😀");
    await soon(async () => expect(await redisCli(replica.port, "dbsize")).toBe("2\n"));
    await soon(async () =>
      expect(await redisCli(sentinel.port, "sentinel", "replicas", "shop")).toMatch(/link-status\nok/),
    );

    // Only now, so that a busy machine is not taken for a dead primary.
    await redisCli(
      sentinel.port,
      "sentinel",
      "set",
      "shop",
      "down-after-milliseconds",
      1000,
      "failover-timeout",
      2000,
    );
    await primary.kill();
    for (const [index, store] of stores.entries()) {
      expect(await soon(() => get(store, `session:${index}`))).toBe("é😀");
      await soon(() => put(store, `session:${index}`, "after"));
      expect(await keysOf(store)).toEqual(["session:0", "session:1"]);
      expect(await redisCli(replica.port, "get", `screenapp:session:${index}`)).toContain("after");
    }
  });

  it("is followed by a URL whose name moves, though the old primary still answers", async () => {
    const [old, next] = await Promise.all([untilTestEnds(startRedis()), untilTestEnds(startRedis())]);
    const front = await untilTestEnds(startFront(old.port));
    const store = closing(await openStore(`redis://127.0.0.1:${front.port}`));
    await put(store, "session:a");
    await redisCli(old.port, "replicaof", "127.0.0.1", next.port);
    front.target = next.port;
    await expect(put(store, "session:b")).rejects.toThrow("READONLY");
    await put(store, "session:b");
    expect(await redisCli(next.port, "keys", "*")).toBe("screenapp:session:b\n");
  });
});

it.each([
  ["something that is no client", () => redisStore(Promise.resolve({})), "a client from redis or ioredis"],
  [
    "a client of replicas",
    () => redisStore(ioredis({ lazyConnect: true, role: "slave" })),
    "reads from replicas",
  ],
  ["a TLS option without TLS", () => openStore("redis://127.0.0.1?ca=ca.pem"), "starts with rediss:"],
  [
    "a certificate without its key",
    () => openStore("rediss://127.0.0.1?cert=a.pem"),
    "cert and key together",
  ],
])("refuses %s", (_, open, reason) => expect(open()).rejects.toThrow(reason));
