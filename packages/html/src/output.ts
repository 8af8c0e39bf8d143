// A page is a thousand small strings. Writing them into one buffer as UTF-8 takes less time than
// joining them with + and encoding the result, and leaves less for the garbage collector.

const ESCAPES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};
const SPECIAL = /[&<>"']/;
const ESCAPES_BY_CODE = Array.from({ length: 128 }, (_, code) => ESCAPES[String.fromCharCode(code)]);
const LAST_ESCAPED = ">".charCodeAt(0);
/** For one unit of a string, as in `&quot;`. */
const MOST_BYTES = 6;
/** From this length on, a call to native code is faster than a loop. */
const LONG = 200;
const REPLACEMENT = 0xfffd;

const usual = Buffer.alloc(2 ** 16);
const usualView = viewOf(usual);
/** What has been written is the first `length` of `bytes`. */
const out = { bytes: usual, view: usualView, length: 0 };
/** The last first half of a surrogate pair, and where its stand-in ends. */
const half = { code: 0, end: -1 };

/** All that `write` writes, as one string. Calls may nest. */
export function collect(write: () => void): string {
  return gather(write, (start) => out.bytes.toString("utf8", start, out.length));
}

export function collectBytes(write: () => void): Buffer {
  return gather(write, (start) => {
    const copy = Buffer.allocUnsafe(out.length - start);
    out.bytes.copy(copy, 0, start, out.length);
    return copy;
  });
}

function gather<Result>(write: () => void, read: (start: number) => Result): Result {
  const start = out.length;
  half.end = -1;
  try {
    write();
    return read(start);
  } finally {
    out.length = start;
    half.end = -1;
    if (start === 0) {
      out.bytes = usual;
      out.view = usualView;
    }
  }
}

// V8 has a dozen kinds of string, and a loop that meets them all looks up `length` and `charCodeAt`
// the slow way. A template literal and `call` spare it that, which is a twentieth of a request.
const { charCodeAt } = String.prototype;

export function writeMarkup(given: string): void {
  const html = `${given}`;
  const count = html.length;
  if (count >= LONG) {
    writeLong(html);
    return;
  }
  const bytes = roomFor(count * MOST_BYTES);
  let end = out.length;
  for (let index = 0; index < count; index++) {
    const code = charCodeAt.call(html, index);
    if (code < 0x80) bytes[end++] = code;
    else end = encode(code, end);
  }
  out.length = end;
}

/** Markup that is written over and over, such as a tag. It is encoded once, and copied four bytes at a time. */
export interface Encoded {
  readonly size: number;
  readonly words: readonly number[];
}

export function encoded(html: string): Encoded {
  const view = viewOf(Buffer.from(`${html}\0\0\0`));
  const words: number[] = [];
  for (let at = 0; at + 4 <= view.byteLength; at += 4) words.push(view.getInt32(at, true));
  return { size: view.byteLength - 3, words };
}

export function writeEncoded({ size, words }: Encoded): void {
  roomFor(size + 3);
  const { view, length } = out;
  for (let index = 0; index < words.length; index++)
    view.setInt32(length + 4 * index, words[index] as number, true);
  out.length = length + size;
}

function viewOf({ buffer, byteOffset, byteLength }: Buffer): DataView {
  return new DataView(buffer, byteOffset, byteLength);
}

/** Writes text so that it is safe between tags and inside a quoted attribute. */
export function writeText(given: string): void {
  const text = `${given}`;
  const count = text.length;
  if (count >= LONG) {
    writeLong(SPECIAL.test(text) ? text.replace(/[&<>"']/g, (special) => ESCAPES[special] as string) : text);
    return;
  }
  const bytes = roomFor(count * MOST_BYTES);
  let end = out.length;
  for (let index = 0; index < count; index++) {
    const code = charCodeAt.call(text, index);
    if (code > LAST_ESCAPED && code < 0x80) bytes[end++] = code;
    else if (code >= 0x80) end = encode(code, end);
    else {
      const entity = ESCAPES_BY_CODE[code];
      if (entity === undefined) bytes[end++] = code;
      else for (let at = 0; at < entity.length; at++) bytes[end++] = entity.charCodeAt(at);
    }
  }
  out.length = end;
}

function writeLong(html: string): void {
  const size = Buffer.byteLength(html);
  out.length += roomFor(size).write(html, out.length, size);
}

function roomFor(size: number): Buffer {
  return out.length + size <= out.bytes.length ? out.bytes : grow(size);
}

function grow(size: number): Buffer {
  const larger = Buffer.allocUnsafeSlow(2 * out.length + size);
  out.bytes.copy(larger, 0, 0, out.length);
  out.bytes = larger;
  out.view = viewOf(larger);
  return larger;
}

/** Writes a unit beyond ASCII at `at`, and says where it ends. Half a pair is U+FFFD, unless the other half follows. */
function encode(unit: number, at: number): number {
  let code = unit;
  let end = at;
  if (unit >= 0xdc00 && unit <= 0xdfff && at === half.end) {
    code = 0x10000 + ((half.code - 0xd800) << 10) + (unit - 0xdc00);
    end -= 3;
  } else if (unit >= 0xd800 && unit <= 0xdfff) {
    code = REPLACEMENT;
    half.code = unit;
    half.end = unit < 0xdc00 ? at + 3 : -1;
  }
  const following = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  out.bytes[end++] = (0xff80 >> following) | (code >> (6 * following));
  for (let shift = 6 * (following - 1); shift >= 0; shift -= 6)
    out.bytes[end++] = 0x80 | ((code >> shift) & 0x3f);
  return end;
}
