import { trim } from "@screenapp/questions";
import type { Session, Store } from "screenapp/session";
import { SESSION_KEYS } from "../wire/shared-names.ts";
import { beginAttempt, type LockoutLimits } from "./lockout.ts";
import type { RequestSession } from "./session.ts";
import { type Check, checkEachSpelling } from "./spellings.ts";

export const LONGEST_CREDENTIAL = 1024;

/** The realm of every login that the option `user` reports. */
const OUTSIDE = "\toutside";

export type LoginFailure =
  | { reason: "blank"; missing: "user" | "password" }
  | { reason: "wrong" }
  | { reason: "locked"; seconds: number };

/** Who the visitor is. A login counts only in the realm where it was made. */
export class Login {
  readonly #session: RequestSession;
  readonly #realm: string;
  readonly #store: Store;
  readonly #limits: LockoutLimits;
  #user: string | undefined;
  #isFromOutside = false;
  #hasLoggedOut = false;

  constructor(session: RequestSession, realm: string, store: Store, limits: LockoutLimits) {
    this.#session = session;
    this.#realm = realm;
    this.#store = store;
    this.#limits = limits;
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
    return this.#session.awaitBeforeSaving(this.#session.open().then((session) => session.destroy()));
  }

  /** Logs in with a name and a password, if `check` accepts them, or says why not. */
  async attempt(
    typed: string,
    password: string,
    address: string,
    check: Check,
  ): Promise<LoginFailure | undefined> {
    const user = trim(typed);
    if (user === "" || password === "")
      return { reason: "blank", missing: user === "" ? "user" : "password" };
    if (Math.max(user.length, password.length) > LONGEST_CREDENTIAL) return { reason: "wrong" };

    const attempt = await beginAttempt(this.#store, this.#limits, { realm: this.#realm, user, address });
    if ("lockedUntil" in attempt)
      return { reason: "locked", seconds: Math.max(1, Math.ceil((attempt.lockedUntil - Date.now()) / 1000)) };

    const accepted = await checkEachSpelling(user, password, check);
    if (accepted === undefined) return { reason: "wrong" };
    await attempt.succeed();
    await this.#logIn(accepted);
    return undefined;
  }

  async #logIn(user: string): Promise<void> {
    if (typeof user !== "string" || user === "")
      throw new TypeError("login() takes the user's name or id as text.");
    if (this.#isFromOutside)
      throw new TypeError("This app takes its user from the option user, so it cannot login().");
    await this.#own(await this.#session.open(), user, this.#realm);
    this.#user = user;
  }

  async #own(session: Session, user: string, realm: string): Promise<void> {
    // What one user left in a session is not for the next.
    await (session.user === undefined || session.user === user ? session.regenerate() : session.destroy());
    session.user = user;
    session.set(SESSION_KEYS.realm, realm);
  }
}
