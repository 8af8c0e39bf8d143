import { createHash, randomBytes } from "node:crypto";
import type { Readable } from "node:stream";
import {
  acceptedType,
  compose,
  isFault,
  type Permit,
  type RefusedFile,
  refuseFile,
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
  result?: Upload | RefusedFile;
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
    for (const [index, { permit, result }] of this.#parts.entries()) {
      if (result && "id" in result) {
        files.set(permit.several ? slotName(permit.name, index + 1) : permit.name, result);
      } else if (result) {
        const earlier = files.get(permit.name);
        files.set(permit.name, { permit, refused: [...(isFault(earlier) ? earlier.refused : []), result] });
      }
    }
    return files;
  }

  take(permit: Permit, stream: Readable, filename: string, type: string): Promise<void> {
    const first = permit.several ? -1 : this.#parts.findIndex((part) => part.permit.name === permit.name);
    const reading =
      first < 0
        ? this.#store(permit, stream, cleanName(filename), type)
        : this.#refuseBoth(first, stream, cleanName(filename));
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
  async #refuseBoth(first: number, stream: Readable, name: string): Promise<RefusedFile> {
    for await (const chunk of stream) this.bytes += chunk.length;
    await this.#work[first];
    const part = this.#parts[first];
    if (part?.result && "id" in part.result) await this.#uploads.delete(part.result.id);
    if (part?.result) part.result = { name: part.result.name, reason: "fileSeveral" };
    return { name, reason: "fileSeveral" };
  }

  async #store(
    permit: Permit,
    stream: Readable,
    name: string,
    claimed: string,
  ): Promise<Upload | RefusedFile> {
    const uploads = this.#uploads;
    const id = randomBytes(16).toString("hex");
    const hash = createHash("sha256");
    const type = await acceptedType(permit.accept, {
      name,
      type: await mediaTypeOf(name, claimed, permit.accept),
    });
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

    if (type !== undefined && permit.maxBytes > 0) {
      this.#ids.push(id);
      await uploads.put(id, withinLimit());
      if (size === 0 || size > permit.maxBytes) await uploads.delete(id);
    } else {
      for await (const chunk of stream) count(chunk);
    }

    if (type === undefined) return refuseFile(name, "fileWrongType", permit);
    if (size > permit.maxBytes) return refuseFile(name, "fileTooLarge", permit);
    return size === 0
      ? refuseFile(name, "fileEmpty", permit)
      : { id, name, type, size, sha256: hash.digest("hex") };
  }
}

/** The parser has removed the folders. This removes what could hide or reorder the rest, and keeps the ending. */
function cleanName(filename: string): string {
  const name = compose(filename.replace(/[\p{Cc}\p{Bidi_Control}]/gu, "")).trim();
  return /^\.*$/.test(name) ? "file" : name.slice(-LONGEST_NAME).toWellFormed();
}
