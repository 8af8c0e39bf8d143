import { setTimeout as sleep } from "node:timers/promises";
import { openStore } from "@screenapp/stores";
import { describe, it, vi } from "vitest";
import { needs } from "../../../test/needs.ts";
import { get, put, range } from "../test/records.ts";
import { servers } from "../test/servers.ts";

const soon = <T>(action: () => Promise<T>) => vi.waitFor(action, { timeout: 30_000, interval: 100 });
const forever = { expected: undefined, expiresAt: Infinity };

// Together, since each spends most of its time waiting for a time-out.
describe.concurrent("an outage", () => {
  for (const { name, found, install, start } of Object.values(servers)) {
    const declare = needs(found, name, install);
    declare(() => {
      it("is an error while the server is down or silent, and leaves no trace after", async (test) => {
        const { expect } = test;
        const server = await start();
        test.onTestFinished(() => server.stop());
        const store = await openStore(server.url);
        await soon(() => put(store, "session:a"));

        await server.kill();
        const late = await openStore(server.url);
        for (const each of [store, late]) {
          await expect(each.read("session:a")).rejects.toThrow();
          await expect(each.write("action:down", "", forever)).rejects.toThrow();
        }
        await server.restart();
        await soon(() => put(late, "session:a", "back"));
        expect(await soon(() => get(store, "session:a"))).toBe("back");
        expect(await get(store, "action:down")).toBeUndefined();

        server.pause();
        // Reads take up every connection, so the write after them can only wait.
        const hung = [
          ...range(20).map(() => store.read("session:a")),
          store.write("action:hung", "", forever),
        ];
        const results = await Promise.allSettled(hung);
        server.resume();
        expect(results.map(({ status }) => status)).not.toContain("fulfilled");
        expect(await soon(() => get(store, "session:a"))).toBe("back");
        await sleep(100);
        // Redis and memcached have no queue: the write was on the wire at once.
        if (!/Redis|memcached/.test(name)) expect(await get(store, "action:hung")).toBeUndefined();
        await Promise.all([store.close(), late.close()]);
      }, 120_000);
    });
  }
});
