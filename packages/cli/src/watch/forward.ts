import { type IncomingMessage, request as open, type ServerResponse } from "node:http";
import { pipeline } from "node:stream";
import { addressHeader } from "./hop.ts";
import { scriptTag, wantsPage } from "./pages.ts";
import { allowReloading } from "./policy.ts";

/** Raw headers, which are names and values in turn, with each value changed. Undefined leaves a header out. */
function rewrite(raw: string[], change: (name: string, value: string) => string | undefined): string[] {
  return raw.flatMap((name, index) => {
    const value = index % 2 === 0 ? change(name.toLowerCase(), raw[index + 1] ?? "") : undefined;
    return value === undefined ? [] : [name, value];
  });
}

/** Sends a request to the worker, once, on a connection of its own. Gives undefined if that ends with no reply. */
export function ask(
  url: string,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<IncomingMessage | undefined> {
  // The script cannot be added to a compressed page.
  const headers = rewrite(request.rawHeaders, (name, value) =>
    name === "accept-encoding" && wantsPage(request) ? "identity" : value,
  );
  return new Promise((resolve) => {
    const upstream = open(url, {
      method: request.method,
      path: request.url,
      headers: [...headers, ...addressHeader(request.socket)],
      agent: false,
    });
    upstream.on("response", resolve).on("error", () => resolve(undefined));
    request.pipe(upstream);
    response.on("close", () => {
      request.unpipe(upstream).resume();
      upstream.destroy();
    });
  });
}

/** Whether a reply is a whole page: not a stream, a download, a part or a redirect. */
function isPage({ statusCode = 0, headers }: IncomingMessage): boolean {
  return (
    /^text\/html\b/i.test(headers["content-type"] ?? "") &&
    Number(headers["content-length"]) > 0 &&
    !headers["content-encoding"] &&
    !/^attachment/i.test(headers["content-disposition"] ?? "") &&
    statusCode !== 206 &&
    (statusCode < 300 || statusCode >= 400)
  );
}

/** Passes the worker's reply on as it comes. A page gets the reload script at its end. */
export function relay(
  request: IncomingMessage,
  reply: IncomingMessage,
  response: ServerResponse,
  version: string,
): void {
  const tag = wantsPage(request) && isPage(reply) ? scriptTag(request, version) : "";
  const headers = rewrite(reply.rawHeaders, (name, value) => {
    // Node frames the body anew, as the client's version of HTTP allows.
    if (name === "transfer-encoding") return undefined;
    if (!tag) return value;
    if (name === "content-length") return String(Number(value) + tag.length);
    if (name.startsWith("content-security-policy")) return allowReloading(value);
    // A 304 would bring back the page with its old version, and it would reload for ever.
    return name === "etag" || name === "last-modified" ? undefined : value;
  });
  response.writeHead(reply.statusCode ?? 500, reply.statusMessage, headers).flushHeaders();
  async function* body(): AsyncGenerator<Buffer | string> {
    yield* reply;
    yield tag;
  }
  // If either side breaks off, the other's connection is closed, which is all that there is to say.
  pipeline(body, response, () => {});
}
