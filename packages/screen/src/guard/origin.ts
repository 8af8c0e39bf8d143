import type { Context } from "hono";
import type { Site } from "../setup/site.ts";

/**
 * Whether a POST comes from the app's own pages, by what browsers say and scripts cannot forge.
 * Schemes are not compared, since they differ behind a proxy that ends TLS.
 */
export function isSameOrigin({ req }: Context, site: Site): boolean {
  const fetchSite = req.header("sec-fetch-site");
  if (fetchSite === "same-origin" || fetchSite === "none") return true;

  const origin = req.header("origin");
  if (origin !== undefined && site.trustedOrigins.has(origin)) return true;
  if (fetchSite !== undefined) return false;
  if (origin === undefined) return true;
  if (!URL.canParse(origin)) return false;

  const forwarded = site.trustProxy ? req.header("x-forwarded-host")?.split(",")[0]?.trim() : undefined;
  const { protocol, host } = new URL(origin);
  const own = `${protocol}//${forwarded ?? new URL(req.url).host}`;
  return URL.canParse(own) && new URL(own).host === host;
}
