#!/usr/bin/env node
import module from "node:module";
import { CommandError } from "./command-error.ts";
import { exitAfter } from "./exit.ts";

type Command = (args: string[]) => Promise<number>;

// Each command loads only its own code, so that `serve` starts as fast as a bare server.
const commands = new Map<string, () => Promise<Command>>([
  ["new", async () => (await import("./new/new.ts")).runNew],
  ["serve", async () => (await import("./serve/serve.ts")).runServe],
  ["render", async () => (await import("./render.ts")).runRender],
  ["explore", async () => (await import("./explore/explore.ts")).runExplore],
  ["sessions", async () => (await import("./sessions/index.ts")).runSessions],
]);

const isHelp = (arg: string | undefined): boolean => arg === "--help" || arg === "-h";

async function main([name, ...args]: string[]): Promise<number> {
  if (name === "--version" || name === "-v") {
    console.log((await import("./manifest.ts")).ownPackage().manifest.version);
    return 0;
  }
  const isGeneral = name === undefined || name === "help" || isHelp(name);
  const load = commands.get(name ?? "");
  if (!isGeneral && !load) {
    throw CommandError.usage(`No command "${name}". There are: ${[...commands.keys()].join(", ")}.`);
  }
  if (isGeneral || args.some(isHelp)) {
    const help = (await import("./help.ts")).helpFor(isGeneral ? undefined : name);
    if (help) {
      console.log(help);
      return 0;
    }
  }
  return load ? (await load())(args) : 0;
}

// From version 22.8, Node can keep the compiled code of all that a command loads, for the next start.
(module as { enableCompileCache?(): unknown }).enableCompileCache?.();
await exitAfter(main(process.argv.slice(2)));
