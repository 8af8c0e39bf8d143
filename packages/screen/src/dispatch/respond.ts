import type { Awaitable } from "@screenapp/html/internal";
import type { Context } from "hono";
import { Refusal } from "../journey/refusal.ts";
import type { Document } from "../page/document.ts";
import type { Exchange } from "../request/exchange.ts";
import { flashRefusedFiles } from "../request/refused-files.ts";
import { OwnRedirect, type Reply } from "../request/reply.ts";
import { seeOther } from "../wire/redirect.ts";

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

/** Stores all that the reply relies on first. */
export function saveAndSend(exchange: Exchange, reply: Reply): Awaitable<Response> {
  const { parking } = exchange.keys;
  const { pageBytes } = exchange.site.limits;
  if (isPage(reply) && reply.length > pageBytes) throw new Refusal(413, "pageTooLarge", { limit: pageBytes });
  const needsNoStore = isPage(reply) && parking.isSaved && !exchange.usesSession;
  return needsNoStore ? send(exchange, reply) : saveFirst(exchange, reply);
}

async function saveFirst(exchange: Exchange, reply: Reply): Promise<Response> {
  const { notices, links } = exchange;
  const { parking } = exchange.keys;
  if (!parking.isSaved) await parking.save();
  if (exchange.usesSession) await exchange.session.save();
  if (isPage(reply)) return send(exchange, reply);
  const location = reply instanceof OwnRedirect ? reply.location : reply.headers.get("location");
  if (location === null || !links.isOwn(location)) return send(exchange, reply, location);
  flashRefusedFiles(exchange);
  return send(exchange, reply, await notices.send(location));
}

export function send(
  exchange: Exchange,
  reply: Reply,
  location = reply instanceof OwnRedirect ? reply.location : null,
): Response {
  const { context, sessionParam, links } = exchange;
  const { browser } = exchange.keys;
  if (isPage(reply)) return pageResponse(context, sessionParam.fillPage(reply), browser.header);

  const chosen = context.newResponse(null).headers;
  const own: Record<string, string> = {};
  if (location !== null)
    own.location = links.isOwn(location) ? sessionParam.fill(location) : sessionParam.strip(location);
  const isOwn = reply instanceof OwnRedirect;
  if (isOwn && isEmpty(chosen) && !browser.header)
    return new Response(null, { status: 303, headers: Object.assign(own, DEFAULT_HEADERS) });

  const source = isOwn ? seeOther(reply.location) : reply;
  const headers = new Headers(DEFAULT_HEADERS);
  overlay(headers, chosen);
  overlay(headers, source.headers);
  if (browser.header) headers.append("set-cookie", browser.header);
  if (own.location !== undefined) headers.set("location", own.location);
  if (headers.has("set-cookie") && !/private|no-store/.test(headers.get("cache-control") ?? "")) {
    headers.set("cache-control", DEFAULT_HEADERS["cache-control"]);
  }
  return new Response(source.body, { status: source.status, statusText: source.statusText, headers });
}

function isPage(reply: Reply): reply is Document {
  return Buffer.isBuffer(reply);
}

function pageResponse(context: Context, html: Document, cookie: string | undefined): Response {
  // This shows the status and the headers that were set through the context.
  const { status: chosenStatus, headers: chosen } = context.newResponse(null);
  // htmx drops a page that has an error's status, and the visitor would see nothing happen.
  const status = chosenStatus >= 400 && context.req.header("hx-boosted") ? 200 : chosenStatus;
  // Node's adapter writes a plain record out as it is, which is much faster than a Headers.
  if (isEmpty(chosen))
    return new Response(html, {
      status,
      headers: cookie ? { ...PAGE_HEADERS, "set-cookie": cookie } : { ...PAGE_HEADERS },
    });
  const headers = new Headers(PAGE_HEADERS);
  overlay(headers, chosen);
  // A shared cache would give every visitor the same cookie.
  if (cookie && /private|no-store/.test(headers.get("cache-control") ?? ""))
    headers.append("set-cookie", cookie);
  return new Response(html, { status, headers });
}

function isEmpty(headers: Headers): boolean {
  return headers.keys().next().done === true;
}

function overlay(headers: Headers, chosen: Headers): void {
  for (const [name, value] of chosen) {
    if (name !== "set-cookie") headers.set(name, value);
    else if (!headers.getSetCookie().includes(value)) headers.append(name, value);
  }
}
