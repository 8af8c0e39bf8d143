import { DAY_MS } from "../../journey/time.ts";
import { checkedId } from "../id.ts";
import { sweeper } from "../sweeper.ts";
import type { UploadStore } from "../upload-store.ts";
import { Bucket } from "./bucket.ts";
import { LocalCopies } from "./copies.ts";

const NAME = /^([\da-f]{32})([./])upload(?:\.until-(\d{16}))?$/;
const LARGEST_IN_MEMORY = 2 ** 20;

/** What a listing says of one id. Without its bytes, it has no size. */
interface Stored {
  names: string[];
  size: number | undefined;
  expiresAt: number;
}

/**
 * Uploads as the objects `<id>.upload`. One expires a day after it was written, or at the time in the
 * name of an empty `<id>.upload.until-<time>`. So a listing tells all, nothing is rewritten, and of two
 * servers that keep one upload at once, the later time wins.
 *
 * A directory bucket can list only whole folders, so there the names begin `<id>/upload`.
 */
export class S3Uploads implements UploadStore {
  readonly #bucket: Bucket;
  readonly #separator: "." | "/";
  readonly #now: () => number;
  readonly #copies = new LocalCopies();
  readonly #keepSwept = sweeper(() => this.sweep());

  constructor(
    url: string,
    { now = () => Date.now(), pageSize }: { now?: () => number; pageSize?: number } = {},
  ) {
    this.#bucket = new Bucket(url, pageSize);
    this.#separator = this.#bucket.isDirectory ? "/" : ".";
    this.#now = now;
  }

  /** Fails unless the bucket is there and may be listed. */
  async open(): Promise<void> {
    await this.#find("0".repeat(32));
    this.#keepSwept();
  }

  async put(id: string, bytes: AsyncIterable<Uint8Array>): Promise<void> {
    await this.#bucket.write(this.#nameOf(id), bytes);
    this.#keepSwept();
  }

  async get(id: string): Promise<Blob | undefined> {
    const stored = await this.#find(id);
    if (stored?.size === undefined || this.#isGone(stored)) return undefined;
    this.#keepSwept();
    if (stored.size <= LARGEST_IN_MEMORY) return this.#bucket.read(this.#nameOf(id), inMemory);
    return (
      (await this.#copies.get(id)) ??
      this.#bucket.read(this.#nameOf(id), (bytes) => this.#copies.put(id, bytes))
    );
  }

  async keep(id: string, until: Date): Promise<void> {
    const stored = await this.#find(id);
    if (!stored || this.#isGone(stored) || !(until.getTime() > stored.expiresAt)) return;
    await this.#bucket.mark(`${this.#nameOf(id)}.until-${String(until.getTime()).padStart(16, "0")}`);
    await this.#remove(stored.names.filter((name) => name !== this.#nameOf(id)));
  }

  async delete(id: string): Promise<void> {
    await this.#copies.delete(id);
    await this.#remove((await this.#find(id))?.names ?? []);
  }

  /** Removes expired uploads and the parts of unfinished ones, and nothing that this class did not write. */
  async sweep(): Promise<void> {
    await this.#copies.sweep(this.#now());
    for (const [id, listed] of await this.#list("")) {
      // A long listing may have missed that a draft kept the upload meanwhile.
      const stored = this.#isGone(listed) && (await this.#find(id));
      if (stored && this.#isGone(stored)) await this.#remove(stored.names);
    }
    for await (const upload of this.#bucket.unfinished()) {
      if (NAME.exec(upload.name)?.[2] !== this.#separator) continue;
      const begunAt = upload.begunAt ?? (await this.#bucket.firstPartAt(upload)) ?? Infinity;
      if (begunAt + DAY_MS <= this.#now()) await this.#bucket.abort(upload.name, upload.uploadId);
    }
  }

  #isGone({ size, expiresAt }: Stored): boolean {
    return size === undefined || expiresAt <= this.#now();
  }

  async #remove(names: string[]): Promise<void> {
    for (const name of names) await this.#bucket.remove(name);
  }

  #nameOf(id: string): string {
    return `${checkedId(id)}${this.#separator}upload`;
  }

  async #find(id: string): Promise<Stored | undefined> {
    return (await this.#list(this.#bucket.isDirectory ? `${checkedId(id)}/` : this.#nameOf(id))).get(id);
  }

  /** Read to its end before anything is judged, since the names of one id may be pages apart. */
  async #list(start: string): Promise<Map<string, Stored>> {
    const found = new Map<string, Stored>();
    for await (const { name, size, writtenAt } of this.#bucket.list(start)) {
      const [, id = "", separator, until] = NAME.exec(name) ?? [];
      if (separator !== this.#separator) continue;
      const stored = found.get(id) ?? { names: [], size: undefined, expiresAt: 0 };
      found.set(id, stored);
      stored.names.push(name);
      if (until === undefined) stored.size = size;
      stored.expiresAt = Math.max(stored.expiresAt, until === undefined ? writtenAt + DAY_MS : Number(until));
    }
    return found;
  }
}

async function inMemory(bytes: AsyncIterable<Uint8Array>): Promise<Blob> {
  const chunks: Uint8Array[] = [];
  for await (const chunk of bytes) chunks.push(chunk);
  return new Blob(chunks);
}
