import type { Context } from "hono";
import type { Transport } from "screenapp/session";
import { newTicket } from "./encrypted-record.ts";
import { type Pair, WIRE } from "./names.ts";

const byRequest = new WeakMap<Context, SessionParam>();

/** Stands in for `transport: "param"`: the id comes from the form or the URL, and goes back into them. */
export const carriedTransport: Transport = {
  read: (context) => byRequest.get(context)?.token,
  write: (context, token) => byRequest.get(context)?.replace(token),
  clear: (context) => byRequest.get(context)?.replace(undefined),
};

/** The session's id in a request's URLs and forms. It writes nothing unless the app uses the param transport. */
export class SessionParam {
  readonly #isUsed: boolean;
  #token: string | undefined;
  // The id is not final until the session is saved, so URLs and forms hold this until then.
  #placeholder: string | undefined;

  constructor(context: Context, isUsed: boolean, sent: string | undefined) {
    this.#isUsed = isUsed;
    this.#token = sent;
    if (isUsed) byRequest.set(context, this);
  }

  get token(): string | undefined {
    return this.#token !== undefined && /^[\w.~-]{1,4096}$/.test(this.#token) ? this.#token : undefined;
  }

  replace(token: string | undefined): void {
    this.#token = token;
  }

  inQuery(): string {
    return this.#isUsed ? `&${WIRE.session}=${this.#hold()}` : "";
  }

  inForm(pairs: Pair[]): void {
    if (this.#isUsed) pairs.push([WIRE.session, this.#hold()]);
  }

  /** Puts the final id into a page or a URL. */
  fill(text: string): string {
    if (this.#placeholder === undefined) return text;
    const { token } = this;
    return (token === undefined ? this.strip(text) : text).replaceAll(this.#placeholder, token ?? "");
  }

  fillPage(page: Buffer): Buffer {
    return this.#placeholder === undefined ? page : Buffer.from(this.fill(page.toString()));
  }

  /** Takes the id's place out of the URLs in a text. */
  strip(text: string): string {
    if (this.#placeholder === undefined) return text;
    return text.replace(
      new RegExp(`(&amp;|&|\\?)${WIRE.session}=${this.#placeholder}(&?)`, "g"),
      (_, before, after) => (after ? before : ""),
    );
  }

  #hold(): string {
    this.#placeholder ??= newTicket();
    return this.#placeholder;
  }
}
