import { isUtf8 } from "node:buffer";

const ESCAPES: Record<string, string> = { n: "\n", r: "\r", t: "\t", f: "\f", b: "\b", a: "\x07", e: "\x1b" };

// Where Windows-1252 differs from Latin-1. Some releases of Node's TextDecoder take one for the other.
const FROM_0X80 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/**
 * A Perl byte string, given one character a byte: UTF-8 where it is that, and otherwise Windows-1252,
 * which is what browsers send from a page that says Latin-1.
 */
export function fromBytes(bytes: string): string {
  const buffer = Buffer.from(bytes, "latin1");
  if (isUtf8(buffer)) return buffer.toString();
  return bytes.replace(/[\x80-\x9f]/g, (byte) => FROM_0X80.charAt(byte.charCodeAt(0) - 0x80));
}

export function singleQuoted(body: string): string {
  return fromBytes(body.replace(/\\([\\'])/g, "$1"));
}

/** Data::Dumper writes characters as `\x{263a}`, and bytes as themselves or in octal. */
export function doubleQuoted(body: string): string {
  let hasCharacters = false;
  const text = body.replace(/\\(?:x\{([\da-fA-F]+)\}|([0-7]{1,3})|(.))/gs, (_, hex, octal, other) => {
    if (other !== undefined) return ESCAPES[other] ?? other;
    const code = hex ? Number.parseInt(hex, 16) : Number.parseInt(octal, 8);
    if (code > 0x10ffff) throw new SyntaxError(`\\x{${hex.slice(0, 16)}} is not a Unicode character`);
    hasCharacters ||= Boolean(hex) || code > 0xff;
    return String.fromCodePoint(code);
  });
  return hasCharacters ? text : fromBytes(text);
}
