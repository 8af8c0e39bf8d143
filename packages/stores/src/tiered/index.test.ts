import { openStore, type Store } from "@screenapp/stores";
import fc from "fast-check";
import { describe, expect, it, vi } from "vitest";
import { storeContract } from "../../../testing/src/store-contract.ts";
import { useClock } from "../../test/clock.ts";
import { closing, get, put, tempFolder } from "../../test/records.ts";
import { servers } from "../../test/servers.ts";
import { describeServer } from "../../test/suite.ts";
import { memoryStore } from "../memory/index.ts";
import { tieredStore } from "./index.ts";

const advance = useClock();
const KEY = "session:a";
const down = () => Promise.reject(new Error("down"));

describe.each([
  ["a cache each", false],
  ["one shared cache", true],
])("two servers with %s", (_, sharedCache) => {
  function setUp(wrap = (store: Store) => store) {
    const [durable, cache] = [memoryStore(), memoryStore()];
    const [one, two] = [cache, sharedCache ? cache : memoryStore()].map((each) =>
      tieredStore({ cache: wrap(each), durable: wrap(durable), sharedCache }),
    );
    return { durable, cache, one, two };
  }

  it("fetch a value from the durable store once", async () => {
    const { durable, one } = setUp();
    await put(one, KEY, "in");
    await get(one, KEY);
    const [read, stat] = [vi.spyOn(durable, "read"), vi.spyOn(durable, "stat")];
    expect(await get(one, KEY)).toBe("in");
    expect(read).not.toHaveBeenCalled();
    expect(stat).toHaveBeenCalledTimes(sharedCache ? 0 : 1);
  });

  it("do not serve a copy past the record's own expiry", async () => {
    const { one, two } = setUp();
    await put(one, KEY, "in", Date.now() + 1000);
    expect(await get(two, KEY)).toBe("in");
    advance(1000);
    expect(await get(two, KEY)).toBeUndefined();
  });

  it("read from the durable store while the cache is down", async () => {
    const { cache, one } = setUp();
    await put(one, KEY, "in");
    Object.assign(cache, { read: down, write: down, delete: down });
    expect(await get(one, KEY)).toBe("in");
  });

  it("never report a delete that the cache could undo", async () => {
    const { cache, one } = setUp();
    await put(one, KEY, "in");
    await get(one, KEY);
    vi.spyOn(cache, "delete").mockImplementationOnce(down);
    const [{ status }] = await Promise.allSettled([one.delete(KEY)]);
    expect([status, await get(one, KEY)]).toEqual(
      sharedCache ? ["rejected", "in"] : ["fulfilled", undefined],
    );
  });

  it("never serve the old record after a change, however the steps interleave", async () => {
    const pauses = fc.array(fc.oneof(fc.nat(3), fc.nat(150)), { minLength: 50, maxLength: 50 });
    const property = fc.asyncProperty(
      pauses,
      fc.boolean(),
      fc.boolean(),
      async (lengths, deletes, evicts) => {
        let step = 0;
        const pause = async () => {
          for (let left = lengths[step++ % lengths.length]; left > 0; left--) await undefined;
        };
        const slow = (store: Store) =>
          Object.fromEntries(
            ["read", "stat", "write", "delete"].map((verb) => [
              verb,
              (...args) =>
                pause()
                  .then(() => store[verb](...args))
                  .finally(pause),
            ]),
          );
        const { durable, cache, one, two } = setUp(slow);
        await put(durable, KEY, "in");
        const { version } = await durable.read(KEY);
        const change = () =>
          deletes ? one.delete(KEY) : one.write(KEY, "out", { expected: version, expiresAt: Infinity });
        const isChanged = async () => expect(await get(two, KEY)).toBe(deletes ? undefined : "out");
        await Promise.all([
          get(two, KEY),
          get(one, KEY).then(() => get(two, KEY)),
          change().then(isChanged),
          evicts && slow(cache).delete(KEY),
        ]);
        await isChanged();
      },
    );
    await fc.assert(property, { seed: 3, numRuns: 400 });
  });
});

it.each([
  [false, undefined],
  [true, "in"],
])(
  "with sharedCache %s, reads %s after a delete behind its back, until the copy ages",
  async (sharedCache, seen) => {
    const durable = memoryStore();
    const store = tieredStore({ cache: memoryStore(), durable, sharedCache, cacheSeconds: 5 });
    await put(store, KEY, "in");
    await get(store, KEY);
    await durable.delete(KEY);
    expect(await get(store, KEY)).toBe(seen);
    advance(5000);
    expect(await get(store, KEY)).toBeUndefined();
  },
);

it("refuses a durable store that cannot tell when a record ends", () => {
  const durable = { ...memoryStore(), stat: undefined };
  expect(() => tieredStore({ cache: memoryStore(), durable })).toThrow("stat(key)");
});

describeServer({ ...servers.memcached, name: "memcached before SQLite" }, (server) => {
  const urlOf = (durable = `sqlite:${tempFolder()}/db`) =>
    `tiered:?${new URLSearchParams({ cache: server.url, durable, sharedCache: "true" })}`;
  storeContract(it, () => openStore(urlOf()), { advance });

  it("serves a value that is too large for the cache", async () => {
    const store = closing(await openStore(urlOf()));
    await put(store, KEY, "x".repeat(2 ** 21));
    for (const _ of [1, 2]) expect((await get(store, KEY))?.length).toBe(2 ** 21);
  });
});
