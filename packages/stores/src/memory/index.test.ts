import { ValueTooLargeError } from "@screenapp/stores";
import fc from "fast-check";
import { expect, it } from "vitest";
import { useClock } from "../../test/clock.ts";
import { get, keysOf, put, range } from "../../test/records.ts";
import { prefixed } from "../prefixed/index.ts";
import { memoryStore } from "./index.ts";

const advance = useClock();

it("gives up the record used longest ago", async () => {
  const store = memoryStore({ maxRecords: 2 });
  await put(store, "session:a");
  await put(store, "session:b");
  await store.read("session:a");
  await put(store, "session:c");
  expect(await keysOf(store)).toEqual(["session:a", "session:c"]);
});

it("gives up an expired record before a live one", async () => {
  const store = memoryStore({ maxRecords: 3 });
  await put(store, "session:a");
  await put(store, "session:b");
  await put(store, "login:old", "", Date.now() + 1000);
  advance(1000);
  await put(store, "session:c");
  expect(await keysOf(store)).toEqual(["session:a", "session:b", "session:c"]);
});

it.each([
  ["large", "", { maxBytes: 100_000 }, 10_000],
  ["many", "", { maxRecords: 60 }, 1],
  ["prefixed", "superuser:", { maxRecords: 60 }, 1],
])("keeps sessions and action keys through a flood of %s parked values", async (_, prefix, limits, size) => {
  const store = prefix ? prefixed(memoryStore(limits), prefix) : memoryStore(limits);
  for (const index of range(20)) await put(store, `session:${index}`);
  await put(store, "action:paid");
  for (const index of range(500)) await put(store, `parked:${index}`, "x".repeat(size));
  expect(await keysOf(store, "session:")).toHaveLength(20);
  expect(await get(store, "action:paid")).toBeDefined();
  expect(await get(store, "parked:0")).toBeUndefined();
  expect(await get(store, "parked:499")).toBeDefined();
});

it("stays within both limits and keeps the latest write", async () => {
  const write = fc.tuple(fc.constantFrom("session:", "parked:", "x"), fc.nat(6), fc.nat(230));
  const property = fc.asyncProperty(fc.array(write, { maxLength: 40, size: "max" }), async (writes) => {
    const store = memoryStore({ maxRecords: 5, maxBytes: 500 });
    for (const [kind, index, size] of writes) {
      await put(store, kind + index, "x".repeat(size));
      const held: string[] = [];
      for await (const { key, value } of store.scan("")) held.push(key + value);
      expect(held).toContain(kind + index + "x".repeat(size));
      expect(held.length).toBeLessThanOrEqual(5);
      expect(held.join("").length).toBeLessThanOrEqual(500);
    }
  });
  await fc.assert(property, { seed: 3, numRuns: 40 });
});

it("refuses a value that would take over half of it, and keeps the old one", async () => {
  const store = memoryStore({ maxBytes: 1000 });
  await put(store, "session:a", "old");
  await expect(put(store, "session:a", "é".repeat(250))).rejects.toThrow(ValueTooLargeError);
  expect(await get(store, "session:a")).toBe("old");
});

it.each([0, -1, 1.5, Number.NaN])("refuses a limit of %s", (maxRecords) => {
  expect(() => memoryStore({ maxRecords })).toThrow("maxRecords must be a whole number");
});
