const SIDES: Readonly<Record<string, string>> = { left: "start", right: "end" };
const ENDS: Readonly<Record<string, string>> = { top: "start", bottom: "end" };
const LENGTH = String.raw`((?:[^\s;{}()!]|\([^()]*\))+)`;
const FOUR_SIDES = new RegExp(
  `(?<=[{;])(margin|padding):${LENGTH} ${LENGTH} ${LENGTH} ${LENGTH}(?=[;}])`,
  "g",
);

/**
 * Turns a minified stylesheet's left and right into the start and end of a line. A left-to-right
 * page looks the same as before, and a right-to-left one is its mirror image.
 */
export function mirrorable(css: string): string {
  return css
    .replace(
      /(?<=[{;])(margin|padding|border)-(left|right)/g,
      (_, box, side) => `${box}-inline-${SIDES[side]}`,
    )
    .replace(/(?<=[{;])(left|right):/g, (_, side) => `inset-inline-${SIDES[side]}:`)
    .replace(
      /(?<=[{;])border-(top|bottom)-(left|right)-radius/g,
      (_, end, side) => `border-${ENDS[end]}-${SIDES[side]}-radius`,
    )
    .replace(/(?<=[{;])text-align:(left|right)/g, (_, side) => `text-align:${SIDES[side]}`)
    .replace(
      /(?<=[{;])(float|clear):(left|right)( ?!important)?/g,
      // The old spelling stays, for browsers that do not know the new one.
      (old, name, side, important = "") => `${old};${name}:inline-${SIDES[side]}${important}`,
    )
    .replace(FOUR_SIDES, "$1-block:$2 $4;$1-inline:$5 $3");
}
