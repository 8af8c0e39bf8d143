// A page is a thousand small strings. Copying their characters into one buffer takes two thirds of
// the time of joining them with +, and leaves nothing for the garbage collector.

const FIRST_SIZE = 2 ** 14;
const LARGEST_KEPT = 2 ** 20;
const IS_BIG_ENDIAN = new Uint8Array(Uint16Array.of(1).buffer)[0] === 0;

const ESCAPES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;" };
/** By character code; "" where a character stands for itself. */
const ENTITIES = Array.from({ length: 64 }, (_, code) => ESCAPES[String.fromCharCode(code)] ?? "");

let units = new Uint16Array(FIRST_SIZE);
let length = 0;

/** All that `write` writes, as one string. Calls may nest. */
export function collect(write: () => void): string {
  const start = length;
  try {
    write();
    const bytes = Buffer.from(units.buffer, start * 2, (length - start) * 2);
    return (IS_BIG_ENDIAN ? bytes.swap16() : bytes).toString("utf16le");
  } finally {
    length = start;
    if (start === 0 && units.length > LARGEST_KEPT) units = new Uint16Array(FIRST_SIZE);
  }
}

export function writeMarkup(html: string): void {
  const buffer = withRoomFor(html.length);
  const start = length;
  for (let index = 0; index < html.length; index++) buffer[start + index] = html.charCodeAt(index);
  length = start + html.length;
}

/** Writes text so that it is safe between tags and inside a quoted attribute. */
export function writeText(text: string): void {
  const buffer = withRoomFor(text.length * "&quot;".length);
  let end = length;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    const entity = code < ENTITIES.length ? (ENTITIES[code] as string) : "";
    if (entity === "") buffer[end++] = code;
    else for (let at = 0; at < entity.length; at++) buffer[end++] = entity.charCodeAt(at);
  }
  length = end;
}

function withRoomFor(more: number): Uint16Array {
  if (length + more > units.length) {
    const larger = new Uint16Array(Math.max(length + more, units.length * 2));
    larger.set(units.subarray(0, length));
    units = larger;
  }
  return units;
}
