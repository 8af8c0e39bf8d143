import { shortHash } from "../hash.ts";
import type { Identity } from "../items.ts";
import { toIds } from "../kinds/list.ts";
import { type FormSource, forget } from "./form-source.ts";
import { isUnder } from "./steps.ts";

// A list's param holds the ids of its items, and each item's answers stand under `list.id.`.
// The list's stamp notes the highest id that it has had, so that no id is used twice.

type Answers = Pick<FormSource, "screen" | "params" | "state">;

function highestId({ params, state }: Answers, list: string): number {
  const stamp = state.stamps.get(list);
  const noted = (stamp?.family === "list" && Number(stamp.note)) || 0;
  return toIds(params.values.get(list)).reduce((highest, id) => Math.max(highest, Number(id)), noted);
}

export function nextId(answers: Answers, list: string): string {
  return String(highestId(answers, list) + 1);
}

/** Sets a list's ids, or with none given only makes sure that its stamp knows of them. */
export function setIds(answers: Answers, list: string, ids?: readonly string[]): void {
  const { screen, params, state } = answers;
  const before = highestId(answers, list);
  if (ids) params.set(list, ids);
  const highest = Math.max(before, highestId(answers, list));
  const stamp = state.stamps.get(list);
  if (highest === 0 || stamp?.note === String(highest)) return;
  state.setStamp(list, { ...(stamp?.family ? stamp : { screen, family: "list" }), note: String(highest) });
}

/** Takes an item out of its list, with its answers and those that an `ask.each` was given about it. */
export function removeItem(answers: Answers, list: string, id: string): void {
  const ids = toIds(answers.params.values.get(list));
  if (!ids.includes(id)) return;
  setIds(
    answers,
    list,
    ids.filter((other) => other !== id),
  );
  const loops = [...answers.state.stamps].filter(([, { family }]) => family === "each");
  const gone = [
    `${list}.${id}`,
    ...loops.map(([name, { note }]) => `${name}.${segmentOf({ list, id }, note)}`),
  ];
  forget(answers, (name) => gone.some((outer) => isUnder(name, outer)));
}

/** Drops what was typed into items that never joined a list. */
export function dropUnlisted(answers: Answers, list: string): void {
  const ids = new Set(answers.params.values.get(list));
  forget(answers, (name) => {
    const id = idWithin(name, list);
    return id !== undefined && !ids.has(id);
  });
}

/** The id of the item of a list that a name stands under. */
export function idWithin(name: string, list: string): string | undefined {
  return name.startsWith(`${list}.`) ? /^\d{1,6}(?=\.|$)/.exec(name.slice(list.length + 1))?.[0] : undefined;
}

/** By list: the ids under which the app has set params, and that no page has asked about. */
export function prefilledIds({ params, state }: Answers): Map<string, string[]> {
  const itemsOf = (name: string): string[] =>
    [...name.matchAll(/\.\d{1,6}(?=\.[^.])/g)].map(({ 0: id, index }) => name.slice(0, index) + id);
  const unasked = new Set(
    [...params.values.keys()].filter((name) => !state.stamps.has(name)).flatMap(itemsOf),
  );
  const byList = new Map<string, string[]>();
  if (unasked.size === 0) return byList;
  for (const name of state.stamps.keys()) for (const item of itemsOf(name)) unasked.delete(item);
  for (const item of unasked) {
    const dot = item.lastIndexOf(".");
    const ids = byList.get(item.slice(0, dot)) ?? [];
    ids.push(item.slice(dot + 1));
    byList.set(item.slice(0, dot), ids);
  }
  return byList;
}

/** A list's ids. Items that the app has filled in with `setParam` join it, in the order of their ids. */
export function settleIds(answers: Answers, list: string, prefilled: readonly string[] = []): string[] {
  const highest = highestId(answers, list);
  const joining = prefilled
    .filter((id) => Number(id) > highest)
    .sort((one, other) => Number(one) - Number(other));
  const ids = [...toIds(answers.params.values.get(list)), ...joining];
  setIds(answers, list, joining.length > 0 ? ids : undefined);
  return ids;
}

/** How many items a list has lost, as text. It is empty if none, and absent if the list has never had one. */
export function removalsFrom(answers: Answers, list: string): string | undefined {
  const highest = highestId(answers, list);
  const count = highest - toIds(answers.params.values.get(list)).length;
  return highest === 0 ? undefined : count > 0 ? `${list} ${count}\n` : "";
}

/** The same for all the lists that other screens have asked. */
export function removalsElsewhere(answers: Answers): string | undefined {
  let all: string | undefined;
  answers.state.stamps.forEach(({ screen, family }, name) => {
    const own = family === "list" && screen !== answers.screen ? removalsFrom(answers, name) : undefined;
    if (own !== undefined) all = (all ?? "") + own;
  });
  return all;
}

/** The part of a name that an `ask.each` puts an item's steps under. Items of its first list go by their plain ids. */
function segmentOf(
  item: { list: string; id: string } | { hash: string },
  firstList: string | undefined,
): string {
  if ("hash" in item) return item.hash;
  return item.list === firstList ? item.id : `k${shortHash(`${item.list}.${item.id}`)}`;
}

/** The items of an `ask.each`, by the part of the name that their steps stand under. */
export function segmentsOf(
  { screen, state }: Answers,
  loop: string,
  items: readonly Identity[],
): Map<string, Identity> {
  const stamp = state.stamps.get(loop);
  let firstList = stamp?.family === "each" ? stamp.note : undefined;
  if (firstList === undefined && items[0] && "list" in items[0]) {
    firstList = items[0].list;
    state.setStamp(loop, { screen, family: "each", note: firstList });
  }
  return new Map(items.map((item) => [segmentOf(item, firstList), item]));
}
