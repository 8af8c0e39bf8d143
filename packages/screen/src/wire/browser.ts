import { randomBytes } from "node:crypto";
import type { Context } from "hono";
import { isHttps } from "screenapp/session";
import { DAY_MS } from "../journey/time.ts";
import { digest } from "./digest.ts";

const NAME = "screen_browser";
const ID_BYTES = 12;
const LIFETIME_DAYS = 31;
/** The value is random, then the day on which it was last set. */
const PLAIN = new RegExp(`(?:^|;) *${NAME}=([\\w-]{22})\\.(\\w+)`);
const SECURE = new RegExp(`(?:^|;) *__Host-${NAME}=([\\w-]{22})\\.(\\w+)`);

/** The id of every browser that sends no cookie. */
export const NO_BROWSER = Buffer.alloc(ID_BYTES).toString("base64url");

/** Tells one browser from another by a cookie that holds nothing but a random value. */
export class Browser {
  readonly #context: Context;
  #sent: RegExpExecArray | null | undefined;
  #id: string | undefined;
  #given: string | undefined;
  #header: string | undefined;

  constructor(context: Context) {
    this.#context = context;
  }

  /** Of the cookie that came with the request. It does not give the cookie away. */
  get id(): string {
    this.#id ??= idOf(this.#cookie?.[1]);
    return this.#id;
  }

  /** The `Set-Cookie` header that the response must have, if any. */
  get header(): string | undefined {
    return this.#header;
  }

  /** Makes sure of a cookie that lasts another 30 days, and gives the id that it will bring. */
  mark(): () => string {
    const today = Math.floor(Date.now() / DAY_MS).toString(36);
    const [, value, day] = this.#cookie ?? [];
    this.#given ??= value ?? randomBytes(16).toString("base64url");
    if (day !== today) {
      const cookie = `${NAME}=${this.#given}.${today}; Max-Age=${LIFETIME_DAYS * 86_400}; Path=/; HttpOnly; SameSite=Lax`;
      this.#header = this.#isSecure ? `__Host-${cookie}; Secure` : cookie;
    }
    return () => idOf(this.#given);
  }

  get #cookie(): RegExpExecArray | null {
    if (this.#sent === undefined)
      this.#sent = (this.#isSecure ? SECURE : PLAIN).exec(this.#context.req.header("cookie") ?? "");
    return this.#sent;
  }

  // A proxy's word is taken even without trustProxy: a visitor who forges it only gets a stricter cookie.
  get #isSecure(): boolean {
    return isHttps(this.#context, true);
  }
}

function idOf(value: string | undefined): string {
  return value === undefined ? NO_BROWSER : digest("browser", value).toString("base64url", 0, ID_BYTES);
}

/** XOR. With the alias of two ids it turns either into the other, and any third id into noise. */
export function withAlias(id: string, alias: string | undefined): string {
  if (alias === undefined) return id;
  const other = Buffer.from(alias, "base64url");
  return Buffer.from(Buffer.from(id, "base64url").map((byte, at) => byte ^ (other[at] ?? 0))).toString(
    "base64url",
  );
}
