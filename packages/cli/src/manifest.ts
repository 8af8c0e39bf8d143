import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { CommandError } from "./command-error.ts";

export interface Manifest {
  name?: string;
  version?: string;
  type?: string;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
}

export interface Package {
  folder: string;
  manifest: Manifest;
}

export function readJson<T>(file: string): T | undefined {
  if (!existsSync(file)) return undefined;
  try {
    return JSON.parse(readFileSync(file, "utf8").replace(/^\uFEFF/, "")) as T;
  } catch (error) {
    throw new CommandError(`Cannot read ${file}: ${(error as Error).message}`);
  }
}

/** The nearest package around a path. */
export function packageAround(path: string): Package | undefined {
  const folder = dirname(path);
  if (folder === path) return undefined;
  const manifest = readJson<Manifest>(join(folder, "package.json"));
  return manifest ? { folder, manifest } : packageAround(folder);
}

/** The copy of screenapp that is running. */
export function ownPackage(): Package {
  let found = packageAround(fileURLToPath(import.meta.url));
  while (found && found.manifest.name !== "screenapp") found = packageAround(found.folder);
  if (!found) throw new CommandError("This copy of screenapp has lost its package.json. Install it again.");
  return found;
}
