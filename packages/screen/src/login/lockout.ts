import { isIPv6 } from "node:net";
import { type Store, StoreUnavailableError } from "screenapp/session";
import { digest } from "../wire/locker.ts";

const MOST_RACES = 100;

export interface LockoutLimits {
  loginAttempts: number;
  lockoutMs: number;
}

export type Attempt = { lockedUntil: number } | { succeed(): Promise<void> };

/**
 * Counts an attempt as a failure before the password is checked, so that guesses made in parallel
 * cannot all slip in under the limit. Success takes the count back to nothing.
 */
export async function beginAttempt(
  store: Store,
  limits: LockoutLimits,
  { realm, user, address }: { realm: string; user: string; address: string },
): Promise<Attempt> {
  const account = user
    .normalize("NFKD")
    .replace(/[\p{M}\p{C}\s]/gu, "")
    .toLowerCase();
  const identity = JSON.stringify([realm, account, networkOf(address)]);
  const key = `login:${digest("login", identity).toString("hex")}`;

  for (let race = 0; race < MOST_RACES; race++) {
    const entry = await store.read(key);
    const [failures = 0, lockedUntil = 0] = entry?.value.split(" ").map(Number) ?? [];
    if (failures >= limits.loginAttempts) return { lockedUntil };

    const expiresAt = Date.now() + limits.lockoutMs;
    if (await store.write(key, `${failures + 1} ${expiresAt}`, { expected: entry?.version, expiresAt })) {
      return { succeed: () => store.delete(key) };
    }
  }
  throw new StoreUnavailableError("A login attempt could not be counted: its counter kept changing.");
}

/** An IPv6 subscriber has a whole /64 to choose addresses from. */
function networkOf(address: string): string {
  if (!isIPv6(address)) return address;
  const [head = [], tail = []] = address.split("::").map((half) => (half ? half.split(":") : []));
  const groups = [...head, ...Array(8 - head.length - tail.length).fill("0"), ...tail];
  return groups
    .slice(0, 4)
    .map((group) => Number.parseInt(group, 16))
    .join(":");
}
