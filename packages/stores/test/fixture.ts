import { fileURLToPath } from "node:url";
import type { Store } from "@screenapp/stores";
import { expect } from "vitest";
import { get, keysOf, put } from "./records.ts";

/** What version 0.1 wrote. These files never change; a new format gets a new folder. */
export const fixtures = fileURLToPath(new URL("fixtures/format-1", import.meta.url));

/** Each fixture holds a record without end, one that ends in 2100 and one that ended in 2001. */
export async function expectFixture(store: Store) {
  expect(await keysOf(store)).toEqual(["action:Paid", "session:forever"]);
  expect(await get(store, "session:forever")).toBe("line\né\0😀");
  expect(await store.stat("session:forever")).toMatchObject({ expiresAt: Infinity });
  expect(await store.stat("action:Paid")).toMatchObject({ expiresAt: Date.UTC(2100, 0) });
  await put(store, "action:Paid", "again");
  expect(await get(store, "action:Paid")).toBe("again");
  expect(await store.sweep()).toBe(1);
}
