import { createHash, randomBytes } from "node:crypto";
import type { Readable } from "node:stream";
import type { Exchange } from "../exchange.ts";
import type { Received, UploadFault } from "../read/received.ts";
import { WIRE } from "../read/wire.ts";
import { Refusal } from "../respond/refusal.ts";
import { isAccepted, openPermits, type Permit } from "./permit.ts";
import type { Upload } from "./upload-store.ts";

const LONGEST_NAME = 200;

/** Takes in the files of one request. A file that is refused is still read, so that the answers after it arrive. */
export class Intake {
  /** Bytes of the files that the form asked for. Any other file counts against the limit of the body. */
  bytes = 0;
  readonly #exchange: Exchange;
  readonly #received: Received;
  readonly #files = new Map<string, Upload | UploadFault>();
  readonly #names = new Set<string>();
  readonly #ids: string[] = [];
  readonly #work: Promise<void>[] = [];
  #permits: Permit[] | "expired" | undefined;
  #count = 0;

  constructor(exchange: Exchange, received: Received) {
    this.#exchange = exchange;
    this.#received = received;
    received.files = this.#files;
  }

  take(name: string, stream: Readable, filename: string, type: string): Promise<void> {
    const { limits } = this.#exchange.site;
    // A file control that was left alone sends a part without a file name.
    if (filename === "") this.#received.add("", "");
    else if (++this.#count > limits.files) throw new Refusal(413, "tooManyFiles", { limit: limits.files });

    const permit = filename === "" || this.#names.has(name) ? undefined : this.#permitFor(name);
    if (permit === undefined) {
      stream.resume();
      return Promise.resolve();
    }
    this.#names.add(name);
    const work = this.#store(permit, stream, { name: cleanName(filename), type: cleanType(type) });
    this.#work.push(work);
    return work;
  }

  async settled(): Promise<void> {
    await Promise.allSettled(this.#work);
  }

  /** Removes all that was stored, when the request as a whole is refused. */
  async discard(): Promise<void> {
    await this.settled();
    await Promise.all(this.#ids.map((id) => this.#exchange.site.uploads.delete(id)));
  }

  #permitFor(name: string): Permit | undefined {
    const sealed = this.#received.wire.first(WIRE.upload);
    if (sealed === undefined) return undefined;
    this.#permits ??= openPermits(this.#exchange, sealed) ?? "expired";
    if (this.#permits !== "expired") return this.#permits.find((permit) => permit.name === name);
    this.#exchange.loss = "sealBroken";
    return { name, maxBytes: 0, accept: [] };
  }

  async #store(permit: Permit, stream: Readable, file: { name: string; type: string }): Promise<void> {
    const { uploads } = this.#exchange.site;
    const id = randomBytes(16).toString("hex");
    const hash = createHash("sha256");
    const accepted = isAccepted(permit.accept, file);
    let size = 0;

    const count = (chunk: Buffer): void => {
      size += chunk.length;
      this.bytes += chunk.length;
    };
    async function* withinLimit(): AsyncGenerator<Buffer> {
      for await (const chunk of stream) {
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

    if (!accepted) this.#files.set(permit.name, "fileWrongType");
    else if (size > permit.maxBytes) this.#files.set(permit.name, "fileTooLarge");
    else if (size === 0) this.#files.set(permit.name, "fileEmpty");
    else this.#files.set(permit.name, { id, ...file, size, sha256: hash.digest("hex") });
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
