import { isBare, newStamp, type Reason, type Stamp } from "@screenapp/questions";
import { escaping } from "./escaping.ts";

// All of a journey's stamps stand in one value, parted by spaces: `=3fa9 @main name zone|fradios rent|fmoney:GBP|dXk2…`.
// `=` names the secret that the digests were made with, and `@` the screen that asked the names after it.
// Each part of a stamp starts with its letter. A question of the family `text` with nothing else to note is its name alone.

const TEXTS = { n: "note", k: "record" } as const;
const DIGESTS = {
  d: "dependsOn",
  p: "preset",
  w: "wording",
  r: "removals",
  l: "label",
  e: "earlier",
} as const;
const PARTS = Object.entries({ ...TEXTS, ...DIGESTS });
const REASONS: readonly Reason[] = [
  "questionChanged",
  "answersChanged",
  "choiceGone",
  "questionAdded",
  "afresh",
];
export const MOST_INPUTS = 50;

const { escape: escapeName, unescape: unescapeName } = escaping("% |@=");

export function writeStamps(
  stamps: Iterable<readonly [string, Stamp]>,
  secretId: string | undefined,
): string {
  let text = "";
  let screen: string | undefined;
  for (const [name, stamp] of stamps) {
    if (stamp.screen !== screen) text += `${text && " "}@${escapeName(stamp.screen)}`;
    screen = stamp.screen;
    text += ` ${escapeName(name)}`;
    if (stamp.family !== "text") text += `|f${escapeName(stamp.family)}`;
    if (!isBare(stamp)) text += writeParts(stamp);
  }
  return text !== "" && secretId !== undefined ? `=${secretId} ${text}` : text;
}

function writeParts(stamp: Stamp): string {
  let parts = "";
  for (const [letter, key] of PARTS) {
    const text = stamp[key];
    if (text !== undefined) parts += `|${letter}${escapeName(text)}`;
  }
  for (const input of stamp.inputs ?? []) parts += `|i${escapeName(input)}`;
  if (stamp.givesWay) parts += "|g";
  return stamp.reason ? `${parts}|y${REASONS.indexOf(stamp.reason)}` : parts;
}

/** Digests that were made with a secret which `isListed` does not know cannot be checked, and are left out. */
export function readStamps(
  text: string,
  isListed: (secretId: string) => boolean,
): { stamps: Map<string, Stamp>; secretId: string | undefined } {
  const stamps = new Map<string, Stamp>();
  let secretId: string | undefined;
  let screen = "";
  // Most stamps say only that, and a stamp is never changed, so they can be one object.
  let plainText: Stamp = { screen, family: "text" };
  for (const word of text.split(" ")) {
    const bar = word.indexOf("|");
    if (word[0] === "=") secretId ??= isListed(word.slice(1)) ? word.slice(1) : undefined;
    else if (word[0] === "@") {
      screen = unescapeName(word.slice(1));
      plainText = { screen, family: "text" };
    } else if (bar >= 0)
      stamps.set(unescapeName(word.slice(0, bar)), readParts(screen, word, bar, secretId !== undefined));
    else if (word !== "") stamps.set(unescapeName(word), plainText);
  }
  return { stamps, secretId };
}

/** `first` is where the word's first `|` stands. */
function readParts(screen: string, word: string, first: number, takesDigests: boolean): Stamp {
  if (word[first + 1] === "f" && !word.includes("|", first + 1))
    return { screen, family: unescapeName(word.slice(first + 2)) };
  const stamp = newStamp(screen, "text");
  const inputs: string[] = [];
  for (let bar = first; bar >= 0; ) {
    const [letter, start] = [word.charAt(bar + 1), bar + 2];
    bar = word.indexOf("|", bar + 1);
    const text = unescapeName(word.slice(start, bar < 0 ? word.length : bar));
    if (letter === "f") stamp.family = text;
    else if (letter in TEXTS) stamp[TEXTS[letter as keyof typeof TEXTS]] = text;
    else if (letter in DIGESTS && takesDigests) stamp[DIGESTS[letter as keyof typeof DIGESTS]] = text;
    else if (letter === "i") inputs.push(text);
    else if (letter === "g") stamp.givesWay = true;
    else if (letter === "y") stamp.reason = REASONS[Number(text)];
  }
  if (stamp.earlier !== undefined) stamp.inputs = inputs.slice(0, MOST_INPUTS);
  return stamp;
}
