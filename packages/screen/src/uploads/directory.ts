import { openAsBlob, type Stats } from "node:fs";
import { mkdir, opendir, rm, stat, utimes, writeFile } from "node:fs/promises";
import { join, resolve } from "node:path";
import { DAY_MS } from "../journey/time.ts";
import { checkedId, isUploadId } from "./id.ts";
import { sweeper } from "./sweeper.ts";
import type { UploadStore } from "./upload-store.ts";

/**
 * Uploads as private files named by their ids. A file expires a day after it was written, or at
 * the time in `<id>.keep`: touching the file itself would break a Blob that is open on it.
 */
export class UploadDirectory implements UploadStore {
  readonly #folder: string;
  readonly #keepSwept = sweeper(() => this.sweep());

  constructor(folder: string) {
    this.#folder = resolve(folder);
  }

  async put(id: string, bytes: AsyncIterable<Uint8Array>): Promise<void> {
    await mkdir(this.#folder, { recursive: true, mode: 0o700 });
    this.#keepSwept();
    try {
      await writeFile(this.#path(id), bytes, { flag: "wx", mode: 0o600 });
    } catch (error) {
      await this.delete(id);
      throw error;
    }
  }

  async get(id: string): Promise<Blob | undefined> {
    return (await this.#expiry(id)) > Date.now() ? openAsBlob(this.#path(id)) : undefined;
  }

  async keep(id: string, until: Date): Promise<void> {
    const expiry = await this.#expiry(id);
    if (expiry === 0 || expiry >= until.getTime()) return;
    const marker = `${this.#path(id)}.keep`;
    await writeFile(marker, "", { mode: 0o600 });
    await utimes(marker, until, until);
  }

  async delete(id: string): Promise<void> {
    await rm(`${this.#path(id)}.keep`, { force: true });
    await rm(this.#path(id), { force: true });
  }

  /** Removes the expired uploads, and nothing that this class did not write. */
  async sweep(): Promise<void> {
    for await (const { name } of await opendir(this.#folder)) {
      if (isUploadId(name) && (await this.#expiry(name)) <= Date.now()) await this.delete(name);
    }
  }

  /** 0 if there is no such upload. */
  async #expiry(id: string): Promise<number> {
    const [file, marker] = await Promise.all([statOf(this.#path(id)), statOf(`${this.#path(id)}.keep`)]);
    return file ? Math.max(file.mtimeMs + DAY_MS, marker?.mtimeMs ?? 0) : 0;
  }

  #path(id: string): string {
    return join(this.#folder, checkedId(id));
  }
}

function statOf(path: string): Promise<Stats | undefined> {
  return stat(path).catch((error: NodeJS.ErrnoException) => {
    if (error.code === "ENOENT") return undefined;
    throw error;
  });
}
