/** Percent-encodes some characters, and only those, so that they are free to part the names in one value. */
export function escaping(characters: string): {
  escape(name: string): string;
  unescape(text: string): string;
} {
  const any = new RegExp(`[${characters}]`);
  const every = new RegExp(any, "g");
  const encoded = new RegExp([...characters].map(encodeURIComponent).join("|"), "g");
  return {
    escape: (name) => (any.test(name) ? name.replace(every, encodeURIComponent) : name),
    unescape: (text) => (text.includes("%") ? text.replace(encoded, decodeURIComponent) : text),
  };
}
