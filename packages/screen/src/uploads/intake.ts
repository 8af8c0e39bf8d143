import { createHash, randomBytes } from "node:crypto";
import type { Readable } from "node:stream";
import { isAccepted, type Permit, type Upload, type UploadFault } from "@screenapp/questions";
import type { FileTaker } from "../wire/multipart.ts";
import type { UploadStore } from "./upload-store.ts";

const LONGEST_NAME = 200;

/** Takes in the files of one request. A file that is refused is still read, so that the answers after it arrive. */
export class Intake implements FileTaker {
  bytes = 0;
  readonly files = new Map<string, Upload | UploadFault>();
  readonly #uploads: UploadStore;
  readonly #ids: string[] = [];
  readonly #work: Promise<void>[] = [];

  constructor(uploads: UploadStore) {
    this.#uploads = uploads;
  }

  take(permit: Permit, stream: Readable, filename: string, type: string): Promise<void> {
    const work = this.#store(permit, stream, { name: cleanName(filename), type: cleanType(type) });
    this.#work.push(work);
    return work;
  }

  async settled(): Promise<void> {
    await Promise.allSettled(this.#work);
  }

  async discard(): Promise<void> {
    await this.settled();
    await Promise.all(this.#ids.map((id) => this.#uploads.delete(id)));
  }

  async #store(permit: Permit, stream: Readable, file: { name: string; type: string }): Promise<void> {
    const uploads = this.#uploads;
    const id = randomBytes(16).toString("hex");
    const hash = createHash("sha256");
    const accepted = isAccepted(permit.accept, file);
    let size = 0;

    const count = (chunk: Buffer): void => {
      size += chunk.length;
      this.bytes += chunk.length;
    };
    async function* withinLimit(): AsyncGenerator<Buffer> {
      // If the store fails and stops reading, a stream that was destroyed would pass for a damaged form.
      for await (const chunk of stream.iterator({ destroyOnReturn: false })) {
        count(chunk);
        if (size > permit.maxBytes) continue;
        hash.update(chunk);
        yield chunk;
      }
    }

    if (accepted && permit.maxBytes > 0) {
      this.#ids.push(id);
      await uploads.put(id, withinLimit());
      if (size === 0 || size > permit.maxBytes) await uploads.delete(id);
    } else {
      for await (const chunk of stream) count(chunk);
    }

    if (!accepted) this.files.set(permit.name, "fileWrongType");
    else if (size > permit.maxBytes) this.files.set(permit.name, "fileTooLarge");
    else if (size === 0) this.files.set(permit.name, "fileEmpty");
    else this.files.set(permit.name, { id, ...file, size, sha256: hash.digest("hex") });
  }
}

/** The parser has removed the folders. This removes what could hide or reorder the rest, and keeps the ending. */
function cleanName(filename: string): string {
  const name = filename
    .replace(/[\p{Cc}\p{Bidi_Control}]/gu, "")
    .normalize()
    .trim();
  return /^\.*$/.test(name) ? "file" : name.slice(-LONGEST_NAME).toWellFormed();
}

function cleanType(type: string): string {
  return /^[\w.+-]{1,100}\/[\w.+-]{1,100}$/.test(type) ? type : "application/octet-stream";
}
