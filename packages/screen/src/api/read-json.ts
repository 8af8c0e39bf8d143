import { type AnswerData, isRecord } from "@screenapp/questions";
import type { Context } from "hono";
import { Refusal } from "../journey/refusal.ts";
import type { ResolvedLimits } from "../request/options.ts";
import { checkUnread, chunksOf } from "../wire/body.ts";
import { Problem } from "./problem.ts";

const DEEPEST = 32;
const [QUOTE, BACKSLASH, COMMA, COLON] = Buffer.from('"\\,:');
const [OPEN_ARRAY, CLOSE_ARRAY, OPEN_OBJECT, CLOSE_OBJECT] = Buffer.from("[]{}");
const FILE_KEY = Buffer.from("base64");

/** Measures JSON as it arrives, so that a body past a limit is refused before the rest is read or any is parsed. */
class Gauge {
  readonly #limits: ResolvedLimits;
  #depth = 0;
  #values = 0;
  /** Not counting the contents of files. */
  #bytes = 0;
  #isInString = false;
  #isEscaped = false;
  /** How many bytes of the latest string spell `base64`, or -1 once it differs. */
  #matched = -1;
  #isFile = false;

  constructor(limits: ResolvedLimits) {
    this.#limits = limits;
  }

  add(chunk: Uint8Array): void {
    const { bodyBytes, params } = this.#limits;
    for (let at = 0; at < chunk.length; at++) {
      const byte = chunk[at];
      if (this.#isInString) this.#inString(byte);
      else this.#betweenStrings(byte);
      if (!(this.#isInString && this.#isFile) && ++this.#bytes > bodyBytes)
        throw new Problem(
          413,
          `Without its files, the body is larger than ${bodyBytes} bytes (limits.bodyBytes).`,
        );
    }
    if (this.#values > params)
      throw new Problem(413, `The body has more than ${params} values (limits.params).`);
  }

  #inString(byte: number | undefined): void {
    if (byte === QUOTE && !this.#isEscaped) {
      this.#isInString = false;
      this.#isFile = false;
      return;
    }
    this.#isEscaped = byte === BACKSLASH && !this.#isEscaped;
    if (this.#matched >= 0) this.#matched = byte === FILE_KEY[this.#matched] ? this.#matched + 1 : -1;
  }

  #betweenStrings(byte: number | undefined): void {
    if (byte === QUOTE) {
      this.#isInString = true;
      this.#matched = 0;
    } else if (byte === COLON) this.#isFile = this.#matched === FILE_KEY.length;
    else if (byte === CLOSE_ARRAY || byte === CLOSE_OBJECT) this.#depth--;
    else if (byte === COMMA || byte === OPEN_ARRAY || byte === OPEN_OBJECT) {
      this.#isFile = false;
      this.#values++;
      if (byte !== COMMA && ++this.#depth > DEEPEST)
        throw new Problem(400, `The body is nested more than ${DEEPEST} levels deep.`);
    }
  }
}

/** A request's body as answer data. */
export async function readJson(context: Context, limits: ResolvedLimits): Promise<AnswerData> {
  // Another site's page cannot send this type without the browser asking first, so a cookie may name the caller.
  if (!/^application\/json\s*(;|$)/i.test(context.req.header("content-type") ?? ""))
    throw new Problem(415, "Send the answers as application/json.");
  const bytes = await readBytes(context, limits);
  let data: unknown;
  try {
    data = JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(bytes));
  } catch {
    // The parser's own message quotes the body, which may hold a private answer.
    throw new Problem(400, "The body is not JSON in UTF-8.");
  }
  if (!isRecord(data))
    throw new Problem(400, "The body must be a JSON object, with the answers by step name.");
  return data;
}

async function readBytes(context: Context, limits: ResolvedLimits): Promise<Buffer> {
  const { req } = context;
  const most = limits.bodyBytes + Math.ceil(limits.fileBytes / 3) * 4;
  const checkSize = (size: number): void => {
    if (size > most)
      throw new Problem(
        413,
        `The body is larger than ${most} bytes: limits.bodyBytes, and limits.fileBytes in base64.`,
      );
  };
  checkSize(Number(req.header("content-length")));
  checkUnread(context);
  const gauge = new Gauge(limits);
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    // A middleware, or `caller`, may have read the body already, as to check a signature.
    for await (const chunk of req.raw.bodyUsed
      ? [new Uint8Array(await req.arrayBuffer())]
      : chunksOf(req.raw)) {
      size += chunk.length;
      checkSize(size);
      gauge.add(chunk);
      chunks.push(chunk);
    }
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw new Problem(error.status === 408 ? 408 : 400, "The body did not arrive whole.");
  }
  return Buffer.concat(chunks);
}
