import { openAsBlob } from "node:fs";
import { lstat, mkdtemp, readdir, rm, utimes, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";

const PREFIX = "screenapp-copy-";
const UNUSED_MS = 3_600_000;

/**
 * Uploads that were fetched, as private temporary files: a `File` can stand only on memory or on a file.
 * Each has a folder, whose time says when it was last asked for. Touching the file would break its Blobs.
 */
export class LocalCopies {
  readonly #folders = new Map<string, string>();

  async get(id: string): Promise<Blob | undefined> {
    const folder = this.#folders.get(id);
    if (folder === undefined) return undefined;
    try {
      await utimes(folder, new Date(), new Date());
      return await openAsBlob(join(folder, id));
    } catch {
      // Another process has swept it, or the system has.
      return undefined;
    }
  }

  async put(id: string, bytes: AsyncIterable<Uint8Array>): Promise<Blob> {
    const folder = await mkdtemp(join(tmpdir(), PREFIX));
    try {
      await writeFile(join(folder, id), bytes, { mode: 0o600 });
    } catch (error) {
      await remove(folder);
      throw error;
    }
    this.#folders.set(id, folder);
    return openAsBlob(join(folder, id));
  }

  async delete(id: string): Promise<void> {
    const folder = this.#folders.get(id);
    this.#folders.delete(id);
    if (folder !== undefined) await remove(folder);
  }

  /** Removes the copies that have gone unused, with those that a process left behind when it ended. */
  async sweep(now: number): Promise<void> {
    const known = [...this.#folders];
    const left = new Set<string>();
    for (const name of await readdir(tmpdir()).catch(() => [])) {
      if (!name.startsWith(PREFIX)) continue;
      const folder = join(tmpdir(), name);
      const stats = await lstat(folder).catch(() => undefined);
      const isOurs = stats?.isDirectory() && stats.uid === (process.getuid?.() ?? stats.uid);
      if (stats && isOurs && stats.mtimeMs + UNUSED_MS <= now) await remove(folder);
      else left.add(folder);
    }
    for (const [id, folder] of known) if (!left.has(folder)) this.#folders.delete(id);
  }
}

const remove = (folder: string): Promise<void> => rm(folder, { recursive: true, force: true });
