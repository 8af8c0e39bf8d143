import { randomUUID } from "node:crypto";
import { lstat, mkdir, readdir, rename, rm, rmdir, unlink, writeFile } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { TIMEOUT_MS } from "../deadline.ts";
import { StoreUnavailableError } from "../store.ts";
import { ifPresent, unless } from "./errno.ts";

/*
 * Node has no flock, and a lock file cannot tell a dead holder from a slow one. So the lock is a
 * folder, `<record>.lock/<token>/`, and its holder commits by a rename out of (or, to delete, into)
 * its own token folder. Whoever tires of waiting removes that folder. The old holder's commit then
 * fails and it starts again, so breaking a lock can cost time but never a write.
 */

const PATIENCE_MS = 1000;
const NOT_EMPTY = ["ENOTEMPTY", "EEXIST", ...(process.platform === "win32" ? ["EPERM"] : [])];
const STAGED = "record";

const queues = new Map<string, Promise<unknown>>();

/**
 * Replaces the file at `path` with `content`, or removes it if that is undefined, provided that
 * `allowed` says so. No other change to the file comes between the check and the change.
 */
export function changeIf(
  path: string,
  content: string | undefined,
  allowed: () => Promise<boolean>,
): Promise<boolean> {
  const start = performance.now();
  const run = async (): Promise<boolean> => {
    // Most losers of a race find out here, without taking the lock.
    while (await allowed()) {
      if (performance.now() - start > TIMEOUT_MS) {
        throw new StoreUnavailableError(`${path} could not be changed within ${TIMEOUT_MS} ms.`);
      }
      if (await attempt(path, content, allowed)) return true;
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
): Promise<boolean> {
  const token = randomUUID();
  const draft = `${path}.${token}.tmp`;
  const lock = `${path}.lock`;
  const staged = join(lock, token, STAGED);
  try {
    await refuseLink(dirname(path));
    await mkdir(join(draft, token), { recursive: true, mode: 0o700 });
    if (content !== undefined) await writeFile(join(draft, token, STAGED), content, { mode: 0o600 });
    await acquire(draft, lock);
  } catch (error) {
    await rm(draft, { recursive: true, force: true });
    throw error;
  }
  try {
    if (!(await allowed())) return false;
    return await succeeds(["ENOENT"], content === undefined ? rename(path, staged) : rename(staged, path));
  } finally {
    await release(lock, token);
  }
}

async function acquire(draft: string, lock: string): Promise<void> {
  let holder: string | undefined;
  let since = 0;
  // A rename onto a folder succeeds only if that folder is absent or empty.
  while (!(await succeeds([...NOT_EMPTY, "ENOTDIR"], rename(draft, lock)))) {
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
      await ifPresent(unlink(join(lock, token)));
    await ifPresent(unlink(join(lock, token, STAGED)));
    await unless(["ENOENT", ...NOT_EMPTY], rmdir(join(lock, token)));
  }
  await unless(["ENOENT", ...NOT_EMPTY], rmdir(lock));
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

async function succeeds(codes: string[], operation: Promise<void>): Promise<boolean> {
  const done = operation.then(() => true);
  return (await unless(codes, done)) ?? false;
}
