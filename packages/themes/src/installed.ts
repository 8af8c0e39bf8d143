import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

/** Reads a file of a package, by its path within it. */
export type PackageFiles = (path: string) => Buffer<ArrayBuffer>;

/**
 * The app's own copy of an optional package: the one beside ScreenApp, else the working folder's.
 * `oldest` is where its range in `peerDependencies` starts, which not every package manager enforces.
 */
export function installed(name: string, theme: string, oldest: string): PackageFiles {
  const folder = folderOf(name);
  if (folder === undefined)
    throw new Error(
      `${theme}() needs the package "${name}", which is not installed. Run: npm install ${name}`,
    );
  const read: PackageFiles = (path) => readFileSync(join(folder, path));
  const { version } = JSON.parse(read("package.json").toString()) as { version: string };
  if (version.localeCompare(oldest, "en", { numeric: true }) < 0) {
    throw new Error(
      `${theme}() needs ${name} ${oldest} or later, and ${version} is installed. Run: npm install ${name}@${Number.parseInt(oldest, 10)}`,
    );
  }
  return read;
}

function folderOf(name: string): string | undefined {
  for (const from of [import.meta.url, join(process.cwd(), "package.json")]) {
    try {
      return dirname(createRequire(from).resolve(`${name}/package.json`));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "MODULE_NOT_FOUND") throw error;
    }
  }
  return undefined;
}
