import { trim } from "./blank.ts";

const DIGIT = /\p{Nd}/u;
/** Below this there is no combining mark, no invisible mark of direction, and no digit but ASCII's. */
const BEYOND_LATIN = /[^\0-\u02FF]/;

/** Full-width forms, and the digits of any script, as ASCII. Unlike NFKC, it leaves "²" and "½" alone. */
export function toAscii(text: string): string {
  if (!BEYOND_LATIN.test(text)) return text;
  return text.replace(/[\uFF01-\uFF5E]|(?![0-9])\p{Nd}/gu, (character) => {
    const code = character.codePointAt(0) ?? 0;
    if (code >= 0xff01 && code <= 0xff5e) return String.fromCharCode(code - 0xfee0);
    // Unicode keeps each script's digits in a row from zero to nine.
    let zero = code;
    while (DIGIT.test(String.fromCodePoint(zero - 1))) zero--;
    return String((code - zero) % 10);
  });
}

/** For a number, a date or the like: in ASCII where it can be, and without invisible marks anywhere. */
export function toPlain(text: string): string {
  if (!BEYOND_LATIN.test(text)) return text.trim();
  return toAscii(text.replace(/\p{Default_Ignorable_Code_Point}/gu, "")).trim();
}

/** One spelling for a letter and its accent (NFC), so that "José" is the same from every keyboard. */
export function compose(text: string): string {
  // Sorting a tower of accents takes quadratic time, and no language has one.
  if (!BEYOND_LATIN.test(text) || /\p{M}{31}/u.test(text)) return text;
  // NFC would also replace the variant ideographs with which some Japanese and Korean names are written.
  return text.replace(/[^\uF900-\uFAFF\u{2F800}-\u{2FA1F}]{1,100000}/gu, (run) => run.normalize());
}

const UNPRINTABLE = /(?![\t\n])[\p{Cc}\u2028\u2029]/gu;
const BEYOND_PLAIN_LATIN = /[^ -~\u00A0-\u02FF]/;
/** Word processors put these into the clipboard for the end of a line or a page. */
const BREAKS = "\v\f\u0085\u2028\u2029";

/** Typed or pasted text as an app should get it: trimmed, composed, and with no control character but tab and `\n`. */
export function toText(typed: string): string {
  if (!BEYOND_PLAIN_LATIN.test(typed)) return trim(typed);
  return compose(trim(typed).replace(UNPRINTABLE, (found) => (BREAKS.includes(found) ? "\n" : "")));
}

/** The same for a one-line control. A browser cannot put a line break in one, and neither may a forged request. */
export function toLine(typed: string): string {
  const text = toText(typed);
  return text.includes("\n") ? text.replaceAll("\n", " ") : text;
}

/** Only the letters of a few words, in lower case and without accents, for looking them up. */
export function toLetters(text: string): string {
  return text
    .toLowerCase()
    .normalize("NFD")
    .replace(/[\u0300-\u036f\u064b-\u065f]|[\s.,،、/\\:()'’‘׳"\-–\p{Cf}]/gu, "")
    .replaceAll("ı", "i");
}

const WINDOW = 256;
let segmenter: Intl.Segmenter | undefined;

/** Counts characters as a person would, but no further than `enough`. */
export function countCharacters(text: string, enough: number): number {
  if (!BEYOND_LATIN.test(text)) return text.length;
  segmenter ??= new Intl.Segmenter();

  // Segmenting takes quadratic time on Node 20, so go a window at a time. That also counts a tower
  // of accents as several characters, which keeps `max` a bound on size.
  let count = 0;
  for (let at = 0; at < text.length && count < enough; ) {
    const end = at + WINDOW + ((text.codePointAt(at + WINDOW - 1) ?? 0) > 0xffff ? 1 : 0);
    const segments = [...segmenter.segment(text.slice(at, end))];
    const cut = end < text.length && segments.length > 1 ? segments.pop() : undefined;
    count += segments.length;
    at = cut ? at + cut.index : end;
  }
  return count;
}

export function withPlainLineEnds(text: string): string {
  return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
}

const UNSTABLE = /[\r\0]/;

/** Text as it comes back from a trip through a page: line ends as `\n`, and NUL as U+FFFD. */
export function asSent(text: string): string {
  return UNSTABLE.test(text) ? withPlainLineEnds(text).replaceAll("\0", "\uFFFD") : text;
}
