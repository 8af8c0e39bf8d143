import { execFile, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { findProgram } from "../../../test/needs.ts";

/** The arguments of `unshare` that run a command with a new ext4 disk of 2 MiB, which only it can see. */
function onNewDisk(folder: string) {
  const [image, disk] = [join(folder, "image"), join(folder, "disk")];
  mkdirSync(disk);
  writeFileSync(image, "");
  truncateSync(image, 2 * 2 ** 20);
  spawnSync(findProgram("mkfs.ext4") ?? "mkfs.ext4", ["-q", "-m", "0", "-O", "^has_journal", image]);
  return {
    disk,
    args: ["--mount", "sh", "-c", 'mount -o loop "$0" "$1" && shift && exec "$@"', image, disk],
  };
}

function inFolder<T>(work: (folder: string) => T) {
  const folder = mkdtempSync(join(tmpdir(), "screenapp-disk-"));
  return { result: work(folder), remove: () => rmSync(folder, { recursive: true }) };
}

export function canMountDisk() {
  const { result, remove } = inFolder((folder) => spawnSync("unshare", [...onNewDisk(folder).args, "true"]));
  remove();
  return result.status === 0;
}

/** Runs a script with a small disk's path as its argument, and gives the JSON that it prints. */
export async function runWithSmallDisk(script: string) {
  const { result, remove } = inFolder(onNewDisk);
  const command = [process.execPath, "--import", "tsx", script, result.disk];
  return JSON.parse(
    (await promisify(execFile)("unshare", [...result.args, ...command]).finally(remove)).stdout,
  );
}
