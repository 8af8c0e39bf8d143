import { createHash } from "node:crypto";
import { readdir } from "node:fs/promises";
import { join } from "node:path";
import { checkKey, type Kind, kindOf } from "../keys.ts";
import { ifPresent } from "./errno.ts";
import { refuseLink } from "./lock.ts";

/** Named by a hash, since a key may hold slashes and a file system may ignore case. */
export function pathOf(root: string, key: string): string {
  checkKey(key);
  return join(root, kindOf(key), createHash("sha256").update(key).digest("hex"));
}

/** The paths in one kind's folder: its records, and whatever else is there. */
export async function list(root: string, kind: Kind): Promise<{ records: string[]; others: string[] }> {
  const folder = join(root, kind);
  await refuseLink(folder);
  const records: string[] = [];
  const others: string[] = [];
  // A name that is replaced during the listing can show twice.
  for (const name of new Set(await ifPresent(readdir(folder)))) {
    (/^[0-9a-f]{64}$/.test(name) ? records : others).push(join(folder, name));
  }
  return { records, others };
}
