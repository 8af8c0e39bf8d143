const MAX_KEY_LENGTH = 200;

/** Refuses a key that the store contract does not allow, since back ends differ in what they make of one. */
export function checkKey(key: string): void {
  if (typeof key !== "string" || key.length > MAX_KEY_LENGTH || !/^[!-~]+$/.test(key)) {
    throw new TypeError(`A store key is 1 to ${MAX_KEY_LENGTH} printable ASCII characters without spaces.`);
  }
}

export const KINDS = ["session", "user", "action", "parked", "notice", "draft", "login", "other"] as const;
export type Kind = (typeof KINDS)[number];

const kindPattern = new RegExp(`(?<![A-Za-z])(${KINDS.join("|")}):`);

/** What a record is for. The kind need not come first, because a prefix view puts its own text before it. */
export function kindOf(key: string): Kind {
  return (kindPattern.exec(key)?.[1] as Kind | undefined) ?? "other";
}

/** Whether a write must be on the disk before it is reported. An action whose claim is lost runs again. */
export const mustSync = (key: string): boolean => key.includes("action:");
