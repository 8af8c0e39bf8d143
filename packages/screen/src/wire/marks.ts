import { OpenItem } from "../journey/item.ts";
import type { Marks } from "../journey/journey.ts";
import { isToken } from "../journey/token.ts";
import { readBookmarks, writeBookmarks } from "./bookmarks.ts";
import { type Multimap, type Pair, WIRE } from "./names.ts";
import { isAppName } from "./received.ts";

const MOST_DRAFTS = 10;
const MOST_SHORTCUTS = 10;
const MOST_ITEM_FIELDS = 500;

export function writeMarks(
  { token, returnTo, flows, item, shortcuts = [], drafts = [] }: Marks,
  pairs: Pair[],
): void {
  if (token !== undefined) pairs.push([WIRE.token, token]);
  if (returnTo !== undefined) pairs.push([WIRE.returnTo, returnTo]);
  if (flows) writeBookmarks(flows, pairs);
  if (item) {
    const { screen, listScreen, list, id = "", names } = item.place;
    const parts = [screen, listScreen, list, id, item.isInFront ? "front" : "aside", ...names];
    for (const part of parts) pairs.push([WIRE.editing, part]);
  }
  for (const { from, screen, listScreen, isBehind } of shortcuts)
    pairs.push([WIRE.shortcut, [from, screen, listScreen, Number(isBehind)].join("/")]);
  for (const draft of drafts) pairs.push([WIRE.draft, draft]);
}

export function readMarks(wire: Multimap, isRecorded: (name: string) => boolean): Marks {
  const token = wire.first(WIRE.token);
  const returnTo = wire.first(WIRE.returnTo);
  return {
    token: isToken(token) ? token : undefined,
    returnTo: returnTo !== undefined && isRecorded(returnTo) ? returnTo : undefined,
    flows: readBookmarks(wire, isRecorded),
    item: readItem(wire),
    shortcuts: wire
      .get(WIRE.shortcut)
      ?.slice(-MOST_SHORTCUTS)
      .flatMap((text) => {
        const [from = "", screen = "", listScreen = "", side] = text.split("/");
        return [from, screen, listScreen].every(isRecorded)
          ? { from, screen, listScreen, isBehind: side === "1" }
          : [];
      }),
    drafts: wire
      .get(WIRE.draft)
      ?.filter((id) => /^[\da-f]{64}$/.test(id))
      .slice(-MOST_DRAFTS),
  };
}

function readItem(wire: Multimap): OpenItem | undefined {
  const editing = wire.get(WIRE.editing);
  if (editing) {
    const [screen = "", listScreen = "", list = "", id, side, ...fields] = editing;
    const names = [...new Set(fields.slice(0, MOST_ITEM_FIELDS).filter(isAppName))];
    return new OpenItem({ screen, listScreen, list, id: id || undefined, names }, side === "front");
  }
  // Format 1 names the item alone, and has set nothing aside.
  const [, list, id] = /^(.+)\.(\d+)$/s.exec(wire.first(WIRE.item) ?? "") ?? [];
  return list === undefined ? undefined : new OpenItem({ screen: "", listScreen: "", list, id, names: [] });
}
