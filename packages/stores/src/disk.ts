import { open } from "node:fs/promises";
import { dirname } from "node:path";

// Windows cannot sync a folder, nor can some network file systems, and one far above may be unreadable.
const CANNOT_SYNC = ["EISDIR", "EPERM", "EACCES", "EINVAL", "ENOTSUP", "EROFS", "EBADF"];

/** Puts a folder's names on the disk. Without this, a file that was synced can be lost with its name. */
export async function syncFolder(folder: string): Promise<void> {
  try {
    const handle = await open(folder, "r");
    await handle.sync().finally(() => handle.close());
  } catch (error) {
    if (!CANNOT_SYNC.includes((error as NodeJS.ErrnoException).code ?? "")) throw error;
  }
}

/** Syncs a folder, given by its full path, and each one above it, since any of them may be new. */
export async function syncLineage(folder: string): Promise<void> {
  await syncFolder(folder);
  if (dirname(folder) !== folder) await syncLineage(dirname(folder));
}
