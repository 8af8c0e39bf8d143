// Besides white space: the zero-width and direction marks that come along when text is pasted.
const INVISIBLE = /[\s\u061C\u200B\u200E\u200F\u202A-\u202E\u2060\u2066-\u2069]/;

export function trim(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && INVISIBLE.test(text.charAt(start))) start++;
  while (end > start && INVISIBLE.test(text.charAt(end - 1))) end--;
  return text.slice(start, end);
}

export function isBlank(values: readonly string[]): boolean {
  return values.every((value) => trim(value) === "");
}
