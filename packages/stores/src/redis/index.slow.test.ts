import { inspect } from "node:util";
import { ValueTooLargeError } from "@screenapp/stores";
import { Cluster } from "ioredis";
import { createClient, createCluster } from "redis";
import { expect, it, onTestFinished, vi } from "vitest";
import { closing, get, keysOf, put, range } from "../../test/records.ts";
import { redisCli, servers } from "../../test/servers.ts";
import { describeServer } from "../../test/suite.ts";
import { redisStore } from "./index.ts";

describeServer(servers.redis, (server) => {
  async function connect() {
    const client = await createClient({ url: server.url })
      .on("error", () => {})
      .connect();
    onTestFinished(() => client.destroy());
    return client;
  }

  it("has Redis expire each record, and keeps clear of the app's own keys", async () => {
    const client = await connect();
    await client.set("session:a", "the app's");
    const store = await redisStore(client);
    await put(store, "session:a", "x", Date.now() + 600_000);
    expect(await client.pTTL("screenapp:session:a")).toSatisfy((left) => left > 500_000 && left <= 600_000);
    await put(store, "session:a", "x", Infinity);
    expect(await client.pTTL("screenapp:session:a")).toBe(-1);
    await store.close();
    expect(await client.get("session:a")).toBe("the app's");
  });

  it("writes with one script call, also when Redis has forgotten the script", async () => {
    const client = await connect();
    const store = await redisStore(client);
    await put(store, "session:one");
    await client.scriptFlush();
    const send = vi.spyOn(client, "sendCommand");
    await put(store, "session:one");
    expect(send.mock.calls.map(([args]) => args[0])).toEqual(["GET", "EVAL"]);
  });

  it("lists each key once, though SCAN gives empty pages and repeats", async () => {
    const client = await connect();
    await client.mSet(range(2000).map((index) => [`other:${index}`, ""]));
    let empty = 0;
    const store = await redisStore({
      async sendCommand(args) {
        const reply = await client.sendCommand(args);
        if (args[0] !== "SCAN") return reply;
        if (reply[1].length === 0) return ++empty && reply;
        return [reply[0], [...reply[1], ...reply[1], "screenapp:user:0"]];
      },
    });
    for (const index of range(3)) await put(store, `user:${index}`);
    expect(await keysOf(store, "user:")).toEqual(["user:0", "user:1", "user:2"]);
    expect(empty).toBeGreaterThan(0);
  });

  it("logs in with the URL's password, picks its database, and shows no password in errors", async () => {
    const commands = ["+get", "+getrange", "+set", "+del", "+eval", "+scan", "+select"];
    await redisCli(server.port, "acl", "setuser", "shop", "on", ">p@ss/word", "~screenapp:*", ...commands);
    const urlWith = (password) => `redis://shop:${encodeURIComponent(password)}@127.0.0.1:${server.port}/2`;
    await put(closing(await redisStore(urlWith("p@ss/word"))), "session:two");
    expect(await redisCli(server.port, "-n", 2, "keys", "*")).toBe("screenapp:session:two\n");
    const error = await get(closing(await redisStore(urlWith("hunter2"))), "session:two").catch((e) => e);
    expect(error.message).toContain("WRONGPASS");
    expect(inspect(error, { depth: 9 })).not.toContain("hunter2");
  });

  it("refuses a value past proto-max-bulk-len, and keeps the old one", async () => {
    await redisCli(server.port, "config", "set", "proto-max-bulk-len", "1mb");
    const store = closing(await redisStore(server.url));
    await put(store, "session:big", "old");
    await expect(put(store, "session:big", "x".repeat(2 ** 21))).rejects.toThrow(ValueTooLargeError);
    expect(await get(store, "session:big")).toBe("old");
  });

  it("takes a write back from the app's client when Redis stays away", async () => {
    const client = await connect();
    const store = await redisStore(client);
    await server.kill();
    await vi.waitFor(() => expect(client.isReady).toBe(false), 20_000);
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    const write = store.write("action:late", "", { expiresAt: Infinity });
    vi.advanceTimersByTime(4000).useRealTimers();
    await expect(write).rejects.toThrow("did not answer");
    await server.restart();
    expect(await vi.waitFor(() => get(store, "action:late"), 30_000)).toBeUndefined();
  });
});

describeServer(servers.redisCluster, (cluster) => {
  const keys = range(30).map((index) => `session:${index}`);

  it("spreads records over the nodes and lists them all, through the app's own client", async () => {
    const client = await createCluster({ rootNodes: [{ url: cluster.nodes[0].url }] }).connect();
    onTestFinished(() => client.destroy());
    const store = await redisStore(client);
    for (const key of keys) await put(store, key);
    expect(await keysOf(store)).toEqual(keys.toSorted());
    for (const { port } of cluster.nodes) expect(Number(await redisCli(port, "dbsize"))).toBeGreaterThan(0);
    expect(await redisCli(cluster.port, "eval", "return 1", 2, "a", "b")).toContain("CROSSSLOT");
  });

  it("does the same through an ioredis cluster, with its key prefix", async () => {
    const client = new Cluster([{ host: "127.0.0.1", port: cluster.port }], { keyPrefix: "io:" });
    onTestFinished(() => client.disconnect());
    const store = await redisStore(client);
    expect(await keysOf(store)).toEqual([]);
    for (const key of keys) await put(store, key);
    expect(await keysOf(store)).toEqual(keys.toSorted());
    for (const key of keys) await store.delete(key);
    expect(await keysOf(store)).toEqual([]);
  });

  it("serves the other nodes' keys when the node in its URL dies", async () => {
    const store = closing(await redisStore(cluster.url));
    for (const key of keys) await put(store, key);
    const lost = Number(await redisCli(cluster.port, "dbsize"));
    await cluster.nodes[0].kill();
    const values = [];
    for (const key of keys) values.push(await get(store, key).catch(() => "error"));
    expect(values.filter((value) => value === "error")).toHaveLength(lost);
    expect(values).not.toContain(undefined);
  });
});
