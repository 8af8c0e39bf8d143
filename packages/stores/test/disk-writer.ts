// Writes a session and an action's key to each store, and prints a mark around each write, for strace to see.
import { writeSync } from "node:fs";
import { open } from "lmdb";
import { lmdbStore } from "../src/lmdb/index.ts";
import { openStore } from "../src/open/open-store.ts";

for (const url of process.argv.slice(2)) {
  writeSync(1, `MARK open ${url}\n`);
  const store = await (url.startsWith("own:") ? lmdbStore(open({ path: url.slice(4) })) : openStore(url));
  await store.write("session:first", "", { expected: undefined, expiresAt: Infinity });
  for (const [step, key, expiresAt] of [
    ["claim", "shop:action:a", Infinity],
    ["outcome", "shop:action:a", Infinity],
    ["removal", "shop:action:a", 0],
    ["session", "shop:session:a", Infinity],
  ]) {
    const expected = (await store.read(key))?.version;
    writeSync(1, `MARK ${step} ${url}\n`);
    if (!(await store.write(key, step, { expected, expiresAt }))) throw new Error(`${step} was refused`);
    writeSync(1, `MARK between ${url}\n`);
  }
  await store.close();
}
