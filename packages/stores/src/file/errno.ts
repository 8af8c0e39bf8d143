/** The result of a file operation, or undefined if it failed with one of these codes. */
export async function unless<T>(codes: string[], operation: Promise<T>): Promise<T | undefined> {
  try {
    return await operation;
  } catch (error) {
    if (codes.includes((error as NodeJS.ErrnoException).code ?? "")) return undefined;
    throw error;
  }
}

export const ifPresent = <T>(operation: Promise<T>): Promise<T | undefined> => unless(["ENOENT"], operation);
