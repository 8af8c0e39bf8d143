import type { Pair } from "./names.ts";

const AMPERSAND = 0x26;
const EQUALS = 0x3d;
const PLUS = 0x2b;
const PERCENT = 0x25;
const SPACE = 0x20;
const NOT_UTF8 = 0xff;
/** Most bodies are decoded here, which spares a new buffer. A unit of a string takes at most three bytes. */
const scratch = Buffer.alloc(2 ** 15);
/** The value of each byte as a hex digit, or -1. */
const HEX = Int8Array.from({ length: 256 }, (_, byte) =>
  "0123456789abcdef".indexOf(String.fromCharCode(byte).toLowerCase()),
);

/**
 * Calls `add` for each pair of a query or a form body, as `URLSearchParams` would read it, but with
 * U+FFFD for NUL. That leaves NUL free to end each name and value, so that the whole body is turned
 * into text by one call. A `decodeURIComponent` for each value takes twice as long. `tidy` may change that text.
 */
export function parseUrlencoded(
  text: string,
  add: (name: string, value: string) => void,
  tidy: (decoded: string) => string = String,
): void {
  const bytes = 3 * text.length < scratch.length ? scratch : Buffer.allocUnsafe(Buffer.byteLength(text) + 1);
  const length = bytes.write(text);
  bytes[length] = AMPERSAND;
  const { size, hasValues } = decodeInPlace(bytes, length + 1);
  const decoded = tidy(bytes.toString("utf8", 0, size));

  let end = -1;
  const next = (): string => {
    const start = end + 1;
    end = decoded.indexOf("\0", start);
    return decoded.slice(start, end);
  };
  for (const hasValue of hasValues) add(next(), hasValue ? next() : "");
}

/** `hasValues` says of each pair whether it has an "=". */
function decodeInPlace(bytes: Uint8Array, length: number): { size: number; hasValues: boolean[] } {
  const hasValues: boolean[] = [];
  let size = 0;
  let pairStart = 0;
  let inValue = false;
  for (let at = 0; at < length; at++) {
    let byte = bytes[at] as number;
    if (byte > EQUALS) bytes[size++] = byte;
    else if (byte === AMPERSAND) {
      if (size === pairStart) continue;
      hasValues.push(inValue);
      bytes[size++] = 0;
      pairStart = size;
      inValue = false;
    } else if (byte === EQUALS && !inValue) {
      bytes[size++] = 0;
      inValue = true;
    } else {
      if (byte === PLUS) byte = SPACE;
      else if (byte === PERCENT) {
        // The "&" at the end is no hex digit, so what lies beyond it cannot count.
        const escaped = (hexAt(bytes, at + 1) << 4) | hexAt(bytes, at + 2);
        // A stray "%" stays.
        if (escaped >= 0) {
          byte = escaped;
          at += 2;
        }
      }
      bytes[size++] = byte || NOT_UTF8;
    }
  }
  return { size, hasValues };
}

function hexAt(bytes: Uint8Array, at: number): number {
  return HEX[bytes[at] ?? 0] as number;
}

export function toUrlencoded(pairs: readonly Pair[]): string {
  return pairs.map(([name, value]) => `${encode(name)}=${encode(value)}`).join("&");
}

function encode(text: string): string {
  // A browser escapes "'" when it follows a link, which would make the URL longer than was counted.
  return encodeURIComponent(text.toWellFormed()).replaceAll("'", "%27");
}

const NEEDS_ESCAPE = /[%&+=]/;

/** For text that is encrypted before it travels: it escapes only what `parseUrlencoded` would misread. */
export function toCompact(pairs: readonly Pair[]): string {
  const lightly = (text: string): string =>
    NEEDS_ESCAPE.test(text) ? text.replace(/[%&+=]+/g, encodeURIComponent) : text;
  return pairs.map(([name, value]) => `${lightly(name)}=${lightly(value)}`).join("&");
}

/** The least that the pairs take up in any encoding. */
export function lengthOf(pairs: readonly Pair[]): number {
  let length = 0;
  for (const [name, value] of pairs) length += name.length + value.length + 2;
  return length;
}
