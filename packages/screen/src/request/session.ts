import { markHandled } from "@screenapp/html/internal";
import type { Context } from "hono";
import type { Session, Sessions } from "screenapp/session";

/** Ends a request that needs the session, and must be made again by GET to have it. */
export class CookiesWithheld extends Error {
  override name = "CookiesWithheld";
  override message = "This POST from another site has no session. If you catch this, throw it again.";
}

/** A request's way to its session. It does nothing until the session is asked for. */
export class RequestSession {
  readonly context: Context;
  readonly #sessions: Sessions;
  readonly #prefersMiddleware: boolean;
  #attached: ReturnType<Sessions["attach"]> | undefined;
  #session: Promise<Session> | undefined;
  #change: Promise<void> | undefined;
  #prepare: ((session: Session) => Promise<void>) | undefined;
  #isWithheld = false;

  /** With `prefersMiddleware`, a `sessions()` middleware around the app takes the place of `sessions`. */
  constructor(context: Context, sessions: Sessions, prefersMiddleware: boolean) {
    this.context = context;
    this.#sessions = sessions;
    this.#prefersMiddleware = prefersMiddleware;
  }

  get isOpen(): boolean {
    return this.#session !== undefined;
  }

  /** App code may drop the promise, as when something else that it awaits throws first. */
  open(): Promise<Session> {
    const session = this.#open();
    markHandled(session);
    return session;
  }

  #open(): Promise<Session> {
    if (this.#isWithheld) return Promise.reject(new CookiesWithheld());
    if (this.#session) return this.#session;
    const fromMiddleware: (() => Promise<Session>) | undefined = this.context.get("session");
    if (typeof fromMiddleware === "function" && this.#prefersMiddleware) {
      this.#session = fromMiddleware();
    } else {
      this.#attached = this.#sessions.attach(this.context);
      this.#session = this.#attached.session();
    }
    const prepare = this.#prepare;
    if (prepare) this.#session = this.#session.then((session) => prepare(session).then(() => session));
    return this.#session;
  }

  /** Has something done to the session before anyone sees it, if anyone asks for it. */
  whenOpened(prepare: (session: Session) => Promise<void>): void {
    this.#prepare = prepare;
  }

  /** The browser has kept its cookie back, so a session that is begun now would take the place of its own. */
  withhold(): void {
    this.#isWithheld = true;
  }

  /** A logout must hold even if the app did not wait for it. */
  awaitBeforeSaving(change: Promise<void>): Promise<void> {
    this.#change = change;
    markHandled(change);
    return change;
  }

  async save(): Promise<void> {
    const change = this.#change;
    this.#change = undefined;
    await change;
    const session = await this.#session?.catch(() => undefined);
    if (session) await (this.#attached ? this.#attached.commit() : session.flush());
  }
}
