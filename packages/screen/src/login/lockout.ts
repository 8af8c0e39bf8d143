import { isIPv6 } from "node:net";
import { type Store, StoreUnavailableError } from "screenapp/session";
import { digest } from "../wire/digest.ts";

const MOST_RACES = 100;
/** Format 1 counted failures without their spellings, and release 0.2 without their guesses. */
const UNKNOWN = "?";

export interface LockoutLimits {
  loginAttempts: number;
  lockoutMs: number;
}

/** Hashes of the name as it was spelled, and of the whole attempt. */
interface Failure {
  spelling: string;
  guess: string;
}

export type Attempt = { lockedUntil: number } | { succeed(): Promise<void> };

/**
 * Counts an attempt as a failure before the password is checked, so that guesses made in parallel
 * cannot all slip in under the limit. Names that look alike share a count, since an app may take them
 * for one. It may also not, so success takes back only the failures of its own spelling.
 *
 * `guess` is the same for both halves of a double click. The second tries nothing new, so it is not counted.
 */
export async function beginAttempt(
  store: Store,
  limits: LockoutLimits,
  {
    realm,
    user,
    address,
    guess,
  }: { realm: string; user: string; address: string; guess: string | undefined },
): Promise<Attempt> {
  const account = user
    .normalize("NFKD")
    .replace(/[\p{M}\p{C}\s]/gu, "")
    .toLowerCase();
  const identity = JSON.stringify([realm, account, networkOf(address)]);
  const key = `login:${digest("login", identity).toString("hex")}`;

  const spelling = digest("spelling", user.normalize()).toString("base64url", 0, 9);

  const succeed = async (): Promise<void> => {
    for (let race = 0; race < MOST_RACES; race++) {
      const { failures, lockedUntil, version } = await readCount(store, key);
      const left = failures.filter((one) => one.spelling !== spelling && one.spelling !== UNKNOWN);
      const expiresAt = left.length > 0 ? lockedUntil : 0;
      if (await store.write(key, writeCount(left, lockedUntil), { expected: version, expiresAt })) return;
    }
  };
  for (let race = 0; race < MOST_RACES; race++) {
    const { failures, lockedUntil, version } = await readCount(store, key);
    if (failures.some((one) => one.guess === guess)) return { succeed };
    if (failures.length >= limits.loginAttempts) return { lockedUntil };

    const expiresAt = Date.now() + limits.lockoutMs;
    if (
      await store.write(key, writeCount([...failures, { spelling, guess: guess ?? UNKNOWN }], expiresAt), {
        expected: version,
        expiresAt,
      })
    )
      return { succeed };
  }
  throw new StoreUnavailableError("A login attempt could not be counted: its counter kept changing.");
}

/** The number of failures, the end of the lock, each failure's spelling, and then each one's guess. */
function writeCount(failures: readonly Failure[], lockedUntil: number): string {
  const [spellings, guesses] = [failures.map((one) => one.spelling), failures.map((one) => one.guess)];
  return [failures.length, lockedUntil, ...spellings, ...guesses].join(" ");
}

async function readCount(
  store: Store,
  key: string,
): Promise<{ failures: Failure[]; lockedUntil: number; version: string | undefined }> {
  const entry = await store.read(key);
  const [count = 0, lockedUntil = 0, ...known] = entry?.value.split(" ") ?? [];
  const failures = Array.from({ length: Number(count) }, (_, index) => ({
    spelling: known[index] ?? UNKNOWN,
    guess: known[Number(count) + index] ?? UNKNOWN,
  }));
  return { failures, lockedUntil: Number(lockedUntil), version: entry?.version };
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
