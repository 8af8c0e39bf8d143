import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Store } from "@screenapp/stores";
import { onTestFinished } from "vitest";

/** Writes over whatever the key holds. */
export async function put(store: Store, key: string, value = key, expiresAt = Infinity) {
  const expected = (await store.read(key))?.version;
  if (!(await store.write(key, value, { expected, expiresAt }))) throw new Error(`${key} was not written`);
}

export const get = async (store: Store, key: string) => (await store.read(key))?.value;

export async function keysOf(store: Store, prefix = "") {
  if (!store.scan) throw new Error("This store cannot list");
  const keys: string[] = [];
  for await (const { key } of store.scan(prefix)) keys.push(key);
  return keys.sort();
}

export const range = (count: number) => Array.from({ length: count }, (_, index) => index);

/** A folder that lasts as long as the test. */
export function tempFolder() {
  const folder = mkdtempSync(join(tmpdir(), "screenapp-store-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Closes the store when the test ends. */
export function closing<T extends Store>(store: T) {
  onTestFinished(() => store.close?.());
  return store;
}
