import { withBackEnds } from "@screenapp/stores";
import { readArguments, wholeNumber } from "../arguments.ts";
import { findFile, loadApp } from "../load-app.ts";
import { openBackEnds } from "./back-ends.ts";
import { setDefaults } from "./defaults.ts";
import { startServer } from "./server.ts";

const GRACE_SECONDS = 10;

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
      watch: { type: "boolean" },
      debug: { type: "boolean" },
    },
  });
  const portName = values.port === undefined ? "PORT" : "--port";
  const port = wholeNumber(portName, values.port ?? (process.env.PORT || "3000"), 0, 65535);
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
  if (await server.drain(GRACE_SECONDS * 1000)) return 0;
  console.error(`screenapp: Stopped with requests still open after ${GRACE_SECONDS} seconds.`);
  return 1;
}
