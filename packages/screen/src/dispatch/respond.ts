import type { Context } from "hono";
import type { RequestSession } from "../login/session.ts";
import type { Notices } from "../wire/notices.ts";
import type { Parking } from "../wire/parking.ts";
import { isInternal } from "../wire/redirect.ts";
import type { SessionParam } from "../wire/session-param.ts";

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

/** Turns a reply into the response. */
export class Responder {
  readonly #context: Context;
  readonly #parking: Parking;
  readonly #notices: Notices;
  readonly #session: RequestSession;
  readonly #sessionParam: SessionParam;

  constructor(
    context: Context,
    parking: Parking,
    notices: Notices,
    session: RequestSession,
    sessionParam: SessionParam,
  ) {
    this.#context = context;
    this.#parking = parking;
    this.#notices = notices;
    this.#session = session;
    this.#sessionParam = sessionParam;
  }

  /** Stores all that the reply relies on first. */
  async saveAndSend(reply: Reply): Promise<Response> {
    if (!this.#parking.isSaved) await this.#parking.save();
    if (this.#session.isOpen) await this.#session.save();
    const location = typeof reply === "string" ? null : reply.headers.get("location");
    return this.send(
      reply,
      location !== null && isInternal(location) ? await this.#notices.send(location) : location,
    );
  }

  send(reply: Reply, location: string | null = null): Response {
    const sessionParam = this.#sessionParam;
    if (typeof reply === "string") return pageResponse(this.#context, sessionParam.fill(reply));

    const headers = new Headers(DEFAULT_HEADERS);
    overlay(headers, this.#context.newResponse(null).headers);
    overlay(headers, reply.headers);
    if (location !== null)
      headers.set(
        "location",
        isInternal(location) ? sessionParam.fill(location) : sessionParam.strip(location),
      );
    if (headers.has("set-cookie") && !/private|no-store/.test(headers.get("cache-control") ?? "")) {
      headers.set("cache-control", DEFAULT_HEADERS["cache-control"]);
    }
    return new Response(reply.body, { status: reply.status, statusText: reply.statusText, headers });
  }
}

/** Hono's HTTPException, known by its shape as Hono knows it. */
export function isHttpException(error: unknown): error is Error & { getResponse(): Response } {
  return error instanceof Error && "getResponse" in error && typeof error.getResponse === "function";
}

function pageResponse(context: Context, html: string): Response {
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
