import { setTimeout as sleep } from "node:timers/promises";

export const hasCode = (error: unknown, codes: string[]): boolean =>
  codes.includes((error as NodeJS.ErrnoException).code ?? "");

/** The result of a file operation, or undefined if it failed with one of these codes. */
export async function unless<T>(codes: string[], operation: Promise<T>): Promise<T | undefined> {
  try {
    return await operation;
  } catch (error) {
    if (hasCode(error, codes)) return undefined;
    throw error;
  }
}

export const ifPresent = <T>(operation: Promise<T>): Promise<T | undefined> => unless(["ENOENT"], operation);

const IN_USE = ["EPERM", "EACCES", "EBUSY"];
const LONGEST_PAUSE_MS = 256;

/**
 * As `unless`, but tries again for half a second while the file is in use. Windows refuses to rename,
 * remove or open one that a reader or a virus scanner holds for a moment.
 */
export async function patiently<T>(codes: string[], operation: () => Promise<T>): Promise<T | undefined> {
  for (let pause = 2; ; pause *= 2) {
    try {
      return await unless(codes, operation());
    } catch (error) {
      if (!hasCode(error, IN_USE) || pause > LONGEST_PAUSE_MS) throw error;
      await sleep(pause);
    }
  }
}
