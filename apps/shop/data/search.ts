const MOST_WORDS = 8;

/** Without case or accents. It is done here because SQLite's lower() knows only ASCII. */
export const fold = (text: string): string => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();

/** The words of a search, without its punctuation. A search that is all punctuation is one word. */
export function wordsOf(search: string): string[] {
  const words = search.match(/[\p{L}\p{M}\p{N}]{1,100}/gu) ?? search.match(/\S{1,100}/g) ?? [];
  return words.slice(0, MOST_WORDS);
}

/** The pattern for `like … escape '!'` that finds the word anywhere. */
export const containing = (word: string): string => `%${word.replace(/[!%_]/g, "!$&")}%`;
