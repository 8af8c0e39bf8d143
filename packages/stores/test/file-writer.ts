import { fileStore } from "../src/file/index.ts";

// Counts up for ever, and prints each number once the store has accepted it.
const store = fileStore(process.argv[2]);
for (;;) {
  const entry = await store.read("session:count");
  const count = Number.parseInt(entry?.value ?? "0", 10) + 1;
  const options = { expected: entry?.version, expiresAt: Infinity };
  if (await store.write("session:count", `${count}`.padEnd(200_000, "."), options)) {
    process.stdout.write(`${count}\n`);
  }
}
