import { setTimeout as sleep } from "node:timers/promises";
import { withBackEnds } from "@screenapp/stores";
import { whenIdle } from "screenapp";
import { readArguments, wholeNumber } from "../arguments.ts";
import { findFile, loadApp } from "../load-app.ts";
import { openBackEnds } from "./back-ends.ts";
import { setDefaults } from "./defaults.ts";
import { startServer } from "./server.ts";

const GRACE_SECONDS = "10";
const MOST_GRACE_SECONDS = 86_400;

function stopRequested(): Promise<void> {
  return new Promise((resolve) => {
    // SIGTERM may come twice, since npx passes on its own. A second Ctrl-C does mean "now".
    process.on("SIGTERM", resolve).once("SIGINT", resolve);
    if (process.connected) process.once("disconnect", resolve);
  });
}

export async function runServe(args: string[]): Promise<number> {
  const { subject: file, values } = readArguments(args, {
    command: "serve",
    subject: "FILE",
    options: {
      port: { type: "string" },
      host: { type: "string" },
      grace: { type: "string" },
      watch: { type: "boolean" },
      debug: { type: "boolean" },
    },
  });
  const portName = values.port === undefined ? "PORT" : "--port";
  const port = wholeNumber(portName, values.port ?? (process.env.PORT || "3000"), 0, 65535);
  const grace = wholeNumber("--grace", values.grace ?? GRACE_SECONDS, 1, MOST_GRACE_SECONDS);
  const path = findFile(file);

  if (values.watch) {
    const { watch } = await import("./watch.ts");
    await watch(path, ["serve", ...args.filter((arg) => arg !== "--watch")], stopRequested());
    return 0;
  }

  setDefaults(process.env);
  if (values.debug) process.env.SCREENAPP_DEBUG = "1";
  const [app, backEnds] = await withBackEnds(() => loadApp(file));
  await openBackEnds(backEnds);
  const server = await startServer(app, values.host || "127.0.0.1", port);
  const stop = stopRequested();
  console.log(`Serving ${file} at ${server.url}`);

  await stop;
  const timeIsUp = sleep(grace * 1000, false);
  const endsInTime = (work: Promise<void>) => Promise.race([work.then(() => true), timeIsUp]);
  // In this order, since an open request may yet start long work.
  if (!(await endsInTime(server.drain()))) return giveUp("requests still open", grace);
  if (!(await endsInTime(whenIdle()))) return giveUp("long work or a write to the store unfinished", grace);
  return 0;
}

function giveUp(what: string, seconds: number): number {
  console.error(`screenapp: Stopped with ${what} after ${seconds} seconds. --grace allows more.`);
  return 1;
}
