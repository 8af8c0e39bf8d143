import { isUtf8 } from "node:buffer";
import { WIRE } from "./names.ts";

/** CGI.pm gives every param an "=", and escapes all but these characters, so also each ";" within one. */
const PAIR = /^[\w.~%+-]+=[\w.~%+-]*$/;
const ESCAPES = /(?:%[\da-f]{2})+/gi;
const isScreensOwn = (pair: string): boolean =>
  pair.startsWith(WIRE.target) || pair.startsWith(`${WIRE.lastName}=`);

/**
 * Rewrites a query that Perl's CGI.pm wrote for a CGI::Screen app, with ";" between its params, as browsers
 * write one. Any other query is left as it is, so ";" stays text. A mail program may have added more after a "&".
 */
export function fromPerlBookmark(query: string): string {
  if (!query.includes(";")) return query;
  const [own = "", ...added] = query.split("&");
  const pairs = own.split(";");
  if (pairs.length < 2 || !pairs.every((pair) => PAIR.test(pair)) || !pairs.some(isScreensOwn)) return query;
  // CGI.pm's own list of a form's checkboxes.
  const params = pairs.filter((pair) => !pair.startsWith(".cgifields="));
  return [...params.map(inUtf8), ...added].join("&");
}

/** CGI.pm's pages say Latin-1 unless told otherwise, for which browsers send Windows-1252. */
function inUtf8(pair: string): string {
  const bytesOf = (escapes: string): Buffer => Buffer.from(escapes.replaceAll("%", ""), "hex");
  if ((pair.match(ESCAPES) ?? []).every((escapes) => isUtf8(bytesOf(escapes)))) return pair;
  // Unless it is told to stream, some releases of Node decode this as Latin-1, and lose "€".
  const decoder = new TextDecoder("windows-1252");
  return pair.replace(ESCAPES, (escapes) =>
    encodeURIComponent(decoder.decode(bytesOf(escapes), { stream: true })),
  );
}
