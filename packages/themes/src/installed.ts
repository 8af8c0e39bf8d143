import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

/** Reads a file of a package, by its path within it. */
export type PackageFiles = (path: string) => Buffer<ArrayBuffer>;

/** The app's own copy of an optional package: the one beside ScreenApp, else the working folder's. */
export function installed(name: string, theme: string): PackageFiles {
  for (const from of [import.meta.url, join(process.cwd(), "package.json")]) {
    try {
      const folder = dirname(createRequire(from).resolve(`${name}/package.json`));
      return (path) => readFileSync(join(folder, path));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "MODULE_NOT_FOUND") throw error;
    }
  }
  throw new Error(`${theme}() needs the package "${name}", which is not installed. Run: npm install ${name}`);
}
