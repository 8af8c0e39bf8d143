import type { Context } from "hono";

/**
 * How a session's token travels. A token that was read stays good until `write` or `clear` is called.
 *
 * @example
 * const bearer: Transport = {
 *   read: (c) => c.req.header("Authorization")?.replace(/^Bearer /, ""),
 *   write: (c, token) => c.header("X-Token", token),
 *   clear: (c) => c.header("X-Token", ""),
 * };
 */
export interface Transport {
  read(c: Context): string | undefined | Promise<string | undefined>;
  /** `expiresAt` is when the session ends unless it is used again; undefined for never. */
  write(c: Context, token: string, info: { expiresAt: Date | undefined }): void;
  clear(c: Context): void;
}

const HEADER = "X-Session";

export const headerTransport: Transport = {
  read: (c) => c.req.header(HEADER),
  write: (c, token) => c.header(HEADER, token),
  clear: (c) => c.header(HEADER, ""),
};

/** The app puts `session.token` into its own links, so there is nothing to send. */
export const paramTransport: Transport = {
  read: (c) => c.req.query("screen_session"),
  write() {},
  clear() {},
};

/** Keeps a response that carries a token out of shared caches, and leaves the browser's own rules. */
export function keepPrivate(c: Context): void {
  const current = c.finalized ? c.res.headers.get("Cache-Control") : null;
  const rules = (current ?? "no-cache").match(/(?:[^,"\s]|"[^"]*")+/g) ?? [];
  const kept = rules.filter((rule) => !/^(public|private|s-maxage)\b/i.test(rule));
  const wanted = ["private", ...kept].join(", ");
  if (wanted !== current) c.header("Cache-Control", wanted);
  // Where present, a CDN obeys these in place of Cache-Control.
  for (const name of ["CDN-Cache-Control", "Surrogate-Control"]) {
    if (c.finalized && c.res.headers.has(name)) c.header(name, "no-store");
  }
}
