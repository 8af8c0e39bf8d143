// Tries each way of removing a record from a file store on a disk that is full, and prints what happened.
import { mkdirSync, readdirSync } from "node:fs";
import { fileStore } from "../src/file/index.ts";

const [disk] = process.argv.slice(2);
const store = fileStore(`${disk}/store`);
const write = (key, expected, expiresAt = Infinity) =>
  store.write(key, "x".repeat(8000), { expected, expiresAt });
const files = () => readdirSync(`${disk}/store/session`).length;

let fillers = 0;
async function onFullDisk(work) {
  try {
    for (;;) mkdirSync(`${disk}/${fillers++}`);
  } catch (error) {
    if (error.code !== "ENOSPC") throw error;
  }
  return [await work().catch((error) => error.code), files()];
}

for (const name of ["deleted", "ended", "kept"]) await write(`session:${name}`);
for (const name of ["a", "b", "c"]) await write(`session:${name}`, undefined, 1);
const { version } = await store.read("session:ended");
const report = {
  write: await onFullDisk(() => write("session:new")),
  delete: await onFullDisk(() => store.delete("session:deleted").then(() => true)),
  staleRemoval: await onFullDisk(() => write("session:kept", version, 0)),
  removal: await onFullDisk(() => write("session:ended", version, 0)),
  sweep: await onFullDisk(() => store.sweep()),
  writeAfter: [await write("session:new").catch((error) => error.code), files()],
};
console.log(JSON.stringify(report));
