import type { Params } from "@screenapp/questions";
import { type Multimap, type Pair, WIRE } from "./names.ts";
import { writeStamps } from "./stamps.ts";

// What earlier releases wrote into pages, URLs and drafts is put into today's terms here, as it is read.

/** What a draft of release 0.1 has in place of pairs. */
export interface Format1Marks {
  token?: string;
  item?: string;
  drafts: readonly string[];
}

/** The same as the pairs of a page of that release. */
export function pairsOfFormat1({ token, item, drafts }: Format1Marks): Pair[] {
  const pairs = drafts.map((id): Pair => [WIRE.draft, id]);
  if (token !== undefined) pairs.push([WIRE.token, token]);
  if (item !== undefined) pairs.push([WIRE.item, item]);
  return pairs;
}

export function upgrade(wire: Multimap, params: Params): void {
  // Release 0.1 names an open item alone, as `cars.1`, and its answers stand under their plain names.
  const item = wire.first(WIRE.item);
  const [, list, id] = (item && /^(.+)\.(\d+)$/s.exec(item)) || [];
  if (list !== undefined && id !== undefined && !wire.has(WIRE.editing))
    wire.set(WIRE.editing, ["", "", list, id]);

  // Release 0.2 makes no stamps, so what was typed into an item of a flow's list would pass for the app's prefill.
  if (wire.has(WIRE.asked) || !(wire.has(WIRE.place) || wire.has(WIRE.answered))) return;
  const inItems = params.names().filter((name) => /\.\d+\./.test(name));
  wire.set(WIRE.asked, [
    writeStamps(
      inItems.map((name) => [name, { screen: "", family: "" }]),
      undefined,
    ),
  ]);
}
