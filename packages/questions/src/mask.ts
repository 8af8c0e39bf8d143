import { trim } from "./blank.ts";
import type { Question } from "./field.ts";
import { compose } from "./typed.ts";

const MASK = "••••";
/** A shorter answer is masked only where it stands alone, or it would eat the message's own words. */
const DISTINCT_LENGTH = 4;
const WORD = /[\p{L}\p{N}]/u;

/**
 * Hides the private answers among `questions` wherever a message quotes them, as typed or as read.
 * `answers` are by name, less `prefix`.
 */
export function mask(
  message: string,
  questions: readonly Question[],
  answers: Readonly<Record<string, unknown>> = {},
  prefix = "",
): string {
  const secrets = new Set<string>();
  for (const { name, field, values } of questions) {
    if (!field.options.private) continue;
    for (const value of [values, answers[name.slice(prefix.length)] ?? []].flat()) {
      const text = String(value);
      for (const spelling of [text, trim(text), compose(trim(text)), JSON.stringify(text).slice(1, -1)])
        secrets.add(spelling);
    }
  }
  return [...secrets]
    .filter((secret) => trim(secret) !== "")
    .sort((one, other) => other.length - one.length)
    .reduce(hide, message);
}

function hide(message: string, secret: string): string {
  return message.replaceAll(secret, (found, at: number) => {
    const isInWord = WORD.test(message.charAt(at - 1) + message.charAt(at + found.length));
    return isInWord && found.length < DISTINCT_LENGTH ? found : MASK;
  });
}
