/** A name with `N` for the id of each item in it: a list's number, or the hash of a key in `ask.each`. */
export const withoutIds = (name: string): string => name.replace(/(?<=\.)(\d+|k[0-9a-f]{12})(?=\.|$)/g, "N");
