import { vi } from "vitest";
import * as passwords from "../passwords.ts";

const { hashPassword, verifyPassword } = passwords;
const CHEAP = { N: 256, r: 8, p: 1 };
const NOBODY = await hashPassword("nobody's password", CHEAP);

/**
 * Lowers the cost of hashing until the test ends. At the full cost, which passwords.test.ts checks, each
 * login takes tenths of a second. `vi.mock` would miss the modules that an earlier test file had loaded.
 */
export function useCheapPasswords() {
  vi.spyOn(passwords, "hashPassword").mockImplementation((password) => hashPassword(password, CHEAP));
  vi.spyOn(passwords, "verifyPassword").mockImplementation((password, hash = NOBODY) =>
    verifyPassword(password, hash),
  );
}
