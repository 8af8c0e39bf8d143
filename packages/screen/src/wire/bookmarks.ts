import type { Bookmarks } from "../journey/bookmarks.ts";
import { type Multimap, type Pair, WIRE } from "./names.ts";

const MOST_ANSWERED = 10_000;

// Steps' names stand in one value, parted by spaces, since a long flow would otherwise double its hidden fields.
const escaped = (name: string): string =>
  /[% ]/.test(name) ? name.replace(/[% ]/g, encodeURIComponent) : name;
const unescaped = (text: string): string =>
  text.includes("%") ? text.replace(/%2[05]/g, decodeURIComponent) : text;

export function writeBookmarks({ answered, places, through }: Bookmarks, pairs: Pair[]): void {
  if (answered.size > 0) pairs.push([WIRE.answered, [...answered].map(escaped).join(" ")]);
  for (const [screen, step] of places) pairs.push([WIRE.place, `${escaped(screen)} ${step}`]);
  if (through !== undefined) pairs.push([WIRE.through, through]);
}

export function readBookmarks(wire: Multimap, isRecorded: (name: string) => boolean): Bookmarks | undefined {
  if (!wire.has(WIRE.answered) && !wire.has(WIRE.place)) return undefined;
  const places = new Map<string, string>();
  for (const text of wire.all(WIRE.place)) {
    const space = text.indexOf(" ");
    const screen = unescaped(text.slice(0, space));
    if (space > 0 && isRecorded(screen)) places.set(screen, text.slice(space + 1));
  }
  const answered = new Set(wire.first(WIRE.answered)?.split(" ", MOST_ANSWERED).map(unescaped));
  return { answered, places, through: wire.first(WIRE.through) };
}
