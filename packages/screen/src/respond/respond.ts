import type { Context } from "hono";
import { sendNotice } from "../carry/notices.ts";
import type { Exchange } from "../exchange.ts";
import { isInternal } from "./redirect.ts";

/** A page's HTML, or a response that a method made. */
export type Reply = string | Response;

/** An app changes any of these by setting the same header through `context`. */
const DEFAULT_HEADERS = {
  // Not no-store: with it, Back to a posted page is an error page.
  "cache-control": "private, no-cache",
  "content-security-policy":
    "default-src 'self'; img-src 'self' data:; object-src 'none'; base-uri 'none'; frame-ancestors 'none'",
  "referrer-policy": "same-origin",
  "x-content-type-options": "nosniff",
};
const PAGE_HEADERS = { ...DEFAULT_HEADERS, "content-type": "text/html; charset=utf-8" };

/** Stores all that the reply relies on, then makes the response. */
export async function respond(exchange: Exchange, reply: Reply): Promise<Response> {
  const { session, context } = exchange;
  if (exchange.hasLinks) await exchange.links.parking.save(exchange);
  if (session.isOpen) await session.save();
  if (typeof reply === "string") return pageResponse(context, session.fill(reply));

  const headers = new Headers(DEFAULT_HEADERS);
  overlay(headers, context.newResponse(null).headers);
  overlay(headers, reply.headers);
  const location = reply.headers.get("location");
  if (location !== null) {
    headers.set(
      "location",
      isInternal(location) ? session.fill(await sendNotice(exchange, location)) : session.strip(location),
    );
  }
  if (headers.has("set-cookie") && !/private|no-store/.test(headers.get("cache-control") ?? "")) {
    headers.set("cache-control", DEFAULT_HEADERS["cache-control"]);
  }
  return new Response(reply.body, { status: reply.status, statusText: reply.statusText, headers });
}

export function pageResponse(context: Context, html: string): Response {
  // This shows the status and the headers that were set through the context.
  const { status, headers: chosen } = context.newResponse(null);
  // Node's adapter writes a plain record out as it is, which is much faster than a Headers.
  if (chosen.keys().next().done) return new Response(html, { status, headers: { ...PAGE_HEADERS } });
  const headers = new Headers(PAGE_HEADERS);
  overlay(headers, chosen);
  return new Response(html, { status, headers });
}

/** What a method had set up for its own response does not suit the page that takes its place. */
export function forgetHeaders(context: Context): void {
  for (const name of ["Cache-Control", "Expires", "Location", "Content-Type", "Content-Disposition"]) {
    context.header(name, undefined);
  }
}

function overlay(headers: Headers, chosen: Headers): void {
  for (const [name, value] of chosen) {
    if (name !== "set-cookie") headers.set(name, value);
    else if (!headers.getSetCookie().includes(value)) headers.append(name, value);
  }
}
