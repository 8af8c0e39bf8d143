export type Check = (user: string, password: string) => unknown;

/**
 * "José" has two spellings in Unicode. Keyboards differ in which they send, and an app may have
 * stored either, so each is tried. Gives the user that `check` accepted. ASCII is checked once.
 */
export async function checkEachSpelling(
  user: string,
  password: string,
  check: Check,
): Promise<string | undefined> {
  // The composed name goes first, so that an app which takes both has one user and not two.
  for (const name of new Set([user.normalize("NFC"), user, user.normalize("NFD")])) {
    for (const secret of new Set([password, password.normalize("NFC"), password.normalize("NFD")])) {
      const verdict = await check(name, secret);
      if (verdict === true) return name;
      if (typeof verdict === "string" && verdict !== "") return verdict;
    }
  }
  return undefined;
}
