import type { Readable } from "node:stream";
import { Busboy, type BusboyFileStream, type BusboyInstance } from "@fastify/busboy";
import type { Permit, Upload, UploadFault } from "@screenapp/questions";
import type { Context } from "hono";
import { Refusal } from "../journey/refusal.ts";
import { chunksOf, isFromPerson, multipartOf } from "./body.ts";
import { permitFinder } from "./permits.ts";
import type { Received } from "./received.ts";
import type { Seals } from "./sealer.ts";

export interface ReadLimits {
  bodyBytes: number;
  params: number;
  fileBytes: number;
  files: number;
}

/** Stores the files of one request. */
export interface FileTaker {
  /** Bytes of the files that it was given. Any other file counts against the limit of the body. */
  readonly bytes: number;
  /** In the order sent. Each of a field's several files has a name of its own, and its fault the field's. */
  readonly files: ReadonlyMap<string, Upload | UploadFault>;
  take(permit: Permit, stream: Readable, filename: string, type: string): Promise<void>;
  settled(): Promise<void>;
  /** Removes all that was stored, when the request as a whole is refused. */
  discard(): Promise<void>;
}

const SLICE_BYTES = 64 * 1024;
// The parser reports a file's bytes a little after it has taken them in.
const LAG_BYTES = 4 * SLICE_BYTES;
// A file that is too large is read past, to keep the other answers: this far, even under small limits.
const LEAST_PATIENCE_BYTES = 64 * 2 ** 20;

/** Reads a multipart body into `received`, streaming the files that the page asked for to the upload store. */
export async function readMultipart(
  context: Context,
  limits: ReadLimits,
  seals: Seals,
  intake: FileTaker,
  received: Received,
): Promise<void> {
  const mostFileBytes = Math.max(limits.files * limits.fileBytes, LEAST_PATIENCE_BYTES);
  const tooLarge = (): Refusal => new Refusal(413, "uploadsTooLarge", { limit: limits.fileBytes });
  const isDoomed = Number(context.req.header("content-length")) > limits.bodyBytes + mostFileBytes;
  // A person's answers up to the first file are read, so that they can go on with them.
  if (isDoomed && !isFromPerson(context)) throw tooLarge();
  const source = await multipartOf(context);
  const permitFor = permitFinder(seals, received);
  let files = 0;
  const parser = createParser(source.type, limits.bodyBytes);
  const streams: BusboyFileStream[] = [];
  let total = 0;

  let failure: unknown;
  let wake = (): void => {};
  const fail = (error: unknown): void => {
    failure ??= error;
    wake();
  };
  // The parser never calls back once it has failed, so each wait must also end on a failure.
  const until = async (start: (done: () => void) => void): Promise<void> => {
    await new Promise<void>((done) => {
      wake = done;
      if (failure) done();
      else start(done);
    });
    if (failure) throw failure;
  };
  const guarded = (step: () => void): void => {
    try {
      if (!failure) step();
    } catch (error) {
      fail(error);
    }
  };
  const checkSize = (lag: number): void => {
    if (total - intake.bytes > limits.bodyBytes + lag) {
      throw new Refusal(413, "bodyTooLarge", { limit: limits.bodyBytes });
    }
    if (intake.bytes > mostFileBytes) throw tooLarge();
  };
  const takeFile = (name: string, stream: Readable, filename: string, type: string): void => {
    // A file control that was left alone sends a part without a file name.
    if (filename === "") received.add("", "");
    else if (isDoomed) throw tooLarge();
    else if (++files > limits.files) throw new Refusal(413, "tooManyFiles", { limit: limits.files });

    const permit = filename === "" ? undefined : permitFor(name);
    if (!permit) return void stream.resume();
    intake.take(permit, stream, filename, type).catch(fail);
  };

  parser.on("error", () => fail(new Refusal(400, "unreadable")));
  parser.on("field", (name, value, _isNameCut, isCut) =>
    guarded(() => {
      if (isCut) throw new Refusal(413, "bodyTooLarge", { limit: limits.bodyBytes });
      received.add(unescapeName(name), value);
    }),
  );
  parser.on("file", (name, stream, filename, _encoding, type) => {
    stream.on("error", () => fail(new Refusal(400, "unreadable")));
    streams.push(stream);
    guarded(() => takeFile(unescapeName(name), stream, unescapeName(filename), type));
  });

  try {
    for await (const chunk of chunksOf(source)) {
      for (let at = 0; at < chunk.length; at += SLICE_BYTES) {
        const slice = chunk.subarray(at, at + SLICE_BYTES);
        await until((done) => parser.write(slice, () => done()));
        total += slice.length;
        checkSize(LAG_BYTES);
      }
    }
    await until((done) => parser.once("finish", done).end());
    await intake.settled();
    if (failure) throw failure;
    checkSize(0);
    received.files = intake.files;
  } catch (error) {
    failure ??= error;
    for (const stream of streams) stream.destroy();
    await intake.discard();
    throw error;
  }
}

function createParser(contentType: string, fieldSize: number): BusboyInstance {
  try {
    return new Busboy({ headers: { "content-type": contentType }, limits: { fieldSize } });
  } catch {
    throw new Refusal(400, "unreadable");
  }
}

/** Browsers escape these three characters, and no others, in a part's name and file name. */
function unescapeName(name: string | undefined): string {
  return (name ?? "").replace(/%(22|0D|0A)/g, decodeURIComponent);
}
