import { type ChildProcess, fork } from "node:child_process";
import { type FSWatcher, readdirSync, statSync, watch as watchFolder } from "node:fs";
import { dirname, join, relative } from "node:path";
import { packageAround } from "../manifest.ts";

const SOURCE = /\.([cm]?[jt]sx?|css)$/;
const SETTLE_MILLISECONDS = 100;

const isIgnored = (name: string): boolean => name.startsWith(".") || name === "node_modules";

// A recursive fs.watch would walk node_modules on Linux, so each folder gets its own watcher.
function watchTree(folder: string, watchers: Map<string, FSWatcher>, onChange: (path: string) => void): void {
  try {
    watchers.get(folder)?.close();
    const watcher = watchFolder(folder, (event, name) => {
      if (!name || isIgnored(name)) return;
      const path = join(folder, name);
      if (SOURCE.test(name)) onChange(path);
      else if (event === "rename" && statSync(path, { throwIfNoEntry: false })?.isDirectory()) {
        watchTree(path, watchers, onChange);
      }
    });
    watchers.set(
      folder,
      watcher.on("error", () => watcher.close()),
    );
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      if (entry.isDirectory() && !isIgnored(entry.name))
        watchTree(join(folder, entry.name), watchers, onChange);
    }
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code !== "ENOENT") console.error(`screenapp: Not watching ${folder}: ${message}`);
  }
}

/** Runs the command in a child process, and again whenever a source file of the app's package changes. */
export async function watch(file: string, args: string[], stop: Promise<void>): Promise<void> {
  const start = (): { child: ChildProcess; ended: Promise<void> } => {
    const child = fork(process.argv[1] ?? "", args);
    const ended = new Promise<void>((resolve) => {
      child.once("exit", (status) => {
        if (status && !child.killed) console.error("Waiting for a change before trying again.");
        resolve();
      });
    });
    return { child, ended };
  };

  let changed: string | undefined;
  let wake = (): void => {};
  let timer: NodeJS.Timeout | undefined;
  watchTree(packageAround(file)?.folder ?? dirname(file), new Map(), (path) => {
    changed = path;
    clearTimeout(timer);
    timer = setTimeout(() => wake(), SETTLE_MILLISECONDS);
  });

  let isStopping = false;
  stop.then(() => {
    isStopping = true;
    wake();
  });
  while (!isStopping) {
    if (changed) console.log(`${relative(".", changed)} changed; restarting.`);
    const { child, ended } = start();
    await new Promise<void>((resolve) => {
      wake = resolve;
    });
    child.kill("SIGTERM");
    await ended;
  }
}
