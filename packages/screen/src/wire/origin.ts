import type { Context } from "hono";
import { isHttps } from "screenapp/session";
import { Refusal } from "../journey/refusal.ts";

export interface OriginRules {
  trustedOrigins: ReadonlySet<string>;
  trustProxy: boolean | number;
}

/** The app's URL as the visitor sees it. `base` is its path, as far as that is known. */
export function publicUrl(context: Context, { trustProxy }: OriginRules, base: string): URL {
  const url = new URL(context.req.url);
  if (isHttps(context, trustProxy)) url.protocol = "https:";
  if (base !== url.pathname.replace(/\/$/, "")) url.pathname = base;
  return url;
}

/** Whether a trusted site has sent this POST, so that the browser has kept back its `SameSite=Lax` cookies. */
export function isPostFromElsewhere({ req }: Context, { trustedOrigins }: OriginRules): boolean {
  if (trustedOrigins.size === 0 || req.method !== "POST") return false;
  const fetchSite = req.header("sec-fetch-site");
  if (fetchSite !== undefined) return fetchSite === "cross-site";
  return trustedOrigins.has(req.header("origin") ?? "") && req.header("cookie") === undefined;
}

/**
 * Over plain http, except to the same machine, browsers send no `Sec-Fetch-Site`. Only `Origin` then
 * says where a form comes from, and a host's `Referrer-Policy: no-referrer` would make that `null`.
 */
export function restsOnOrigin({ req }: Context): boolean {
  return (
    !/^https:|^http:\/\/(localhost|127\.[\d.]+|\[::1\])[:/]/.test(req.url) &&
    req.header("sec-fetch-site") === undefined
  );
}

export function checkOrigin(context: Context, rules: OriginRules): void {
  if (!isSameOrigin(context, rules)) throw new Refusal(403, "crossSite");
}

/**
 * Whether a POST comes from the app's own pages, by what browsers say and scripts cannot forge.
 * Schemes are not compared, since they differ behind a proxy that ends TLS.
 */
function isSameOrigin({ req }: Context, rules: OriginRules): boolean {
  const fetchSite = req.header("sec-fetch-site");
  if (fetchSite === "same-origin" || fetchSite === "none") return true;

  const origin = req.header("origin");
  if (origin !== undefined && rules.trustedOrigins.has(origin)) return true;
  if (fetchSite !== undefined) return false;
  if (origin === undefined) return true;
  const sender = URL.parse(origin);
  if (!sender) return false;

  const forwarded = rules.trustProxy ? req.header("x-forwarded-host")?.split(",")[0]?.trim() : undefined;
  return URL.parse(`${sender.protocol}//${forwarded ?? new URL(req.url).host}`)?.host === sender.host;
}
