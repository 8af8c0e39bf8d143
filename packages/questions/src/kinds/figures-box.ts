import type { Attributes } from "screenapp/html";
import type { Question } from "../field.ts";
import { directionOfBox } from "../verbatim.ts";
import type { InputView } from "../view.ts";

/** The short text box in which a number, an amount or a time is typed. `inputmode` picks a phone's keyboard. */
export function figuresBox(
  question: Question,
  [value]: readonly string[],
  attributes: Attributes,
  inputmode?: string,
): InputView {
  const dir = directionOfBox(question);
  return {
    type: "input",
    attributes: { type: "text", class: "number", inputmode, spellcheck: false, dir, ...attributes, value },
  };
}
