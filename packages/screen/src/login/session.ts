import type { Context } from "hono";
import type { Session, Sessions } from "screenapp/session";

/** A request's way to its session. It does nothing until the session is asked for. */
export class RequestSession {
  readonly #context: Context;
  readonly #sessions: Sessions;
  readonly #prefersMiddleware: boolean;
  #attached: ReturnType<Sessions["attach"]> | undefined;
  #session: Promise<Session> | undefined;
  #change: Promise<void> | undefined;

  /** With `prefersMiddleware`, a `sessions()` middleware around the app takes the place of `sessions`. */
  constructor(context: Context, sessions: Sessions, prefersMiddleware: boolean) {
    this.#context = context;
    this.#sessions = sessions;
    this.#prefersMiddleware = prefersMiddleware;
  }

  get isOpen(): boolean {
    return this.#session !== undefined;
  }

  open(): Promise<Session> {
    if (this.#session) return this.#session;
    const fromMiddleware: (() => Promise<Session>) | undefined = this.#context.get("session");
    if (typeof fromMiddleware === "function" && this.#prefersMiddleware) {
      this.#session = fromMiddleware();
    } else {
      this.#attached = this.#sessions.attach(this.#context);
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
}
