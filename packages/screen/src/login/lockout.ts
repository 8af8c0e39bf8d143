import { isIPv6 } from "node:net";
import { type Store, StoreUnavailableError } from "screenapp/session";
import { digest } from "../wire/digest.ts";

const MOST_RACES = 100;
/** Format 1 counted failures without their spellings. */
const UNKNOWN = "?";

export interface LockoutLimits {
  loginAttempts: number;
  lockoutMs: number;
}

export type Attempt = { lockedUntil: number } | { succeed(): Promise<void> };

/**
 * Counts an attempt as a failure before the password is checked, so that guesses made in parallel
 * cannot all slip in under the limit. Names that look alike share a count, since an app may take them
 * for one. It may also not, so success takes back only the failures of its own spelling.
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

  const spelling = digest("spelling", user.normalize()).toString("base64url", 0, 9);

  const succeed = async (): Promise<void> => {
    for (let race = 0; race < MOST_RACES; race++) {
      const { spellings, lockedUntil, version } = await readCount(store, key);
      const left = spellings.filter((one) => one !== spelling && one !== UNKNOWN);
      const expiresAt = left.length > 0 ? lockedUntil : 0;
      if (await store.write(key, writeCount(left, lockedUntil), { expected: version, expiresAt })) return;
    }
  };
  for (let race = 0; race < MOST_RACES; race++) {
    const { spellings, lockedUntil, version } = await readCount(store, key);
    if (spellings.length >= limits.loginAttempts) return { lockedUntil };

    const expiresAt = Date.now() + limits.lockoutMs;
    if (
      await store.write(key, writeCount([...spellings, spelling], expiresAt), {
        expected: version,
        expiresAt,
      })
    )
      return { succeed };
  }
  throw new StoreUnavailableError("A login attempt could not be counted: its counter kept changing.");
}

/** The number of failures, the end of the lock, and a hash of the name as it was spelled for each failure. */
function writeCount(spellings: readonly string[], lockedUntil: number): string {
  return [spellings.length, lockedUntil, ...spellings].join(" ");
}

async function readCount(
  store: Store,
  key: string,
): Promise<{ spellings: string[]; lockedUntil: number; version: string | undefined }> {
  const entry = await store.read(key);
  const [failures = 0, lockedUntil = 0, ...known] = entry?.value.split(" ") ?? [];
  const spellings = Array.from({ length: Number(failures) }, (_, index) => known[index] ?? UNKNOWN);
  return { spellings, lockedUntil: Number(lockedUntil), version: entry?.version };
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
