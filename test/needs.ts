import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { describe, expect, inject, it } from "vitest";

/** The full path of the first of these programs that is on PATH, or where Debian keeps servers. */
export function findProgram(...names: string[]) {
  const folders = [...(process.env.PATH ?? "").split(delimiter), "/usr/sbin"];
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** Only the quick projects of vitest.config.ts provide `partlySlow`, the files that the slow project runs too. */
function isLeftToSlowRun(title: string) {
  const partlySlow = inject("partlySlow");
  if (!partlySlow) return false;
  const file = expect.getState().testPath.replaceAll("\\", "/");
  if (partlySlow.some((path) => file.endsWith(`/${path}`))) return true;
  throw new Error(`"${title}" needs a browser or a server, so it belongs in a file named *.slow.test.ts.`);
}

/**
 * Runs a suite that needs something installed. Without it the suite is skipped by name, saying what
 * to install; under SCREENAPP_NO_SKIP=1 it fails instead. Such a suite is slow, so a run of the quick
 * tests leaves it out.
 */
export function needs(found: unknown, title: string, install: string) {
  return (suite: () => void) => {
    if (isLeftToSlowRun(title)) return;
    if (found) return void describe(title, suite);
    const reason = `${title}: needs ${install}`;
    if (process.env.SCREENAPP_NO_SKIP === "1") {
      return void it(title, () => Promise.reject(new Error(reason)));
    }
    process.stderr.write(`Skipped ${reason}\n`);
    it.skip(reason);
  };
}
