import { ValueTooLargeError } from "@screenapp/stores";
import { MemcacheClient } from "memcache-client";
import { expect, it, onTestFinished, vi } from "vitest";
import { closing, get, put } from "../../test/records.ts";
import { servers } from "../../test/servers.ts";
import { describeServer } from "../../test/suite.ts";
import { type MemcachedClient, memcachedStore } from "./index.ts";

const DAY = 86_400_000;

describeServer(servers.memcached, (server) => {
  function connect() {
    const client = new MemcacheClient({ server: `127.0.0.1:${server.port}`, noDelay: true });
    onTestFinished(() => client.shutdown());
    return client;
  }

  it("keeps a record for over 30 days, which memcached would read as a time in 1970", async () => {
    const client = connect();
    await client.set("plain", "x", { lifetime: 31 * 86_400 });
    expect(await client.get("plain")).toBeUndefined();
    const store = await memcachedStore(client);
    for (const days of [29.9999, 30, 31, 36_500]) {
      await put(store, `session:${days}`, "x", Date.now() + days * DAY);
      expect(await get(store, `session:${days}`)).toBe("x");
    }
  });

  it("has memcached drop an expired record", async () => {
    const client = connect();
    await put(await memcachedStore(client), "session:brief", "x", Date.now() - 1);
    await vi.waitFor(async () => expect(await client.get("screenapp:session:brief")).toBeUndefined(), 20_000);
  });

  it("fits the longest key within memcached's 250 bytes", async () => {
    await expect(connect().get("k".repeat(251))).rejects.toThrow("CLIENT_ERROR");
    const store = await memcachedStore(connect());
    await put(store, "k".repeat(200), "x");
    expect(await get(store, "k".repeat(200))).toBe("x");
  });

  it("holds nearly 1 MiB, refuses more and keeps the old value", async () => {
    const store = closing(await memcachedStore(server.url));
    await put(store, "session:big", "x".repeat(1_048_000));
    await expect(put(store, "session:big", "y".repeat(2 ** 20))).rejects.toThrow(ValueTooLargeError);
    await expect(put(store, "session:new", "y".repeat(2 ** 20))).rejects.toThrow(ValueTooLargeError);
    expect((await get(store, "session:big")) === "x".repeat(1_048_000)).toBe(true);
  });

  it("writes with one command, cannot list, and leaves the app's client open", async () => {
    const client = connect();
    const store = await memcachedStore(client);
    const [send, shutdown] = [vi.spyOn(client, "xsend"), vi.spyOn(client, "shutdown")];
    await put(store, "session:one");
    await put(store, "session:one");
    expect(send).toHaveBeenCalledTimes(4);
    expect(store.scan).toBeUndefined();
    await store.close();
    expect(shutdown).not.toHaveBeenCalled();
  });

  it("hands back all 64 bits of a CAS token", async () => {
    const client: MemcachedClient = connect();
    const store = await memcachedStore(client);
    await put(store, "session:token");
    const item = await client.gets("screenapp:session:token");
    expect(item.casUniq).toMatch(/^\d+$/);
    vi.spyOn(client, "gets").mockResolvedValue({ ...item, casUniq: "18446744073709551615" });
    const cas = vi.spyOn(client, "cas");
    await expect(put(store, "session:token")).rejects.toThrow("was not written");
    expect(cas.mock.calls[0][2].casUniq).toBe("18446744073709551615");
  });
});

it("refuses a client that would scatter one key over several servers", async () => {
  const servers = [1, 2].map((port) => ({ server: `127.0.0.1:${port}`, maxConnections: 1 }));
  await expect(memcachedStore(new MemcacheClient({ server: { servers } }))).rejects.toThrow("one server");
});
