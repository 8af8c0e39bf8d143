import type { IncomingMessage, ServerResponse } from "node:http";
import { h1, p, pre, render } from "screenapp/html";
import { LOOK, SCRIPT, SOCKET_PATH, WORDS } from "./browser-script.ts";
import { NONCE } from "./policy.ts";

export const PATHS = { script: "/__screenapp/reload.js", socket: SOCKET_PATH };

/** Whether a browser will show the reply as a page. Over plain HTTP only localhost is sent `Sec-Fetch-Dest`. */
export function wantsPage({ method, headers }: IncomingMessage): boolean {
  const isFromScript = headers["sec-fetch-dest"] === "empty" || "x-turbo-request-id" in headers;
  return method !== "HEAD" && !isFromScript && /\btext\/html\b/.test(headers.accept ?? "");
}

/** Tells the script which version drew its page, and for which method. It is ASCII, to fit a page in any charset. */
export function scriptTag({ method }: IncomingMessage, version: string, isErrorPage = false): string {
  const data = `data-version="${version}" data-method="${method}"${isErrorPage ? " data-error" : ""}`;
  return `<script src="${PATHS.script}" nonce="${NONCE}" ${data}></script>`;
}

function send(response: ServerResponse, status: number, type: string, body: string): void {
  response.writeHead(status, {
    "content-type": `${type}; charset=utf-8`,
    // Not no-store: with it, Back to a posted page asks to send the form again.
    "cache-control": "private, no-cache",
    "content-security-policy": "default-src 'self'; style-src 'unsafe-inline'",
    "x-content-type-options": "nosniff",
  });
  response.end(body);
}

export const sendScript = (response: ServerResponse): void => send(response, 200, "text/javascript", SCRIPT);

/** Answers in the app's place, with a page for a browser and plain text for any other client. */
export function sendError(
  request: IncomingMessage,
  response: ServerResponse,
  error: string,
  version: string,
): void {
  const content = [h1(WORDS.failed), pre({ style: LOOK.error }, error), p(WORDS.waiting)];
  const page = `<!doctype html><html lang="en"><meta name="viewport" content="width=device-width">
<title>${WORDS.failed}</title><body style="${LOOK.page}"><main>${render(content)}</main>`;
  if (wantsPage(request)) send(response, 500, "text/html", page + scriptTag(request, version, true));
  else send(response, 500, "text/plain", `${error}\n`);
}
