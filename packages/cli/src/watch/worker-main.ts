// The child process of `serve --watch`. It serves one version of the app, to the proxy alone.
import { exitAfter } from "../exit.ts";
import { openApp, type Settings, serveUntilStopped } from "../serve/lifecycle.ts";
import { type Listener, startServer } from "../serve/server.ts";
import { describeError } from "./describe-error.ts";
import { LONG_URLS, restoreAddresses } from "./hop.ts";
import type { Outcome } from "./worker.ts";

const settings: Settings = JSON.parse(process.argv[2] ?? "");
const report = (outcome: Outcome): Promise<unknown> =>
  new Promise((resolve) => process.send?.(outcome, resolve));

async function work(): Promise<number> {
  const abandon = (): never => process.exit(1);
  process.once("disconnect", abandon);
  const app = await openApp(settings).catch(async (error: unknown) => {
    await report({ error: describeError(error, settings) });
    throw error;
  });
  const listener: Listener = (request, response) => {
    restoreAddresses(request);
    return app(request, response);
  };
  const server = await startServer(listener, "127.0.0.1", 0, LONG_URLS);
  process.off("disconnect", abandon);
  const status = serveUntilStopped(server, settings.grace);
  await report({ url: server.url });
  return status;
}

process.on("uncaughtExceptionMonitor", (error) => {
  // An app that has a handler of its own goes on.
  if (process.listenerCount("uncaughtException") === 0) report({ error: describeError(error, settings) });
});
await exitAfter(work());
