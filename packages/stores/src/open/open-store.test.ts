import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import { inspect } from "node:util";
import { afterAll, expect, it, vi } from "vitest";
import { notLoaded } from "../driver.ts";
import { openStore } from "./open-store.ts";

const folder = mkdtempSync(join(tmpdir(), "screenapp-open-"));
afterAll(() => rmSync(folder, { recursive: true }));
const forever = { expected: undefined, expiresAt: Infinity };

it("loads no driver but the one that it needs", async () => {
  const loaded = vi.fn(() => ({}));
  const drivers = ["kysely", "redis", "lmdb", "memcache-client"];
  for (const name of drivers) vi.doMock(name, loaded);
  await openStore("memory:");
  await openStore(`file:${folder}/unused`);
  for (const name of drivers) vi.doUnmock(name);
  expect(loaded).not.toHaveBeenCalled();
});

it.each(
  ["file", "lmdb", "sqlite"].flatMap((scheme) => [
    [scheme, "relative", (path) => relative(".", path)],
    [scheme, "absolute", (path) => path],
    [scheme, "URL", (path) => pathToFileURL(path).href.slice("file:".length)],
  ]),
)("opens %s: with a path in %s form", async (scheme, form, spell) => {
  const path = join(folder, `${scheme} ${form} é 100%`);
  const store = await openStore(`${scheme}:${spell(path)}`);
  await store.write("session:a", "", forever);
  await store.close();
  expect(existsSync(path)).toBe(true);
});

it("passes options to the store", async () => {
  for (const url of [" MEMORY:?maxRecords=1\n", `file:${folder}/capped?maxFiles=1`]) {
    const store = await openStore(url);
    for (const key of ["session:a", "session:b"]) await store.write(key, key, forever);
    expect([await store.read("session:a"), (await store.read("session:b"))?.value]).toEqual([
      undefined,
      "session:b",
    ]);
  }
});

it("opens a prefix view that keeps its store's migrations", async () => {
  const url = `sqlite:${folder}/shared.db`;
  const [view, whole] = [await openStore(`${url}?prefix=shop:`), await openStore(url)];
  await view.write("session:a", "cart", forever);
  expect((await whole.read("shop:session:a"))?.value).toBe("cart");
  expect(await view.migrations.install()).toEqual([]);
  await Promise.all([view.close(), whole.close()]);
});

it.each([
  ["mongodb://me:hunter2@localhost/db", 'no store for "mongodb:"'],
  ["hunter2", "A store URL starts with memory:"],
  ["file:", "needs a directory"],
  ["sqlite:", "sqlite:path"],
  ["sqlite::memory:?driver=sqlite3", "not one of: libsql"],
  ["memory:?max=1", "only these options: prefix, maxRecords, maxBytes"],
  ["memory:?maxBytes=1MB", "maxBytes must be a whole number"],
  ["memory:?prefix=a b", "prefix is printable ASCII"],
  ["postgres://me:hunter2@localhost/db?install=no", "install must be true or false"],
  ["postgres://me:hunter2/x@localhost/db", "percent-encode"],
  ["mysql://me:hunter2#x@localhost/db", "percent-encode"],
  ["redis://:hunter2%@localhost", "percent-encode"],
  ["redis://:hunter2?x@localhost", "percent-encode"],
  ["redis://:hunter2@localhost?clutser=true", "cluster=true"],
  ["redis://:hunter2@localhost/first", "database number"],
  ["memcached://me:hunter2@localhost", "nothing else"],
  ["memcached://one,two", "one host"],
  ["odbc:hunter2", "DSN=name"],
  ["tiered:?cache=redis://:hunter2@localhost", "cache=URL&durable=URL"],
  ["tiered:?cache=memory:&durable=memcached://localhost", "stat(key)"],
])("refuses %s, saying why and showing no password", async (url, reason) => {
  const error = await openStore(url).catch((thrown) => thrown);
  expect(error.message).toContain(reason);
  expect(inspect(error, { depth: 9 })).not.toContain("hunter2");
});

it("names the package to install when a driver is missing", async () => {
  const load = async () => createRequire(import.meta.url)("absent-driver");
  await expect(load().catch(notLoaded("absent-driver"))).rejects.toThrow(
    "not installed. Run: npm install absent-driver",
  );
});
