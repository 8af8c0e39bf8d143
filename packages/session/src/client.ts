import type { Context } from "hono";

/**
 * How many proxies stand in front of the app. `true` is one, `false` none.
 *
 * @example
 * sessions({ trustProxy: 2 }); // a CDN, and then nginx
 */
export type TrustProxy = boolean | number;

/** What Node, Bun and Deno each pass as Hono's `env`. */
interface Bindings {
  server?: Bindings;
  incoming?: { socket?: { remoteAddress?: string } };
  requestIP?(request: Request): { address: string } | null;
  remoteAddr?: { hostname?: string };
}

/**
 * The visitor's address: the peer's, or under `trustProxy` the one that the outermost proxy saw.
 * Undefined where there is no socket, as under `app.request()`.
 *
 * @example
 * clientAddress(c, 1); // "192.0.2.7"
 */
export function clientAddress(c: Context, trustProxy: TrustProxy = false): string | undefined {
  const proxies = Number(trustProxy);
  const hops = proxies >= 1 ? c.req.header("x-forwarded-for")?.split(",") : undefined;
  // Each proxy appends its peer, so whatever the visitor wrote stands to the left.
  const forwarded = hops?.[Math.max(0, hops.length - Math.floor(proxies))]?.trim();
  const address = forwarded || peerAddress(c);
  return address && plain(address);
}

/**
 * Whether the visitor's connection is https: the request's own, or under `trustProxy` as
 * `X-Forwarded-Proto` or `Forwarded` reports it.
 *
 * @example
 * const scheme = isHttps(c, true) ? "https" : "http";
 */
export function isHttps(c: Context, trustProxy: TrustProxy = false): boolean {
  if (c.req.url.startsWith("https:")) return true;
  if (!trustProxy) return false;
  const scheme = c.req.header("x-forwarded-proto");
  if (scheme !== undefined) return /^\s*https\s*(,|$)/i.test(scheme);
  return /^(?:[^,]*;)?\s*proto="?https\b/i.test(c.req.header("forwarded") ?? "");
}

function peerAddress(c: Context): string | undefined {
  const env = c.env as Bindings | undefined;
  const bindings = env?.server ?? env;
  return (
    bindings?.incoming?.socket?.remoteAddress ??
    bindings?.requestIP?.(c.req.raw)?.address ??
    bindings?.remoteAddr?.hostname
  );
}

/** Without the brackets or port that some proxies add, and IPv4 without its IPv6 wrapping. */
function plain(address: string): string {
  const bare = /^\[(.+)\](?::\d+)?$/.exec(address)?.[1] ?? address;
  return /^(?:::ffff:)?(\d+\.\d+\.\d+\.\d+)(?::\d+)?$/i.exec(bare)?.[1] ?? bare.toLowerCase();
}
