import { relative, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { Settings } from "../serve/lifecycle.ts";
import { startServer } from "../serve/server.ts";
import { stopRequested } from "../serve/stop.ts";
import { watchSources } from "./files.ts";
import { LONG_URLS } from "./hop.ts";
import { DevProxy } from "./proxy.ts";
import { startWorker } from "./worker.ts";

const SETTLE_MS = 100;
const INTERRUPTED = 130;

/** Keeps the port open, and runs the app behind it in a new process whenever a source file changes. */
export async function watch(settings: Settings): Promise<number> {
  const proxy = new DevProxy();
  const server = await startServer(proxy.listener, settings.host, settings.port, LONG_URLS);

  let changed: string | undefined;
  let wake = (): void => {};
  let timer: NodeJS.Timeout | undefined;
  watchSources(resolve(settings.file), (path) => {
    proxy.hold();
    changed = path;
    clearTimeout(timer);
    timer = setTimeout(() => wake(), SETTLE_MS);
  });

  let drained: Promise<void> | undefined;
  const stop = stopRequested().then(() => {
    // Unlike death by the signal, an exit takes the worker along.
    process.once("SIGINT", () => process.exit(INTERRUPTED));
    drained = server.drain();
    wake();
  });

  while (!drained) {
    if (changed) console.log(`${relative(".", changed)} changed; restarting.`);
    changed = undefined;
    clearTimeout(timer);
    const worker = startWorker(settings, (outcome) => {
      if (changed || drained) return;
      proxy.release(outcome);
      if (outcome.error === undefined) console.log(`Serving ${settings.file} at ${server.url}`);
      else console.error(`Waiting for a change before trying again. The error is shown on ${server.url}`);
    });
    await new Promise<void>((resolve) => {
      wake = resolve;
    });
    // A worker stops listening at once, so it must first have taken every request that was sent to it.
    await worker.stop(Promise.race([proxy.vacate(), stop]));
  }
  proxy.close();
  await Promise.race([drained, sleep(settings.grace * 1000)]);
  return 0;
}
