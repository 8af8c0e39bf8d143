import type { Awaitable } from "@screenapp/html/internal";
import { Refusal } from "../journey/refusal.ts";
import type { Exchange } from "../request/exchange.ts";
import { EncryptedRecord, newTicket } from "../wire/encrypted-record.ts";
import { leaveToBrowser, pageScriptOf } from "../wire/page-scripts.ts";
import { seeOther } from "../wire/redirect.ts";
import { LEAVE_QUERY } from "../wire/shared-names.ts";

const LIFETIME_MS = 10 * 60_000;

// A URL that held the address itself would let anyone send visitors anywhere by way of this site.
const recordOf = ({ site, mount }: Exchange, ticket: string): EncryptedRecord =>
  new EncryptedRecord(site.store, "notice", JSON.stringify(["leave", mount.scope, ticket]));

/**
 * Turbo and htmx send their requests by script, and a script may not follow a redirect to another site. This
 * turns such a redirect into one that they hand to the browser, and leaves any other response as it is.
 */
export function forPageScript(exchange: Exchange, response: Response): Awaitable<Response> {
  const { context, links } = exchange;
  const script = response.status >= 301 && response.status <= 303 && pageScriptOf(context);
  const location = script && response.headers.get("location");
  if (!script || !location || !leavesSite(location, context.req.url)) return response;
  if (script === "htmx" || context.req.method !== "POST")
    return leaveToBrowser(script, location, response.headers);

  // Turbo would load the form's own URL, so it is first led to a URL that stands for the other site.
  const ticket = newTicket();
  const headers = new Headers(response.headers);
  headers.set("location", links.root + LEAVE_QUERY + ticket);
  return recordOf(exchange, ticket)
    .write(location, Date.now() + LIFETIME_MS)
    .then(() => new Response(null, { status: 303, headers }));
}

/** The redirect that the request's URL stands for, if it is such a URL. */
export function leaveSite(exchange: Exchange): Promise<Response> | undefined {
  const { url } = exchange.context.req;
  const query = url.indexOf("?");
  if (!url.startsWith(LEAVE_QUERY, query)) return undefined;
  return recordOf(exchange, url.slice(query + LEAVE_QUERY.length))
    .read()
    .then((found) => {
      if (found?.text === undefined) throw new Refusal(410, "linkExpired");
      return seeOther(found.text);
    });
}

function leavesSite(location: string, url: string): boolean {
  const target = URL.parse(location, url);
  // A browser refuses a redirect to a script, but htmx would run it.
  return target !== null && target.protocol !== "javascript:" && target.origin !== new URL(url).origin;
}
