import { type Attributes, type Content, h } from "screenapp/html";
import type { Question } from "./field.ts";

/**
 * Text that a visitor typed. It keeps its own direction on any page, a browser's translator leaves it alone,
 * and the themes break it where it is too long for a line.
 */
export function verbatim(text: Content, dir?: "ltr"): Content {
  return h("bdi", { dir, translate: "no" }, text);
}

const WORD = /[\p{Script=Latin}\p{Script=Arabic}\p{N}]/u;

/** A message with `verbatim` round each of the visitor's texts that it quotes. */
export function quoting(message: string, typed?: readonly string[]): Content {
  if (!typed) return message;
  for (const text of typed.toSorted((one, other) => other.length - one.length)) {
    for (let at = message.indexOf(text); text !== "" && at >= 0; at = message.indexOf(text, at + 1)) {
      const [before, after] = [message.slice(0, at), message.slice(at + text.length)];
      if (!WORD.test(before.slice(-1) + after.charAt(0)))
        return [quoting(before, typed), verbatim(text), quoting(after, typed)];
    }
  }
  return message;
}

/** For a text box. A right-to-left one would show `1234 5678` as `5678 1234`. */
export function directionOfBox({ source }: Question): Attributes["dir"] {
  return source.locale.dir === "rtl" ? "auto" : undefined;
}
