import type { Awaitable } from "@screenapp/html/internal";
import type { MessagesOption } from "@screenapp/questions";
import type { Theme } from "@screenapp/themes";
import type { Context } from "hono";
import { type Duration, type SessionOptions, type Store, toSeconds } from "screenapp/session";
import type { AppEvent } from "../events/event.ts";
import type { LangOption } from "../page/language.ts";
import type { UploadStore } from "../uploads/upload-store.ts";
import { LIFETIMES } from "../wire/sealer.ts";

/**
 * How much a request may send or cause. Each comment ends in the default.
 *
 * @example
 * Shop.app({ limits: { fileBytes: 5 * 2 ** 20, loginAttempts: 5, lockout: "1h" } });
 */
export interface Limits {
  /** Of a request's body, apart from the files that its form asked for. 1 MiB. */
  bodyBytes?: number;
  /** In one request. 10,000. */
  params?: number;
  /** Of one upload. 25 MiB. */
  fileBytes?: number;
  /** In one request. 20. */
  files?: number;
  /** Of one page. 32 MiB. */
  pageBytes?: number;
  /** Stored for the long URLs of one response, beyond three times what its request sent. 1 MiB. */
  parkedBytes?: number;
  /** How long such a URL opens. 30 days, as any other does, which is also the most. */
  parkedLifetime?: Duration;
  /** Failures in a row that lock an account from an address. 3. */
  loginAttempts?: number;
  /** How long that lock lasts. 15 minutes. */
  lockout?: Duration;
}

/**
 * The options of `app()`. One that it does not know is an error.
 *
 * @example
 * Shop.app({ urls: "paths", store: "redis://localhost", services: { db }, trustProxy: true });
 */
export interface AppOptions<Services = unknown> {
  /** One, or a list with the newest first. By default `SCREENAPP_SECRET`, split at commas. */
  secret?: string | readonly string[] | undefined;
  /** A store or its URL. By default `SCREENAPP_STORE`, else memory. */
  store?: Store | Promise<Store> | string | undefined;
  /** As for `sessions()`. The store, the secret and `trustProxy` default to the app's. */
  session?: Partial<SessionOptions>;
  /** Becomes `this.services`. */
  services?: Services;
  /** Records a step from a screen to itself in the history. */
  dontCutLoops?: boolean;
  /** Believes `X-Forwarded-*` headers: true for one proxy in front, or their number. */
  trustProxy?: boolean | number;
  /** Other origins that may post here, such as `https://www.example.com`. */
  trustedOrigins?: readonly string[];
  limits?: Limits;
  /** A language tag, or a function that picks one for each request. English by default. */
  lang?: LangOption;
  /** Replaces built-in messages, for every language or as a function of it. */
  messages?: MessagesOption;
  /** Draws fields, buttons and pages. What it leaves out is drawn by the default theme. */
  theme?: Partial<Theme> | undefined;
  /** A folder, `s3://bucket/prefix` or your own store. By default `SCREENAPP_UPLOADS`, else `.screenapp/uploads`. */
  uploads?: string | UploadStore | undefined;
  /** Apps that name the same realm share their login and their seals. By default each has its own. */
  realm?: string;
  /** `"paths"` gives each screen a path, as in `/shop/product?id=7`. By default the query names the screen. */
  urls?: "query" | "paths";
  /** The app's public path, where a proxy or `mount` strips it before the app sees the request. */
  base?: string | undefined;
  /** Takes the user's id from a login outside the app. It becomes `this.user`. */
  user?: (context: Context) => Awaitable<string | number | undefined | null>;
  /** Hears what the app does. With it, the framework prints nothing itself. */
  onEvent?: ((event: AppEvent) => unknown) | undefined;
  /** Shows the debug panel and the details of errors. By default whether `SCREENAPP_DEBUG` is 1. */
  debug?: boolean;
}

export type ResolvedLimits = Record<keyof typeof LIMITS | "lockoutMs" | "parkedMs", number>;

const OPTIONS: Record<keyof AppOptions, true> = {
  secret: true,
  store: true,
  session: true,
  services: true,
  dontCutLoops: true,
  trustProxy: true,
  trustedOrigins: true,
  limits: true,
  lang: true,
  messages: true,
  theme: true,
  uploads: true,
  realm: true,
  urls: true,
  base: true,
  user: true,
  onEvent: true,
  debug: true,
};

const LIMITS = {
  bodyBytes: 2 ** 20,
  params: 10_000,
  fileBytes: 25 * 2 ** 20,
  files: 20,
  pageBytes: 32 * 2 ** 20,
  parkedBytes: 2 ** 20,
  loginAttempts: 3,
};

export function checkOptions(options: AppOptions, hasLogin: boolean): void {
  refuseUnknown("app()", options, Object.keys(OPTIONS));
  const { urls = "query", base = "/", user, onEvent } = options;
  if (urls !== "query" && urls !== "paths")
    throw new TypeError(`The option urls is "query" or "paths", not "${urls}".`);
  if (base !== "" && !/^\/(?!\/)[^?#\\\s]*$/.test(base))
    throw new TypeError(`The option base is a path that starts with "/", such as /apply, not "${base}".`);
  for (const [name, value] of Object.entries({ user, onEvent }))
    if (value !== undefined && typeof value !== "function")
      throw new TypeError(`The option ${name} takes a function.`);
  if (user && hasLogin)
    throw new TypeError("An app takes its user from the option user or from checkAuthUser, not from both.");
}

export function resolveLimits({ lockout = "15m", parkedLifetime, ...counts }: Limits = {}): ResolvedLimits {
  refuseUnknown("app()", counts, [...Object.keys(LIMITS), "lockout", "parkedLifetime"], "limit");
  const parkedMs = parkedLifetime === undefined ? LIFETIMES.url : toSeconds(parkedLifetime) * 1000;
  if (!(parkedMs > 0 && parkedMs <= LIFETIMES.url))
    throw new RangeError(`limits.parkedLifetime must be above 0 and at most 30 days, not ${parkedLifetime}.`);
  const limits = { ...LIMITS, lockoutMs: toSeconds(lockout) * 1000, parkedMs };
  for (const [name, value] of Object.entries(counts)) {
    if (value === undefined) continue;
    if (typeof value !== "number" || !(value > 0))
      throw new RangeError(`limits.${name} must be a number above 0, not ${value}.`);
    limits[name as keyof typeof counts] = value;
  }
  return limits;
}

export function readOrigins(origins: readonly string[] = []): ReadonlySet<string> {
  return new Set(
    origins.map((origin) => {
      const parsed = URL.parse(origin);
      if (parsed && /^https?:\/\//i.test(origin)) return parsed.origin;
      throw new TypeError(
        `"${origin}" in trustedOrigins is not an origin. Write it as https://www.example.com.`,
      );
    }),
  );
}

export function refuseUnknown(call: string, given: object, known: string[], what = "option"): void {
  const unknown = Object.keys(given).find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw new TypeError(`${call} has no ${what} "${unknown}". It takes ${known.join(", ")}.`);
}
