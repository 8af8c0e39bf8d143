import { readArguments, wholeNumber } from "../arguments.ts";
import { findFile } from "../load-app.ts";
import { openApp, serveUntilStopped } from "./lifecycle.ts";
import { startServer } from "./server.ts";

const GRACE_SECONDS = "10";
const MOST_GRACE_SECONDS = 86_400;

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
  findFile(file);
  const settings = { file, host: values.host || "127.0.0.1", port, grace, debug: values.debug ?? false };
  if (values.watch) return (await import("../watch/watch.ts")).watch(settings);

  const server = await startServer(await openApp(settings), settings.host, port);
  const status = serveUntilStopped(server, grace);
  console.log(`Serving ${file} at ${server.url}`);
  return status;
}
