import { FlowState, type Params, type Stamp } from "@screenapp/questions";
import type { OpenItem, Place } from "../journey/cursor.ts";
import type { SavedJourney } from "../journey/journey.ts";
import { isToken } from "../journey/token.ts";
import { escaping } from "./escaping.ts";
import { type Multimap, type Pair, WIRE } from "./names.ts";
import { upgrade } from "./old-formats.ts";
import { fromPageNames, isAppName } from "./page-names.ts";
import type { Seals } from "./sealer.ts";
import { readStamps, writeStamps } from "./stamps.ts";

const MOST_DRAFTS = 10;
const MOST_SHORTCUTS = 10;
const MOST_ITEM_FIELDS = 500;

/** Where a journey stands: all that travels beside its params, its state and its history. */
export interface Position extends Pick<SavedJourney, "marks" | "place"> {
  /** The screen by whose names the params are written. */
  screen: string | undefined;
  answered: Iterable<string>;
  stamps: Iterable<readonly [string, Stamp]>;
  /** Of the secret that the stamps' digests were made with. */
  secretId: string | undefined;
}

// Steps' names stand in one value, parted by spaces, since a long flow would otherwise double its hidden fields.
const { escape: escaped, unescape: unescaped } = escaping("% ");

export function writePosition(
  { marks, place, screen, answered, stamps, secretId }: Position,
  pairs: Pair[],
): void {
  const { steps, returnTo, changing, through, item, shortcuts = [] } = place;
  const [done, asked] = [[...answered].map(escaped).join(" "), writeStamps(stamps, secretId)];
  if (marks.token !== undefined) pairs.push([WIRE.token, marks.token]);
  if (returnTo !== undefined) pairs.push([WIRE.returnTo, returnTo]);
  if (changing)
    pairs.push([WIRE.changing, escaped(changing.screen) + (changing.step ? ` ${changing.step}` : "")]);
  if (done !== "") pairs.push([WIRE.answered, done]);
  for (const [name, step] of steps) pairs.push([WIRE.place, `${escaped(name)} ${step}`]);
  if (through !== undefined) pairs.push([WIRE.through, through]);
  // A flow's page without this is taken for one of an earlier release.
  if (asked !== "" || done !== "" || steps.size > 0) pairs.push([WIRE.asked, asked]);
  if (item) {
    const side = screen === item.screen ? "front" : "aside";
    for (const part of [item.screen, item.listScreen, item.list, item.id ?? "", side, ...item.names])
      pairs.push([WIRE.editing, part]);
  }
  for (const { from, screen, listScreen, isBehind } of shortcuts)
    pairs.push([WIRE.shortcut, [from, screen, listScreen, Number(isBehind)].join("/")]);
  for (const draft of marks.drafts ?? []) pairs.push([WIRE.draft, draft]);
}

/** `sent` are the params by the names that the page or the draft has for them. */
export function readPosition(
  wire: Multimap,
  sent: Params,
  seals: Seals,
  isRecorded: (name: string) => boolean,
): Omit<SavedJourney, "state" | "history"> {
  upgrade(wire, sent);
  const token = wire.first(WIRE.token);
  const drafts = wire
    .get(WIRE.draft)
    ?.filter((id) => /^[\da-f]{64}$/.test(id))
    .slice(-MOST_DRAFTS);
  const place = readPlace(wire, isRecorded);
  const { stamps, secretId } = readStamps(
    wire.first(WIRE.asked) ?? "",
    (id) => seals.digesterFor(id) !== undefined,
  );
  const flows = new FlowState(new Set(wire.first(WIRE.answered)?.split(" ").map(unescaped)), stamps);
  flows.secretId = secretId;
  const screen = wire.get(WIRE.editing)?.[4] === "front" ? place.item?.screen : undefined;
  const { params, previous } = fromPageNames(sent, wire, place.item, screen);
  return { params, previous, marks: { token: isToken(token) ? token : undefined, drafts }, place, flows };
}

function readPlace(wire: Multimap, isRecorded: (name: string) => boolean): Place {
  const steps = new Map<string, string>();
  for (const text of wire.all(WIRE.place)) {
    const { screen, step } = screenAndStep(text);
    if (step !== undefined && isRecorded(screen)) steps.set(screen, step);
  }
  const [summary, changed] = [wire.first(WIRE.returnTo), wire.first(WIRE.changing)];
  const returnTo = summary !== undefined && isRecorded(summary) ? summary : undefined;
  return {
    steps,
    returnTo,
    changing: returnTo === undefined || changed === undefined ? undefined : screenAndStep(changed),
    through: steps.size > 0 ? wire.first(WIRE.through) : undefined,
    item: readItem(wire.get(WIRE.editing)),
    shortcuts: wire
      .get(WIRE.shortcut)
      ?.slice(-MOST_SHORTCUTS)
      .flatMap((text) => {
        const [from = "", screen = "", listScreen = "", side] = text.split("/");
        return [from, screen, listScreen].every(isRecorded)
          ? { from, screen, listScreen, isBehind: side === "1" }
          : [];
      }),
  };
}

function screenAndStep(text: string): { screen: string; step: string | undefined } {
  const space = text.indexOf(" ");
  if (space < 0) return { screen: unescaped(text), step: undefined };
  return { screen: unescaped(text.slice(0, space)), step: text.slice(space + 1) };
}

function readItem(parts: readonly string[] | undefined): OpenItem | undefined {
  if (!parts) return undefined;
  const [screen = "", listScreen = "", list = "", id, _side, ...fields] = parts;
  const names = [...new Set(fields.slice(0, MOST_ITEM_FIELDS).filter(isAppName))];
  return isAppName(list) ? { screen, listScreen, list, id: id || undefined, names } : undefined;
}
