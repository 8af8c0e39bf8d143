import { randomUUID } from "node:crypto";
import { lstatSync } from "node:fs";
import { lstat, mkdir, readdir, rename, rm, rmdir, unlink, writeFile } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { TIMEOUT_MS } from "../deadline.ts";
import { StoreUnavailableError } from "../store.ts";
import { hasCode, ifPresent, patiently, unless } from "./errno.ts";

/*
 * Node has no flock, and a lock file cannot tell a dead holder from a slow one. So the lock is a
 * folder, `<record>.lock/<token>/`, and its holder commits by a rename out of (or, to delete, into)
 * its own token folder. Whoever tires of waiting removes that folder. The old holder's commit then
 * fails and it starts again, so breaking a lock can cost time but never a write.
 */

const PATIENCE_MS = 1000;
const NOT_EMPTY = ["ENOTEMPTY", "EEXIST", ...(process.platform === "win32" ? ["EPERM"] : [])];
const FULL = ["ENOSPC", "EDQUOT"];
const STAGED = "record";

const queues = new Map<string, Promise<unknown>>();

/**
 * Replaces the file at `path` with `content`, or removes it if that is undefined, provided that
 * `allowed` says so. No other change to the file comes between the check and the change.
 * With `flush`, the content is on the disk before it takes the old one's place.
 */
export function changeIf(
  path: string,
  content: string | undefined,
  allowed: () => Promise<boolean>,
  flush = false,
): Promise<boolean> {
  const start = performance.now();
  const run = async (): Promise<boolean> => {
    // Most losers of a race find out here, without taking the lock.
    while (await allowed()) {
      if (performance.now() - start > TIMEOUT_MS) {
        throw new StoreUnavailableError(`${path} could not be changed within ${TIMEOUT_MS} ms.`);
      }
      if (await attempt(path, content, allowed, flush)) return true;
    }
    return false;
  };
  const result = (queues.get(path) ?? Promise.resolve()).then(run, run);
  const forget = (): unknown => queues.get(path) === result && queues.delete(path);
  queues.set(path, result);
  result.then(forget, forget);
  return result;
}

async function attempt(
  path: string,
  content: string | undefined,
  allowed: () => Promise<boolean>,
  flush: boolean,
): Promise<boolean> {
  const token = randomUUID();
  const draft = `${path}.${token}.tmp`;
  const lock = `${path}.lock`;
  const staged = join(lock, token, STAGED);
  try {
    await refuseLink(dirname(path));
    await makeFolder(draft);
    await makeFolder(join(draft, token));
    if (content !== undefined) await writeFile(join(draft, token, STAGED), content, { mode: 0o600, flush });
    await acquire(draft, lock);
  } catch (error) {
    await rm(draft, { recursive: true, force: true });
    if (content === undefined && hasCode(error, FULL)) return removeUnlocked(path, allowed);
    throw error;
  }
  try {
    if (!(await allowed())) return false;
    return await succeeds(["ENOENT"], () =>
      content === undefined ? rename(path, staged) : rename(staged, path),
    );
  } finally {
    await release(lock, token);
  }
}

/** With its parents. Node's own recursive `mkdir` reports a full disk as ENOENT. */
async function makeFolder(folder: string): Promise<void> {
  const make = (): Promise<void> => unless(["EEXIST"], mkdir(folder, { mode: 0o700 }));
  await make().catch((error) => {
    if (!hasCode(error, ["ENOENT"]) || dirname(folder) === folder) throw error;
    return makeFolder(dirname(folder)).then(make);
  });
}

/**
 * On a full disk there is no room for a lock, and only a removal can make some. So whoever holds the
 * lock, before or after, is made to start again, and the file goes only if it is the one that was checked.
 */
async function removeUnlocked(path: string, allowed: () => Promise<boolean>): Promise<boolean> {
  const lock = `${path}.lock`;
  const breakLock = async (): Promise<void> => {
    await refuseLink(lock);
    await release(lock, (await ifPresent(readdir(lock)))?.[0]);
  };
  const checked = await ifPresent(lstat(path));
  if (!checked || !(await allowed())) return false;
  await breakLock();
  const found = lstatSync(path, { throwIfNoEntry: false });
  if (found?.ino !== checked.ino || found.mtimeMs !== checked.mtimeMs) return false;
  const isRemoved = await succeeds(["ENOENT"], () => unlink(path));
  await breakLock();
  return isRemoved;
}

async function acquire(draft: string, lock: string): Promise<void> {
  let holder: string | undefined;
  let since = 0;
  // A rename onto a folder succeeds only if that folder is absent or empty.
  while (!(await succeeds([...NOT_EMPTY, "ENOTDIR"], () => rename(draft, lock)))) {
    await refuseLink(lock);
    const [token] = (await ifPresent(readdir(lock))) ?? [];
    if (token !== holder) [holder, since] = [token, performance.now()];
    if (token === undefined || performance.now() - since > PATIENCE_MS) await release(lock, token);
    else await sleep(1 + Math.random() * 4);
  }
}

async function release(lock: string, token: string | undefined): Promise<void> {
  if (token !== undefined) {
    if (!(await ifPresent(lstat(join(lock, token))))?.isDirectory())
      await patiently(["ENOENT"], () => unlink(join(lock, token)));
    await patiently(["ENOENT"], () => unlink(join(lock, token, STAGED)));
    await patiently(["ENOENT", ...NOT_EMPTY], () => rmdir(join(lock, token)));
  }
  await patiently(["ENOENT", ...NOT_EMPTY], () => rmdir(lock));
}

/** Removes a lock or a draft that a killed process left behind. Leaves any other path alone. */
export async function removeLeftover(path: string): Promise<void> {
  if (!/^[0-9a-f]{64}\.(lock|[0-9a-f-]{36}\.tmp)$/.test(basename(path))) return;
  const stats = await ifPresent(lstat(path));
  if (!stats?.isDirectory() || Date.now() - stats.mtimeMs < 600_000) return;
  await release(path, (await ifPresent(readdir(path)))?.[0]);
}

export async function refuseLink(folder: string): Promise<void> {
  if ((await ifPresent(lstat(folder)))?.isSymbolicLink()) {
    throw new Error(`${folder} is a symbolic link, which the file store does not follow.`);
  }
}

async function succeeds(codes: string[], operation: () => Promise<void>): Promise<boolean> {
  return (await patiently(codes, () => operation().then(() => true))) ?? false;
}
