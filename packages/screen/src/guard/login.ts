import type { Exchange } from "../exchange.ts";
import { trim } from "../fields/blank.ts";
import { Received } from "../read/received.ts";
import { toUrlencoded } from "../read/urlencoded.ts";
import { type Pair, WIRE } from "../read/wire.ts";
import type { HistoryEntry } from "../target/history.ts";
import { pickTarget } from "../target/pick.ts";
import { beginAttempt } from "./lockout.ts";

const REALM_KEY = "screen_realm";
export const LONGEST_CREDENTIAL = 1024;
// What a request meant to do, which waits on the login screen.
const INTENT = [WIRE.validate, WIRE.elsewhere, WIRE.carry, WIRE.keep, WIRE.primary, WIRE.list, WIRE.resume];

/** What the login screen needs to know when it is shown after a redirect. */
export interface LoginPage {
  next: string;
  user: string | undefined;
  status: 401 | 429;
}

/** Sets the user from the session. A login counts only in the realm where it was made. */
export async function identify(exchange: Exchange): Promise<void> {
  const session = await exchange.session.open();
  if (session.get(REALM_KEY) === exchange.realm) exchange.user = session.user;
}

export async function mayOpen({ app, user }: Exchange, name: string): Promise<boolean> {
  return !app.checkAuthUser || user !== undefined || name === "login" || (await app.isPublic(name)) === true;
}

export async function logIn(exchange: Exchange, user: string): Promise<void> {
  if (typeof user !== "string" || user === "")
    throw new TypeError("login() takes the user's name or id as text.");
  const session = await exchange.session.open();
  // What one user left in a session is not for the next.
  await (session.user === undefined || session.user === user ? session.regenerate() : session.destroy());
  session.user = user;
  session.set(REALM_KEY, exchange.realm);
  exchange.user = user;
}

export async function logOut(exchange: Exchange): Promise<void> {
  exchange.user = undefined;
  await (await exchange.session.open()).destroy();
}

/** A browser may fill in the password by itself, so a button that skips validation never logs in. */
export function isLoginAttempt({ isPost, wire }: Exchange, asked: HistoryEntry | undefined): boolean {
  if (!isPost || !wire.has(WIRE.user) || wire.first(WIRE.validate) === "0") return false;
  return asked === undefined || asked.name === "login" || wire.first(WIRE.user) !== "";
}

/** Logs in with the posted name and password. On failure it leaves the error, and gives the page's status. */
export async function attemptLogin(exchange: Exchange): Promise<401 | 429 | undefined> {
  const { app, wire, locale, context } = exchange;
  const user = trim(wire.first(WIRE.user) ?? "");
  const password = wire.first(WIRE.password) ?? "";
  const refuse = <Status>(status: Status, message: string): Status => {
    exchange.errors.set(user !== "" && password === "" ? WIRE.password : WIRE.user, message);
    return status;
  };
  if (user === "" || password === "") return refuse(401, locale.say("loginBlank"));
  if (Math.max(user.length, password.length) > LONGEST_CREDENTIAL)
    return refuse(401, locale.say("loginWrong"));

  const attempt = await beginAttempt(exchange, user);
  if ("lockedUntil" in attempt) {
    const seconds = Math.max(1, Math.ceil((attempt.lockedUntil - Date.now()) / 1000));
    const when = new Intl.RelativeTimeFormat(locale.lang).format(Math.ceil(seconds / 60), "minute");
    context.header("Retry-After", String(seconds));
    return refuse(429, locale.say("loginLocked", { when }));
  }

  const verdict = await app.checkAuthUser?.(user, password);
  if (verdict !== true && (typeof verdict !== "string" || verdict === ""))
    return refuse(401, locale.say("loginWrong"));
  await attempt.succeed();
  await logIn(exchange, verdict === true ? user : verdict);
  return undefined;
}

/** What the visitor asked for, as one value for the login form to hold. */
export function packIntent({ wire, isPost }: Exchange, asked: HistoryEntry): string {
  const pairs: Pair[] = [[WIRE.target + asked.name, asked.title]];
  if (!isPost) pairs.push([WIRE.validate, "0"]);
  // A link cannot press a button, not even by way of the login screen.
  for (const name of isPost ? INTENT : [WIRE.resume])
    for (const value of wire.all(name)) pairs.push([name, value]);
  return toUrlencoded(pairs);
}

/** Takes up what waited on the login screen, and gives its target. */
export function resumeIntent({ wire, site }: Exchange): HistoryEntry | undefined {
  const waiting = new Received(site.limits.params).addUrlencoded(wire.first(WIRE.next) ?? "").wire;
  const target = pickTarget(waiting);
  if (!target) return undefined;
  for (const name of INTENT) {
    if (waiting.has(name)) wire.set(name, waiting.all(name));
    else wire.delete(name);
  }
  return target;
}
