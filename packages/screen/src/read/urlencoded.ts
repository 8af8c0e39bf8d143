import type { Pair } from "./wire.ts";

/** Calls `add` for each pair of a query or a form body, as `URLSearchParams` would read it. */
export function parseUrlencoded(text: string, add: (name: string, value: string) => void): void {
  const spaced = text.includes("+") ? text.replaceAll("+", " ") : text;
  for (let start = 0, end = 0; start < spaced.length; start = end + 1) {
    end = spaced.indexOf("&", start);
    if (end === -1) end = spaced.length;
    if (end === start) continue;

    const pair = spaced.slice(start, end);
    const equals = pair.indexOf("=");
    if (equals === -1) add(decode(pair), "");
    else add(decode(pair.slice(0, equals)), decode(pair.slice(equals + 1)));
  }
}

function decode(text: string): string {
  if (!text.includes("%")) return text;
  try {
    return decodeURIComponent(text);
  } catch {
    // A stray "%" stays, and bytes that are not UTF-8 become U+FFFD.
    return text.replace(/(?:%[\da-f]{2})+/gi, (run) =>
      Buffer.from(run.replaceAll("%", ""), "hex").toString(),
    );
  }
}

export function toUrlencoded(pairs: readonly Pair[]): string {
  return pairs.map(([name, value]) => `${encode(name)}=${encode(value)}`).join("&");
}

function encode(text: string): string {
  // A browser escapes "'" when it follows a link, which would make the URL longer than was counted.
  return encodeURIComponent(text.toWellFormed()).replaceAll("'", "%27");
}
