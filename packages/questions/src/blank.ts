// Besides white space: control characters, and the zero-width and direction marks that come along when text is pasted.
const INVISIBLE = /[\s\p{Cc}\u061C\u200B\u200E\u200F\u202A-\u202E\u2060\u2066-\u2069]/u;
/** Fillers and selectors may end a word or an emoji, so they are not trimmed. Alone they show nothing. */
const VISIBLE = /[^\s\p{Cc}\p{Default_Ignorable_Code_Point}]/u;

/** Whether a character is a visible one of ASCII, as most are. */
const isPlain = (code: number): boolean => code > 0x20 && code < 0x7f;

function isInvisible(text: string, at: number): boolean {
  return !isPlain(text.charCodeAt(at)) && INVISIBLE.test(text.charAt(at));
}

export function trim(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && isInvisible(text, start)) start++;
  while (end > start && isInvisible(text, end - 1)) end--;
  return text.slice(start, end);
}

export function isBlank(values: readonly string[]): boolean {
  for (const value of values) if (isPlain(value.charCodeAt(0)) || VISIBLE.test(value)) return false;
  return true;
}
