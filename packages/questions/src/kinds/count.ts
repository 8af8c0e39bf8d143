import type { Bounds, Parsed, Question } from "../field.ts";
import { mostExact } from "../wording.ts";

/** The words for too few and too many of some things. Entries of a list take the general ones. */
const COUNTING = {
  entries: ["tooFew", "tooMany"],
  choices: ["needsMoreChoices", "needsFewerChoices"],
  files: ["needsMoreFiles", "needsFewerFiles"],
} as const;

/** Holds a number of things to the field's `min` and `max`. `most` applies to a field that has no `max`. */
export function withinCount<Item>(
  items: Item[],
  question: Question,
  things: keyof typeof COUNTING,
  most?: number,
): Parsed<Item[]> {
  const bounds = question.field.options as Bounds;
  const [min, max] = [bounds.min, bounds.max ?? most];
  const [tooFew, tooMany] = COUNTING[things];
  if (min !== undefined && items.length < min)
    return question.refuse(mostExact(question, tooFew, "tooFew"), { min });
  if (max !== undefined && items.length > max)
    return question.refuse(mostExact(question, tooMany, "tooMany"), { max });
  return { value: items };
}
