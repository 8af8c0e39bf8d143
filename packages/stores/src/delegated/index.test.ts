import { describe, expect, it } from "vitest";
import { storeContract } from "../../../testing/src/store-contract.ts";
import { useClock } from "../../test/clock.ts";
import { closing, put } from "../../test/records.ts";
import { openDatabase } from "../sql/index.ts";
import { type Delegate, delegatedStore } from "./index.ts";

/** An app's own table, with its own queries. */
async function model(): Promise<Delegate> {
  const db = await openDatabase("sqlite::memory:");
  await db.schema
    .createTable("visits")
    .addColumn("key", "text", (column) => column.primaryKey())
    .addColumn("value", "blob")
    .addColumn("version", "text")
    .addColumn("expiresAt", "integer")
    .execute();
  const toRow = (record) => ({ ...record, value: Buffer.from(record.value) });
  const fromRow = (row) => row && { ...row, value: Buffer.from(row.value).toString() };
  const all = db.selectFrom("visits").selectAll();
  const count = async (query) => (await query.returning("key").execute()).length;
  return {
    find: async (key) => fromRow(await all.where("key", "=", key).executeTakeFirst()),
    insert: async (record) => (await count(db.insertInto("visits").orIgnore().values(toRow(record)))) === 1,
    update: async (record, version) =>
      (await count(
        db
          .updateTable("visits")
          .set(toRow(record))
          .where("key", "=", record.key)
          .where("version", "=", version),
      )) === 1,
    remove: (key) => db.deleteFrom("visits").where("key", "=", key).execute(),
    list: async () => (await all.execute()).map(fromRow),
    removeExpired: (now) => count(db.deleteFrom("visits").where("expiresAt", "<=", now)),
  };
}

describe("over an app's own table", () => {
  storeContract(it, async () => delegatedStore(await model()), { advance: useClock() });
});

it("neither lists nor sweeps without the functions for it", async () => {
  const store = delegatedStore({ ...(await model()), list: undefined, removeExpired: undefined });
  expect([store.scan, store.sweep]).toEqual([undefined, undefined]);
});

it("names a missing function", async () => {
  const delegate = { ...(await model()), update: undefined };
  expect(() => delegatedStore(delegate)).toThrow("needs the function update");
});

it("does not take a driver's result object for success", async () => {
  const store = closing(delegatedStore({ ...(await model()), insert: () => ({ count: 0 }) }));
  await expect(put(store, "session:a")).rejects.toThrow("insert must return true or false");
});
