import type { Context } from "hono";
import { decrypt, encrypt } from "../wire/cipher.ts";
import { digest } from "../wire/digest.ts";
import type { SessionParam } from "../wire/session-param.ts";

const DOUBLE_CLICK_MS = 10_000;
/** A browser's cookie is far better proof than its address, and this much lets servers' clocks differ. */
const KNOWN_BROWSER_MS = 5 * 60_000;

interface Left {
  at: number;
  cookies: string[];
  session: string | undefined;
}

/** A browser drops the first response of a double click, so the second must set the same cookies. */
export class DoubleClick {
  readonly #context: Context;
  readonly #sessionParam: SessionParam;
  readonly #key: Buffer;
  readonly #arrived = Date.now();

  /** Make it before the action runs, while the session's id is still the one that the client sent. */
  constructor(context: Context, address: string, sessionParam: SessionParam) {
    const { req } = context;
    this.#context = context;
    this.#sessionParam = sessionParam;
    this.#key = digest(
      "client",
      JSON.stringify([address, req.header("user-agent"), req.header("cookie"), sessionParam.token]),
    );
  }

  /** The cookies of this response, for a client that is just like this one. */
  leave(): string | undefined {
    const cookies = this.#context.newResponse(null).headers.getSetCookie();
    const left: Left = { at: Date.now(), cookies, session: this.#sessionParam.token };
    if (cookies.length === 0 && left.session === undefined) return undefined;
    return encrypt(this.#key, Buffer.from(JSON.stringify(left)));
  }

  take(sealed: string | undefined, isKnownBrowser: boolean): void {
    const text = sealed && decrypt(this.#key, sealed)?.toString();
    if (!text) return;
    const { at, cookies, session }: Left = JSON.parse(text);
    if (this.#arrived - at > (isKnownBrowser ? KNOWN_BROWSER_MS : DOUBLE_CLICK_MS)) return;
    for (const cookie of cookies) this.#context.header("Set-Cookie", cookie, { append: true });
    this.#sessionParam.replace(session);
  }
}
