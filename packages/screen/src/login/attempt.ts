import { trim } from "@screenapp/questions";
import type { Exchange } from "../request/exchange.ts";
import { beginAttempt } from "./lockout.ts";
import { checkEachSpelling } from "./spellings.ts";

export const LONGEST_CREDENTIAL = 1024;

export type LoginFailure =
  | { reason: "blank"; missing: "user" | "password" }
  | { reason: "wrong" }
  | { reason: "locked"; seconds: number };

/** Logs in with a name and a password, if the app's `checkAuthUser` accepts them, or says why not. */
export async function attemptLogin(
  { site, mount, gate, login, address }: Exchange,
  typed: string,
  password: string,
): Promise<LoginFailure | undefined> {
  const user = trim(typed);
  if (user === "" || password === "") return { reason: "blank", missing: user === "" ? "user" : "password" };
  if (Math.max(user.length, password.length) > LONGEST_CREDENTIAL) return { reason: "wrong" };

  const attempt = await beginAttempt(site.store, site.limits, { realm: mount.realm, user, address });
  if ("lockedUntil" in attempt)
    return { reason: "locked", seconds: Math.max(1, Math.ceil((attempt.lockedUntil - Date.now()) / 1000)) };

  const accepted = await checkEachSpelling(user, password, (name, secret) =>
    gate.hooks.checkAuthUser?.(name, secret),
  );
  if (accepted === undefined) return { reason: "wrong" };
  await attempt.succeed();
  await login.logIn(accepted);
  return undefined;
}
