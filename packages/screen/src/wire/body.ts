import type { Context } from "hono";
import { Refusal } from "../journey/refusal.ts";

const STALL_MS = 30_000;

/** The request's body, a chunk at a time. A client that stalls or hangs up is refused. */
export async function* chunksOf(context: Context): AsyncGenerator<Uint8Array> {
  const reader = context.req.raw.body?.getReader();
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

/** The body as text, refused as soon as it is known to pass `limit` bytes. */
export async function readText(context: Context, limit: number): Promise<string> {
  const tooLarge = (): Refusal => new Refusal(413, "bodyTooLarge", { limit });
  const declared = context.req.header("content-length");
  if (declared !== undefined || context.req.raw.bodyUsed) {
    if (Number(declared) > limit) throw tooLarge();
    // The server ends a body at its declared length, so this read is bounded, and it needs no stream.
    const text = await context.req.text().catch(() => {
      throw new Refusal(400, "unreadable");
    });
    if (text.length > limit) throw tooLarge();
    return text;
  }

  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunksOf(context)) {
    size += chunk.length;
    if (size > limit) throw tooLarge();
    chunks.push(chunk);
  }
  return Buffer.concat(chunks).toString();
}
