import { isUtf8 } from "node:buffer";
import { Unreadable } from "./unreadable.ts";

/** What a spreadsheet's plain "CSV" may be in. Nothing in such a file says which. */
export const CHARSETS = [
  { value: "windows-1252", label: "Windows, Western Europe" },
  { value: "windows-1250", label: "Windows, Central Europe" },
  { value: "macintosh", label: "Mac" },
];

/** The file's text. One that is not Unicode is read in `charset`, and `isCertain` says whether that was known. */
export function decode(bytes: Uint8Array, charset?: string): { text: string; isCertain: boolean } {
  const start = Buffer.from(bytes.subarray(0, 4)).toString("hex");
  if (start === "504b0304" || start === "d0cf11e0")
    throw new Unreadable("That is a workbook. Save it as CSV, and choose that file");
  if (/^(fffe|..00..00)/.test(start)) return { text: decodeAs("utf-16le", bytes), isCertain: true };
  if (/^(feff|00..00..)/.test(start)) return { text: decodeAs("utf-16be", bytes), isCertain: true };
  if (isUtf8(bytes)) return { text: decodeAs("utf-8", bytes), isCertain: true };
  // Latin-1 keeps each byte as one character, so `readingsOf` can decode a word again.
  return {
    text: charset ? decodeAs(charset, bytes) : Buffer.from(bytes).toString("latin1"),
    isCertain: !!charset,
  };
}

/** How a word of an uncertain text reads in each of `CHARSETS`. */
export const readingsOf = (word: string): string[] =>
  CHARSETS.map(({ value }) => decodeAs(value, Buffer.from(word, "latin1")));

// Without `stream`, some releases of Node read Windows-1252 as Latin-1, which has no euro sign.
const decodeAs = (charset: string, bytes: Uint8Array): string =>
  new TextDecoder(charset).decode(bytes, { stream: true });
