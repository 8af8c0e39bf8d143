import type { Session } from "screenapp/session";
import { announceLogout, forgetLogout } from "../wire/logout.ts";
import { SESSION_KEYS } from "../wire/shared-names.ts";
import type { RequestSession } from "./session.ts";

/** The realm of every login that the option `user` reports. */
const OUTSIDE = "\toutside";

/** Who the visitor is. A login counts only in the realm where it was made. */
export class Login {
  readonly #session: RequestSession;
  readonly #realm: string;
  #user: string | undefined;
  #isFromOutside = false;
  #hasLoggedOut = false;

  constructor(session: RequestSession, realm: string) {
    this.#session = session;
    this.#realm = realm;
  }

  get user(): string | undefined {
    return this.#user;
  }

  /** Whether this request has logged out, and nobody in again. */
  get hasLoggedOut(): boolean {
    return this.#hasLoggedOut && this.#user === undefined;
  }

  /** Takes the user from the session. */
  async identify(): Promise<void> {
    const session = await this.#session.open();
    if (session.get(SESSION_KEYS.realm) === this.#realm) this.#user = session.user;
  }

  /** Takes the user from a login outside the app. The session then belongs to them. */
  accept(user: unknown): void {
    if (user !== undefined && user !== null && typeof user !== "string" && typeof user !== "number")
      throw new TypeError("The option user must return the user's id as text or a number, or undefined.");
    const id = user === undefined || user === null || user === "" ? undefined : String(user);
    this.#user = id;
    this.#isFromOutside = true;
    this.#session.whenOpened(async (session) => {
      if (session.user === id) return;
      if (id !== undefined) return this.#own(session, id, OUTSIDE);
      // A guest here may be logged in to another app that shares the session.
      if (session.get(SESSION_KEYS.realm) === OUTSIDE) await session.destroy();
    });
  }

  /** Whether the visitor came with a session that is no longer live. */
  async hasExpired(): Promise<boolean> {
    return (await this.#session.open()).isExpired;
  }

  logIn(user: string): Promise<void> {
    return this.#session.awaitBeforeSaving(this.#logIn(user));
  }

  logOut(): Promise<void> {
    this.#user = undefined;
    this.#hasLoggedOut = true;
    announceLogout(this.#session.context);
    return this.#session.awaitBeforeSaving(this.#session.open().then((session) => session.destroy()));
  }

  async #logIn(user: string): Promise<void> {
    if (typeof user !== "string" || user === "")
      throw new TypeError("login() takes the user's name or id as text.");
    if (this.#isFromOutside)
      throw new TypeError("This app takes its user from the option user, so it cannot login().");
    await this.#own(await this.#session.open(), user, this.#realm);
    this.#user = user;
    forgetLogout(this.#session.context);
  }

  async #own(session: Session, user: string, realm: string): Promise<void> {
    // What one user left in a session is not for the next.
    if (session.user !== undefined && session.user !== user) await session.destroy();
    // The new id and the user are stored in one write, so the second half of a double click finds both or neither.
    session.user = user;
    session.set(SESSION_KEYS.realm, realm);
    await session.regenerate();
  }
}
