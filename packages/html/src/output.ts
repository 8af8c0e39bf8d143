// A page is a thousand small strings. Copying their characters into one buffer takes two thirds of
// the time of joining them with +, and leaves less for the garbage collector.

const IS_BIG_ENDIAN = new Uint8Array(Uint16Array.of(1).buffer)[0] === 0;
const ESCAPES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};
const ESCAPES_BY_CODE = Array.from({ length: 64 }, (_, code) => ESCAPES[String.fromCharCode(code)]);
const LONGEST_ESCAPE = "&quot;".length;

const buffer = new Uint16Array(2 ** 14);
const bytes = Buffer.from(buffer.buffer);
let length = 0;
/** What came before the buffer's content. */
let written = "";

/** All that `write` writes, as one string. Calls may nest. */
export function collect(write: () => void): string {
  const outer = take();
  try {
    write();
    return take();
  } finally {
    length = 0;
    written = outer;
  }
}

export function writeMarkup(html: string): void {
  let end = length;
  if (end + html.length > buffer.length) {
    written = take() + html;
    return;
  }
  for (let index = 0; index < html.length; index++) buffer[end++] = html.charCodeAt(index);
  length = end;
}

/** Writes text so that it is safe between tags and inside a quoted attribute. */
export function writeText(text: string): void {
  let end = length;
  if (end + text.length * LONGEST_ESCAPE > buffer.length) {
    written = take() + text.replace(/[&<>"']/g, (character) => ESCAPES[character] as string);
    return;
  }
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    const entity = code < ESCAPES_BY_CODE.length ? ESCAPES_BY_CODE[code] : undefined;
    if (entity === undefined) buffer[end++] = code;
    else for (let at = 0; at < entity.length; at++) buffer[end++] = entity.charCodeAt(at);
  }
  length = end;
}

/** Gives all that has been written, and forgets it. */
function take(): string {
  if (IS_BIG_ENDIAN) bytes.subarray(0, length * 2).swap16();
  const text = length === 0 ? written : written + bytes.toString("utf16le", 0, length * 2);
  length = 0;
  written = "";
  return text;
}
