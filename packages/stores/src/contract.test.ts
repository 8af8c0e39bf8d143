import { openStore, type Store } from "@screenapp/stores";
import fc from "fast-check";
import { memoryStore } from "screenapp/stores/memory";
import { prefixed } from "screenapp/stores/prefixed";
import { tieredStore } from "screenapp/stores/tiered";
import { describe, expect, it, vi } from "vitest";
import { storeContract } from "../../testing/src/store-contract.ts";
import { useClock } from "../test/clock.ts";
import { closing, get, keysOf, put, range } from "../test/records.ts";
import { installed, type SharedStore, sharedStores, sqlite } from "../test/servers.ts";
import { describeServer } from "../test/suite.ts";

const variant = (
  name: string,
  found: boolean,
  install: string,
  rewrite: (url: string) => string,
): SharedStore => ({
  name,
  found,
  install,
  start: () => sqlite.start().then((file) => ({ ...file, url: rewrite(file.url) })),
});

const odbcToSqlite = variant(
  "ODBC to SQLite",
  installed.odbcSqlite,
  "unixodbc, unixodbc-dev and libsqliteodbc, then .ci/native",
  (url) => `${url.replace("sqlite:", "odbc:Driver=SQLite3;Database=")};SyncPragma=OFF`,
);

// An addon loads only on the Node that it was built for, so a Node with node:sqlite need not have it.
const hasNodeSqlite = Boolean(process.getBuiltinModule("node:sqlite")?.StatementSync.prototype.columns);
const sqliteDrivers = [
  ...(hasNodeSqlite ? [variant("node:sqlite", true, "", (url) => `${url}?driver=node:sqlite`)] : []),
  ...(installed.betterSqlite3 || !hasNodeSqlite
    ? [
        variant(
          "better-sqlite3",
          installed.betterSqlite3,
          ".ci/native",
          (url) => `${url}?driver=better-sqlite3`,
        ),
      ]
    : []),
];

function contract(open: () => Store | Promise<Store>, maxKeyLength?: number) {
  const advance = useClock();
  storeContract(it, open, { advance, maxKeyLength });

  it("agrees with a Map over any run of writes, deletes and waits", async () => {
    const store = closing(await open());
    const step = fc.record({
      verb: fc.constantFrom("write", "write", "create", "stale", "delete", "wait"),
      name: fc.constantFrom("a", "A"),
      value: fc.string({ unit: "binary", maxLength: 8 }),
      life: fc.constantFrom(60_000, 120_000, Infinity),
    });
    let round = 0;
    const property = fc.asyncProperty(fc.array(step, { minLength: 10, maxLength: 20 }), async (steps) => {
      const model = new Map();
      const older = new Map();
      const current = (key) => (model.get(key)?.expiresAt > Date.now() ? model.get(key) : undefined);
      round += 1;
      for (const { verb, name, value, life } of steps) {
        const key = `draft:${round}${name}`;
        const version = (await store.read(key))?.version;
        if (verb === "wait") advance(60_000);
        else if (verb === "delete") await store.delete(key).then(() => model.delete(key));
        else {
          const expected = { write: version, create: undefined, stale: older.get(key) }[verb];
          const expiresAt = Date.now() + life;
          expect(await store.write(key, value, { expected, expiresAt })).toBe(expected === version);
          if (expected === version) model.set(key, { value, expiresAt });
        }
        if (version) older.set(key, version);
        expect(await get(store, key)).toBe(current(key)?.value);
      }
    });
    await fc.assert(property, { seed: 3, numRuns: 5 });
  });

  it("refuses a key outside the contract and an expiry that is no time", async () => {
    const store = closing(await open());
    for (const key of ["a b", "a\r\nb", "é", "k".repeat(201)]) {
      await expect(store.read(key)).rejects.toThrow("printable ASCII");
      await expect(store.delete(key)).rejects.toThrow("printable ASCII");
      await expect(store.write(key, "", { expected: undefined, expiresAt: 1 })).rejects.toThrow(
        "printable ASCII",
      );
    }
    await expect(put(store, "draft:nan", "", Number.NaN)).rejects.toThrow("expiresAt");
  });
}

for (const backEnd of [...sharedStores, odbcToSqlite, ...sqliteDrivers]) {
  describeServer(backEnd, (server) => {
    contract(() => openStore(server.url));
    if (backEnd.name === "memcached") return;

    it("holds 3 MiB", async () => {
      const store = closing(await openStore(server.url));
      await put(store, "parked:large", "x".repeat(3 * 2 ** 20));
      expect((await get(store, "parked:large"))?.length).toBe(3 * 2 ** 20);
    });

    it("tells a record's version and expiry without its value", async () => {
      const store = closing(await openStore(server.url));
      for (const expiresAt of [Date.now() + 60_000, Infinity]) {
        await put(store, "user:stat", "x", expiresAt);
        const { version } = await store.read("user:stat");
        expect(await store.stat("user:stat")).toEqual({ version, expiresAt });
      }
      await put(store, "user:stat", "x", Date.now());
      expect(await store.stat("user:stat")).toBeUndefined();
    });

    if (/files|ODBC/.test(backEnd.name)) return;
    it("lists and sweeps more than a page of records", async () => {
      const store = closing(await openStore(server.url));
      const write = (key) => store.write(key, "", { expected: undefined, expiresAt: Date.now() + 600_000 });
      const keys = range(600).map((index) => `notice:${index}`);
      for (const batch of range(12)) await Promise.all(keys.slice(batch * 50, batch * 50 + 50).map(write));
      expect(await keysOf(store, "notice:")).toEqual(keys.sort());
      if (!store.sweep) return;
      vi.setSystemTime(Date.now() + 600_000);
      expect(await store.sweep()).toBeGreaterThanOrEqual(600);
      expect(await store.sweep()).toBe(0);
    });
  });
}

describe("memory", () => contract(memoryStore));

for (const sharedCache of [false, true]) {
  describe(`tiered, with sharedCache ${sharedCache}`, () => {
    contract(() => tieredStore({ cache: memoryStore(), durable: memoryStore(), sharedCache }));
  });
}

describe("a prefix view", () => contract(() => prefixed(memoryStore(), "shop:"), 195));

describe("the contract suite", () => {
  async function failures(spoil: (store: Store) => Partial<Store>) {
    const tests: [string, () => Promise<void>][] = [];
    const open = () => {
      const store = memoryStore();
      return { ...store, ...spoil(store) };
    };
    storeContract((...test) => tests.push(test), open);
    const results = await Promise.allSettled(tests.map(([, run]) => run()));
    return tests.filter((_, index) => results[index].status === "rejected").map(([name]) => name);
  }

  it("passes a sound store on the real clock", async () => {
    expect(await failures(() => ({}))).toEqual([]);
  });

  it("fails a store that checks and writes in two steps", async () => {
    const failed = await failures((store) => ({
      async write(key, value, { expected, expiresAt }) {
        if ((await store.read(key))?.version !== expected) return false;
        while (!(await store.write(key, value, { expected: (await store.read(key))?.version, expiresAt })));
        return true;
      },
    }));
    expect(failed).toContain("lets one of many racing replacements win");
  });

  it("fails a store that ignores expiry, or one that cuts text at a NUL", async () => {
    const failed = await failures((store) => ({
      write: (key, value, { expected }) =>
        store.write(key, value.split("\0")[0], { expected, expiresAt: Infinity }),
    }));
    expect(failed).toEqual(
      expect.arrayContaining(["treats an expired record as absent", "gives any text back whole"]),
    );
  });
});
