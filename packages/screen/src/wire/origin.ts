import type { Context } from "hono";
import { isHttps } from "screenapp/session";
import { Refusal } from "../journey/refusal.ts";

export interface OriginRules {
  trustedOrigins: ReadonlySet<string>;
  trustProxy: boolean | number;
}

/** The URL of the request, with the scheme that the visitor used. */
export function publicUrl(context: Context, { trustProxy }: OriginRules): URL {
  const url = new URL(context.req.url);
  if (isHttps(context, trustProxy)) url.protocol = "https:";
  return url;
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
  if (!URL.canParse(origin)) return false;

  const forwarded = rules.trustProxy ? req.header("x-forwarded-host")?.split(",")[0]?.trim() : undefined;
  const { protocol, host } = new URL(origin);
  const own = `${protocol}//${forwarded ?? new URL(req.url).host}`;
  return URL.canParse(own) && new URL(own).host === host;
}
