// Opens and uses the store of each URL in turn, and prints what came of it. Nothing here catches a stray error.
import { setImmediate } from "node:timers/promises";
import { openStore } from "../src/open/open-store.ts";

for (const url of process.argv.slice(2)) {
  let store: Awaited<ReturnType<typeof openStore>> | undefined;
  try {
    store = await openStore(url);
    await store.delete("session:a");
    await store.write("session:a", "é", { expected: undefined, expiresAt: Infinity });
    console.log((await store.read("session:a"))?.value === "é" ? "works" : "GARBLES");
  } catch (error) {
    console.log(`${store ? "fails" : "refused"}: ${(error as Error).message.split("\n")[0]}`);
  }
  await store?.close?.();
  await setImmediate();
}
console.log("still answering");
