import { type FSWatcher, readdirSync, statSync, watch as watchFolder } from "node:fs";
import { dirname, join } from "node:path";
import { packageAround } from "../manifest.ts";

const SOURCE = /\.([cm]?[jt]sx?|css)$/;

const isIgnored = (name: string): boolean => name.startsWith(".") || name === "node_modules";

// A recursive fs.watch would walk node_modules on Linux, so each folder gets its own watcher.
// Folders are watched, not files, because many editors save by renaming a new file over the old one.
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

/** Reports each change to a script or a stylesheet of the package around `file`. */
export function watchSources(file: string, onChange: (path: string) => void): void {
  watchTree(packageAround(file)?.folder ?? dirname(file), new Map(), onChange);
}
