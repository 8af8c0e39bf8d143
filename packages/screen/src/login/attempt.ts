import { trim } from "@screenapp/questions";
import type { Exchange } from "../request/exchange.ts";
import { NO_BROWSER } from "../wire/browser.ts";
import { digest } from "../wire/digest.ts";
import { newTicket } from "../wire/encrypted-record.ts";
import { beginAttempt } from "./lockout.ts";
import { checkEachSpelling } from "./spellings.ts";

export const LONGEST_CREDENTIAL = 1024;

/** It leads the value that holds the waiting move, whose reader passes it over. */
const NONCE = /^nonce=[\w-]{32}&/;

export type LoginFailure =
  | { reason: "blank"; missing: "user" | "password" }
  | { reason: "wrong" }
  | { reason: "locked"; seconds: number };

/** Logs in with a name and a password, if the app's `checkAuthUser` accepts them, or says why not. */
export async function attemptLogin(
  exchange: Exchange,
  typed: string,
  password: string,
): Promise<LoginFailure | undefined> {
  const { site, mount, gate, login, address, session, keys } = exchange;
  const user = trim(typed);
  if (user === "" || password === "") return { reason: "blank", missing: user === "" ? "user" : "password" };
  if (Math.max(user.length, password.length) > LONGEST_CREDENTIAL) return { reason: "wrong" };

  const guess = guessOf(exchange, user, password);
  const attempt = await beginAttempt(site.store, site.limits, { realm: mount.realm, user, address, guess });
  if ("lockedUntil" in attempt)
    return { reason: "locked", seconds: Math.max(1, Math.ceil((attempt.lockedUntil - Date.now()) / 1000)) };

  const accepted = await checkEachSpelling(user, password, (name, secret) =>
    gate.hooks.checkAuthUser?.(name, secret),
  );
  if (accepted === undefined) return { reason: "wrong" };
  await attempt.succeed();
  await login.logIn(accepted);
  // If the waiting action is a repeat, the cookie of its first run comes after this one, and wins.
  await session.save();
  // Were this cookie to arrive later, the pages that vary by cookie would drop out of the browser's cache.
  if (site.targets.hasActions) keys.browser.mark();
  return undefined;
}

/** Makes each login form unlike any other. `next` is what it holds of the waiting move. */
export function withNewNonce(next: string): string {
  return `nonce=${newTicket()}&${next.replace(NONCE, "")}`;
}

/**
 * Names one password as sent from one form. It is stored, so it rests on something that the store lacks:
 * the form's nonce, or for a form on another screen the browser's cookie. A script sends neither.
 */
function guessOf({ arrival, keys }: Exchange, user: string, password: string): string | undefined {
  const key = NONCE.exec(arrival.loginForm.next ?? "")?.[0] ?? keys.browser.id;
  if (key === NO_BROWSER) return undefined;
  return digest("guess", JSON.stringify([key, user, password])).toString("base64url", 0, 12);
}
