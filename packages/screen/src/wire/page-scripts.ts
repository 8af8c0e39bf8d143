import type { Context } from "hono";

const RELOAD = '<!doctype html><meta name="turbo-visit-control" content="reload">';

/** Which script has sent a request in the browser's place, if one has. */
export function pageScriptOf({ req }: Context): "turbo" | "htmx" | undefined {
  if (req.header("hx-request")) return "htmx";
  return req.header("x-turbo-request-id") ? "turbo" : undefined;
}

/**
 * Tells Turbo or htmx to leave a page to the browser. htmx goes to `location`. Turbo can only load the URL that
 * it asked for, so that must be a GET which leads there. `kept` holds headers to pass on, such as cookies.
 */
export function leaveToBrowser(script: "turbo" | "htmx", location: string, kept?: Headers): Response {
  const headers = new Headers(kept);
  headers.delete("location");
  headers.delete("content-length");
  // The browser's own request for the same URL must not be answered with this.
  headers.set("cache-control", "no-store");
  headers.set("content-type", "text/html; charset=utf-8");
  if (script === "htmx") headers.set("hx-redirect", location);
  return new Response(script === "turbo" ? RELOAD : "", { headers });
}
