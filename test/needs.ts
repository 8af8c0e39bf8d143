import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { describe, it } from "vitest";

/** The full path of the first of these programs that is on PATH, or where Debian keeps servers. */
export function findProgram(...names: string[]) {
  const folders = [...(process.env.PATH ?? "").split(delimiter), "/usr/sbin"];
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/**
 * Runs a suite that needs something installed. Without it the suite is skipped by name, saying what
 * to install; under SCREENAPP_NO_SKIP=1 it fails instead.
 */
export function needs(found: unknown, title: string, install: string) {
  return (suite: () => void) => {
    if (found) return void describe(title, suite);
    const reason = `${title}: needs ${install}`;
    if (process.env.SCREENAPP_NO_SKIP === "1") {
      return void it(title, () => Promise.reject(new Error(reason)));
    }
    process.stderr.write(`Skipped ${reason}\n`);
    it.skip(reason);
  };
}
