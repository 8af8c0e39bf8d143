import { type Duration, toSeconds } from "@screenapp/stores";
import type { Context } from "hono";
import { setCookie } from "hono/cookie";
import { isHttps } from "./client.ts";
import type { Transport } from "./transport.ts";

/**
 * The session cookie. It is always HttpOnly.
 *
 * @example
 * sessions({ cookie: { name: "shop", lifetime: "30d", sameSite: "Strict" } });
 */
export interface CookieOptions {
  /** Used as given. The default is `session`, with the strongest prefix that the other settings allow. */
  name?: string;
  domain?: string;
  /** Default `/`. */
  path?: string;
  /** How long the browser keeps the cookie after its last renewal. By default, until the browser closes. */
  lifetime?: Duration;
  /** Default `Lax`. */
  sameSite?: "Lax" | "Strict" | "None";
  /** By default, whether the request is https. */
  secure?: boolean;
}

/** Browsers cut a longer lifetime to this, and Hono refuses one. */
const LONGEST_LIFETIME = 400 * 86_400;

export function cookieLifetime(options: CookieOptions = {}): number {
  return Math.min(Math.ceil(toSeconds(options.lifetime ?? 0)), LONGEST_LIFETIME);
}

export function cookieTransport(options: CookieOptions = {}): Transport {
  check(options);
  const { name, domain, path = "/", sameSite = "Lax" } = options;
  const lifetime = cookieLifetime(options) || undefined;
  const forced = options.secure ?? (needsSecure(options) || undefined);
  const secureName = domain || path !== "/" ? "__Secure-session" : "__Host-session";

  // A proxy's word is taken even without trustProxy: a visitor who forges it only gets a stricter cookie.
  const isSecure = (c: Context): boolean => forced ?? isHttps(c, true);
  const nameFor = (c: Context): string => name ?? (isSecure(c) ? secureName : "session");

  function send(c: Context, value: string, maxAge: number | undefined): void {
    // Origin comes with a POST and not with a GET, so it may add Secure but must never pick the name.
    const secure = isSecure(c) || (forced === undefined && postedFromHttps(c));
    setCookie(c, nameFor(c), value, { domain, path, sameSite, secure, maxAge, httpOnly: true });
  }

  return {
    read: (c) => cookieValue(nameFor(c), c.req.header("cookie") ?? ""),
    write: (c, token) => send(c, token, lifetime),
    clear: (c) => send(c, "", 0),
  };
}

/** The first cookie of this name. Hono's reader takes apart every cookie of the site, on every request. */
function cookieValue(name: string, header: string): string | undefined {
  for (let at = header.indexOf(`${name}=`); at >= 0; at = header.indexOf(`${name}=`, at + 1)) {
    if (at > 0 && !header.endsWith(";", at) && !header.endsWith("; ", at)) continue;
    const end = header.indexOf(";", at);
    const value = header.slice(at + name.length + 1, end < 0 ? undefined : end).trim();
    try {
      return value.includes("%") ? decodeURIComponent(value) : value;
    } catch {
      return undefined;
    }
  }
  return undefined;
}

function postedFromHttps(c: Context): boolean {
  const origin = c.req.header("origin");
  return origin !== undefined && origin === `https://${new URL(c.req.url).host}`;
}

function needsSecure({ name = "", sameSite }: CookieOptions): boolean {
  return sameSite === "None" || /^__(host|secure)-/i.test(name);
}

function check(options: CookieOptions): void {
  const { name = "session", domain, path = "/" } = options;
  if (!/^[\w!#$%&'*.^`|~+-]{1,96}$/.test(name)) {
    throw new TypeError(
      `"${name}" cannot be a cookie's name. Use up to 96 letters, digits, "-", "_" and ".".`,
    );
  }
  if (!/^\/[!-:<-~]*$/.test(path)) {
    throw new TypeError(
      `"${path}" cannot be a cookie's path. Start with "/", and percent-encode it as a URL.`,
    );
  }
  if (domain !== undefined && !/^[\w.-]+$/.test(domain)) {
    throw new TypeError(`"${domain}" cannot be a cookie's domain. Give a host name, without scheme or port.`);
  }
  if (/^__host-/i.test(name) && (domain || path !== "/")) {
    throw new TypeError(
      `The cookie "${name}" can have neither a domain nor a path. Use the prefix __Secure-.`,
    );
  }
  if (options.secure === false && needsSecure(options)) {
    throw new TypeError("Browsers drop a prefixed or SameSite=None cookie that is not secure.");
  }
}
