import { isBare, type NewStamp, newStamp, type Reason, type Stamp } from "@screenapp/questions";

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

const SPECIAL = /[% |@=]/;

function escapeName(name: string): string {
  return SPECIAL.test(name) ? name.replace(/[% |@=]/g, encodeURIComponent) : name;
}

function unescapeName(text: string): string {
  return text.includes("%") ? text.replace(/%(?:25|20|7C|40|3D)/g, decodeURIComponent) : text;
}

export function writeStamps(
  stamps: Iterable<readonly [string, Stamp]>,
  secretId: string | undefined,
): string {
  const words: string[] = [];
  let screen: string | undefined;
  for (const [name, stamp] of stamps) {
    if (stamp.screen !== screen) words.push(`@${escapeName(stamp.screen)}`);
    screen = stamp.screen;
    const family = stamp.family === "text" ? "" : `|f${escapeName(stamp.family)}`;
    words.push(escapeName(name) + family + (isBare(stamp) ? "" : writeParts(stamp)));
  }
  if (words.length > 0 && secretId !== undefined) words.unshift(`=${secretId}`);
  return words.join(" ");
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
  for (const word of text.split(" ")) {
    if (word.startsWith("=")) secretId ??= isListed(word.slice(1)) ? word.slice(1) : undefined;
    else if (word.startsWith("@")) screen = unescapeName(word.slice(1));
    else if (word !== "") {
      const bar = word.indexOf("|");
      const stamp = newStamp(screen, "text");
      if (bar >= 0) readParts(stamp, word.slice(bar + 1), secretId !== undefined);
      stamps.set(unescapeName(bar < 0 ? word : word.slice(0, bar)), stamp);
    }
  }
  return { stamps, secretId };
}

function readParts(stamp: NewStamp, parts: string, takesDigests: boolean): void {
  const inputs: string[] = [];
  for (const part of parts.includes("|") ? parts.split("|") : [parts]) {
    const letter = part.charAt(0);
    const text = unescapeName(part.slice(1));
    if (letter === "f") stamp.family = text;
    else if (letter in TEXTS) stamp[TEXTS[letter as keyof typeof TEXTS]] = text;
    else if (letter in DIGESTS && takesDigests) stamp[DIGESTS[letter as keyof typeof DIGESTS]] = text;
    else if (letter === "i") inputs.push(text);
    else if (letter === "g") stamp.givesWay = true;
    else if (letter === "y") stamp.reason = REASONS[Number(text)];
  }
  if (stamp.earlier !== undefined) stamp.inputs = inputs.slice(0, MOST_INPUTS);
}
