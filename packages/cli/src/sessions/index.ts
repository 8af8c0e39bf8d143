import { randomUUID } from "node:crypto";
import { sessions } from "screenapp/session";
import { HELP, type Invocation, readArguments, UsageError } from "./arguments.ts";
import { list, revoke, show, sweep } from "./commands.ts";
import { importSessions } from "./import.ts";
import { migrate } from "./migrate.ts";
import { complain, print } from "./output.ts";

/**
 * Runs `screenapp sessions …` and gives its exit status.
 *
 * @example
 * process.exitCode = await runSessions(["list", "--store", "redis://localhost"]);
 */
export async function runSessions(args: string[]): Promise<number> {
  try {
    const invocation = readArguments(args);
    if (invocation) return await run(invocation);
    print(HELP);
    return 0;
  } catch (error) {
    const isUsage = error instanceof UsageError;
    complain(error instanceof Error ? error.message || error.name : String(error));
    if (isUsage) complain("See screenapp sessions --help.");
    return isUsage ? 2 : 1;
  }
}

async function run(invocation: Invocation): Promise<number> {
  if (invocation.command === "migrate") return migrate(invocation);
  // The app's settings are unknown here, so any id may be one, and each record's own expiry decides.
  const id = { generate: () => randomUUID(), validate: () => true };
  const all = sessions({ store: invocation.store, id, idle: 0, warn: complain });
  try {
    return await { list, show, revoke, sweep, import: importSessions }[invocation.command](all, invocation);
  } finally {
    await all.close();
  }
}
