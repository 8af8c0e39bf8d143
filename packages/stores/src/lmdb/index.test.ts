import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { open } from "lmdb";
import { expect, it } from "vitest";
import { closing, get, keysOf, put, tempFolder } from "../../test/records.ts";
import { lmdbStore } from "./index.ts";

it("makes a private folder, even where its name has a dot", async () => {
  const path = join(tempFolder(), "store.lmdb");
  await put(closing(await lmdbStore(path)), "session:a");
  expect(statSync(path).mode & 0o777).toBe(0o700);
  expect(readdirSync(path).sort()).toEqual(["data.mdb", "lock.mdb"]);
});

it("uses the app's own database, and leaves it open with its other keys", async () => {
  const db = open({ path: join(tempFolder(), "app") });
  await db.put("settings", { theme: "dark" });
  const store = await lmdbStore(db);
  await put(store, "session:a", "é\0😀");
  await put(store, "session:b", "", 1);
  expect([await get(store, "session:a"), await store.sweep(), await keysOf(store)]).toEqual([
    "é\0😀",
    1,
    ["session:a"],
  ]);
  await store.close();
  expect(db.get("settings")).toEqual({ theme: "dark" });
  await db.close();
});
