import type { Context } from "hono";
import { chunksOf } from "../wire/body.ts";

const LINGER_MS = 2000;

/**
 * The response to a request that was refused before its body had ended. The rest of that body stands before
 * any next request on the connection, so the client is told that the connection closes.
 *
 * Closing on bytes that are still arriving resets the connection, and the client may then never see the
 * response. So that is sent whole at once, but ends only when the client has stopped, or after a short while.
 */
export async function closeIfUnread({ env, req }: Context, response: Response): Promise<Response> {
  const incoming = env?.incoming;
  if (incoming?.httpVersionMajor !== 1 || incoming.readableEnded) return response;
  if (!req.header("transfer-encoding") && !Number(req.header("content-length"))) return response;

  const bytes = new Uint8Array(await response.arrayBuffer());
  const headers = new Headers(response.headers);
  headers.set("connection", "close");
  headers.set("content-length", String(bytes.length));
  const body = new ReadableStream({
    start: (controller) => controller.enqueue(bytes),
    pull: (controller) => discard(req.raw).then(() => controller.close()),
  });
  return new Response(body, { status: response.status, headers });
}

function discard(request: Request): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, LINGER_MS);
    const read = async (): Promise<void> => {
      for await (const _ of chunksOf(request));
    };
    const end = (): void => {
      clearTimeout(timer);
      resolve();
    };
    read().then(end, end);
  });
}
