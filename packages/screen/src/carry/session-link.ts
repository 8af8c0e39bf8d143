import type { Context } from "hono";
import type { Session, Sessions, Transport } from "screenapp/session";
import type { Exchange } from "../exchange.ts";
import { type Pair, WIRE } from "../read/wire.ts";
import { newTicket } from "./locker.ts";

const links = new WeakMap<Context, SessionLink>();

/** Stands in for `transport: "param"`: the id comes from the form or the URL, and goes back into them. */
export const carriedTransport: Transport = {
  read: (context) => links.get(context)?.token,
  write: (context, token) => links.get(context)?.replaceToken(token),
  clear: (context) => links.get(context)?.replaceToken(undefined),
};

/** A request's way to its session. It does nothing until the session is asked for. */
export class SessionLink {
  readonly #exchange: Exchange;
  #attached: ReturnType<Sessions["attach"]> | undefined;
  #session: Promise<Session> | undefined;
  #change: Promise<void> | undefined;
  #replaced: { token: string | undefined } | undefined;
  // The id is not final until the session is saved, so URLs and forms hold this until then.
  #placeholder: string | undefined;

  constructor(exchange: Exchange) {
    this.#exchange = exchange;
  }

  get isOpen(): boolean {
    return this.#session !== undefined;
  }

  /** The session id to carry, under the param transport. */
  get token(): string | undefined {
    const token = this.#replaced ? this.#replaced.token : this.#exchange.wire.first(WIRE.session);
    return token !== undefined && /^[\w.~-]{1,4096}$/.test(token) ? token : undefined;
  }

  replaceToken(token: string | undefined): void {
    this.#replaced = { token };
  }

  open(): Promise<Session> {
    if (this.#session) return this.#session;
    const { context, site } = this.#exchange;
    const fromMiddleware: (() => Promise<Session>) | undefined = context.get("session");
    if (typeof fromMiddleware === "function" && !site.hasOwnSessions) {
      this.#session = fromMiddleware();
    } else {
      if (site.carriesSession) links.set(context, this);
      this.#attached = site.sessions.attach(context);
      this.#session = this.#attached.session();
    }
    return this.#session;
  }

  /** A logout must hold even if the app did not wait for it. */
  awaitBeforeSaving(change: Promise<void>): Promise<void> {
    this.#change = change;
    change.catch(() => {});
    return change;
  }

  async save(): Promise<void> {
    const change = this.#change;
    this.#change = undefined;
    await change;
    const session = await this.#session?.catch(() => undefined);
    if (session) await (this.#attached ? this.#attached.commit() : session.flush());
  }

  inQuery(): string {
    return this.#exchange.site.carriesSession ? `&${WIRE.session}=${this.#hold()}` : "";
  }

  inForm(pairs: Pair[]): void {
    if (this.#exchange.site.carriesSession) pairs.push([WIRE.session, this.#hold()]);
  }

  /** Puts the final id into a page or a URL. */
  fill(text: string): string {
    if (this.#placeholder === undefined) return text;
    const { token } = this;
    return (token === undefined ? this.strip(text) : text).replaceAll(this.#placeholder, token ?? "");
  }

  /** Takes the id's place out of the URLs in a text. */
  strip(text: string): string {
    if (this.#placeholder === undefined) return text;
    return text.replace(new RegExp(`&(amp;)?${WIRE.session}=${this.#placeholder}`, "g"), "");
  }

  #hold(): string {
    this.#placeholder ??= newTicket();
    return this.#placeholder;
  }
}
