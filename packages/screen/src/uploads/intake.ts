import { createHash, randomBytes } from "node:crypto";
import type { Readable } from "node:stream";
import {
  compose,
  isAccepted,
  type Permit,
  slotName,
  type Upload,
  type UploadFault,
} from "@screenapp/questions";
import type { FileTaker } from "../wire/multipart.ts";
import { mediaTypeOf } from "./media-type.ts";
import type { UploadStore } from "./upload-store.ts";

const LONGEST_NAME = 200;

/** One file of a request. It has a result once it has been read to its end. */
interface Part {
  permit: Permit;
  result?: Upload | UploadFault;
}

/** Takes in the files of one request. A file that is refused is still read, so that the answers after it arrive. */
export class Intake implements FileTaker {
  bytes = 0;
  readonly #uploads: UploadStore;
  readonly #parts: Part[] = [];
  readonly #ids: string[] = [];
  readonly #work: Promise<void>[] = [];

  constructor(uploads: UploadStore) {
    this.#uploads = uploads;
  }

  get files(): ReadonlyMap<string, Upload | UploadFault> {
    const files = new Map<string, Upload | UploadFault>();
    this.#parts.forEach(({ permit: { name, several }, result }, index) => {
      if (result) files.set(several && typeof result !== "string" ? slotName(name, index + 1) : name, result);
    });
    return files;
  }

  take(permit: Permit, stream: Readable, filename: string, type: string): Promise<void> {
    const first = permit.several ? -1 : this.#parts.findIndex((part) => part.permit.name === permit.name);
    const reading =
      first < 0 ? this.#store(permit, stream, cleanName(filename), type) : this.#refuseBoth(first, stream);
    const part: Part = { permit };
    const work = reading.then((result) => {
      part.result = result;
    });
    this.#parts.push(part);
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

  /** A field for one file keeps neither of two, since nothing says which was meant. */
  async #refuseBoth(first: number, stream: Readable): Promise<UploadFault> {
    for await (const chunk of stream) this.bytes += chunk.length;
    await this.#work[first];
    const result = this.#parts[first]?.result;
    if (typeof result === "object") await this.#uploads.delete(result.id);
    return "fileSeveral";
  }

  async #store(
    permit: Permit,
    stream: Readable,
    name: string,
    claimed: string,
  ): Promise<Upload | UploadFault> {
    const uploads = this.#uploads;
    const id = randomBytes(16).toString("hex");
    const hash = createHash("sha256");
    const type = await mediaTypeOf(name, claimed, permit.accept);
    const accepted = isAccepted(permit.accept, { name, type });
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

    if (!accepted) return "fileWrongType";
    if (size > permit.maxBytes) return "fileTooLarge";
    return size === 0 ? "fileEmpty" : { id, name, type, size, sha256: hash.digest("hex") };
  }
}

/** The parser has removed the folders. This removes what could hide or reorder the rest, and keeps the ending. */
function cleanName(filename: string): string {
  const name = compose(filename.replace(/[\p{Cc}\p{Bidi_Control}]/gu, "")).trim();
  return /^\.*$/.test(name) ? "file" : name.slice(-LONGEST_NAME).toWellFormed();
}
