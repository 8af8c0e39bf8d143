import { toLetters, toLine, toPlain } from "../typed.ts";
import type { Country, Region } from "./address-data.ts";

const LONGEST_POSTCODE = 20;

/** A postcode as its country writes it, however its letters were cased and its halves set apart. */
export function readPostcode(typed: string, { code, postcode }: Country): string | undefined {
  // A Japanese keyboard gives ー for a dash.
  const text = toPlain(toLine(typed))
    .toUpperCase()
    .replace(/[\p{Pd}−ー]/gu, "-");
  if (!postcode) return text;
  if (text.length > LONGEST_POSTCODE) return undefined;
  const { pattern, examples, prefix } = postcode;
  const compact = text.replace(/[\s.〒-]/g, "");
  const prefixes = ["", prefix.replace(/\W/g, ""), code].filter((one) => compact.startsWith(one));
  return prefixes
    .map((one) => compact.slice(one.length))
    .flatMap((bare) => [...examples.map((example) => spacedLike(example, bare)), bare])
    .concat(text)
    .find((spelling) => pattern.test(spelling));
}

/** With a space or a dash as far from the end as the example has its last. */
function spacedLike(example: string, compact: string): string {
  const [, mark, end = ""] = /([ -])(\w+)$/.exec(example) ?? [];
  return mark ? compact.slice(0, -end.length) + mark + compact.slice(-end.length) : "";
}

/** The region that has this code, or this name in any of its languages. */
export function findRegion(typed: string, { regions }: Country): Region | undefined {
  const exact = regions.find(({ key, names }) => names.default === typed || key === typed);
  if (exact || typed === "") return exact;
  const letters = toLetters(typed);
  return regions.find(({ key, names }) =>
    [key, ...Object.values(names)].some((one) => one && toLetters(one) === letters),
  );
}
