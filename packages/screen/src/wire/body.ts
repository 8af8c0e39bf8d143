import type { Context } from "hono";
import { Refusal } from "../journey/refusal.ts";
import type { Received } from "./received.ts";
import { toUrlencoded } from "./urlencoded.ts";

const STALL_MS = 30_000;

/** The request's body, a chunk at a time. A client that stalls or hangs up is refused. */
export async function* chunksOf({ body }: { body: Request["body"] }): AsyncGenerator<Uint8Array> {
  const reader = body?.getReader();
  if (!reader) return;
  let stalled = false;
  // Releasing the lock rejects the pending read. Cancelling would close the socket before the reply.
  const timer = setTimeout(() => {
    stalled = true;
    reader.releaseLock();
  }, STALL_MS);
  try {
    for (;;) {
      const { done, value } = await reader.read().catch(() => {
        throw stalled ? new Refusal(408, "stalled") : new Refusal(400, "unreadable");
      });
      if (done) return;
      yield value;
      timer.refresh();
    }
  } finally {
    clearTimeout(timer);
    reader.releaseLock();
  }
}

/** A multipart body and its type. One that a Hono middleware has parsed already is put together again. */
export async function multipartOf({ req }: Context): Promise<{ body: Request["body"]; type: string }> {
  const source = req.raw.bodyUsed ? new Response(await req.formData()) : req.raw;
  return { body: source.body, type: source.headers.get("content-type") ?? "" };
}

/** A parser of Express or Connect leaves no bytes behind, and its result has lost some names' spelling. */
export function checkUnread({ env }: Context): void {
  const incoming = env?.incoming;
  if (incoming?.body === undefined || !incoming.readableEnded || incoming.rawBody) return;
  throw new Error(
    "A body parser, such as express.urlencoded() or multer, has read this form already. Mount the app before the parser.",
  );
}

/** Reads a urlencoded body. Of one that passes `limit` bytes, the pairs up to there are kept. */
export function readForm(context: Context, type: string, limit: number, received: Received): Promise<void> {
  const declared = context.req.header("content-length");
  const isBounded = Number(declared) <= limit || context.req.raw.bodyUsed;
  if (!isBounded)
    return readUpTo(context, limit, declared).then(({ text, isWhole }) =>
      addText(received, type, limit, text, isWhole),
    );
  // The server ends a body at its declared length, so this read needs no stream.
  return wholeText(context).then(
    (text) => addText(received, type, limit, text.slice(0, limit), text.length <= limit),
    () => {
      throw new Refusal(400, "unreadable");
    },
  );
}

function addText(received: Received, type: string, limit: number, text: string, isWhole: boolean): void {
  const isForm = /^application\/x-www-form-urlencoded\b/i.test(type);
  if (isWhole) {
    if (text && !isForm) throw new Refusal(415, "notAForm");
    received.addUrlencoded(text);
    return;
  }
  try {
    if (isForm) received.addUrlencoded(text.slice(0, text.lastIndexOf("&") + 1));
  } catch {
    // It passes the limit of params too, and one cause is enough.
  }
  throw new Refusal(413, "bodyTooLarge", { limit });
}

async function readUpTo(
  context: Context,
  limit: number,
  declared: string | undefined,
): Promise<{ text: string; isWhole: boolean }> {
  // Only a person has answers to lose. Anything else that declares too much is refused unread.
  if (declared !== undefined && !isFromPerson(context)) return { text: "", isWhole: false };

  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunksOf(context.req.raw)) {
    size += chunk.length;
    chunks.push(chunk);
    if (size > limit) break;
  }
  return { text: Buffer.concat(chunks).toString("utf8", 0, limit), isWhole: size <= limit };
}

/** Once a middleware has called `formData()`, Hono's `text()` gives the form in another encoding. */
function wholeText({ req }: Context): Promise<string> {
  if (Object.keys(req.bodyCache)[0] !== "formData") return req.text();
  return req.formData().then((form) => toUrlencoded([...form].map(([name, value]) => [name, String(value)])));
}

/** Browsers send one of these with every form. */
export function isFromPerson({ req }: Context): boolean {
  return req.header("origin") !== undefined || req.header("sec-fetch-site") !== undefined;
}
