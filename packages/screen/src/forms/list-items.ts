import { fieldNames, idsOf, isList, type Question } from "@screenapp/questions";
import type { HistoryEntry } from "../journey/history.ts";
import type { ItemChange } from "../journey/intent.ts";
import { type ItemPlace, OpenItem, withFiles } from "../journey/item.ts";
import type { Journey } from "../journey/journey.ts";

/**
 * Obeys the Add, Change or Remove button of one of a screen's questions. An item is changed in a
 * copy, so going back leaves it as it was.
 */
export function changeItem(
  journey: Journey,
  listScreen: string,
  questions: Question[],
  change: ItemChange,
): void {
  const list = questions.filter(isList).find(({ name }) => name === change.list);
  if (!list) return;
  journey.closeItem();
  const { params } = journey;
  const prefix = `${list.name}.${change.id}.`;

  if (change.verb === "remove") {
    params.deleteWhere((name) => name.startsWith(prefix));
    params.set(
      list.name,
      idsOf(list).filter((id) => id !== change.id),
    );
    return;
  }
  const { kind, options } = list.field;
  const names = fieldNames(kind.itemFields);
  const id = change.verb === "change" ? change.id : undefined;
  const item = new OpenItem({ screen: options.screen ?? "", listScreen, list: list.name, id, names });
  if (id !== undefined)
    for (const name of withFiles(names, [params], prefix)) item.aside.put(name, params.entry(prefix + name));
  journey.marks.item = item;
}

/** Files the answers of screen `from` as an item, if one of these questions is a list of them, and says whether it did. */
export function fileItem(journey: Journey, from: string, listScreen: string, questions: Question[]): boolean {
  const place = journey.marks.item?.place;
  const lists = questions.filter(isList).filter(({ field }) => field.options.screen === from);
  const list = lists.find(({ name }) => name === place?.list) ?? lists[0];
  if (!list) return false;

  const ids = idsOf(list);
  const changed = list.name === place?.list ? ids.find((id) => id === place.id) : undefined;
  const id = changed ?? String(Math.max(0, ...ids.map(Number)) + 1);
  if (changed === undefined) journey.params.set(list.name, [...ids, id]);
  const names = fieldNames(list.field.kind.itemFields);
  journey.params.deleteWhere((name) => name.startsWith(`${list.name}.${id}.`));
  for (const name of withFiles(
    names,
    names.map((one) => journey.paramsOf(from, one)),
  )) {
    const holder = journey.paramsOf(from, name);
    journey.params.put(`${list.name}.${id}.${name}`, holder.entry(name));
    holder.delete(name);
  }
  journey.closeItem();

  const earlier = journey.incomingHistory.at(-2)?.name;
  if (ids.length === 0 && earlier !== undefined && earlier !== listScreen) {
    const others = journey.marks.shortcuts?.filter(({ screen }) => screen !== from) ?? [];
    journey.marks.shortcuts = [...others, { from: earlier, screen: from, listScreen, isBehind: false }];
  }
  return true;
}

/** Opens a new item on the screen that the journey has just entered. It starts with all but the `shared` answers. */
export function openItem(journey: Journey, place: ItemPlace, shared: readonly string[]): void {
  journey.closeItem();
  const item = new OpenItem(place, true);
  for (const name of shared) {
    item.aside.put(name, journey.params.entry(name));
    journey.params.put(name, { values: undefined, upload: undefined, isPrivate: false });
  }
  journey.marks.item = item;
}

/** Where a button leads. Back from a list skips the screen of its first item, so going on again skips it too. */
export function followShortcut(
  { marks }: Journey,
  from: string,
  to: HistoryEntry,
  isForward: boolean,
): HistoryEntry {
  let next = to;
  marks.shortcuts = marks.shortcuts?.map((shortcut) => {
    if (!isForward && shortcut.listScreen === from && shortcut.from === to.name)
      return { ...shortcut, isBehind: true };
    if (!shortcut.isBehind || shortcut.from !== from || shortcut.screen !== to.name) return shortcut;
    next = { name: shortcut.listScreen, title: to.title };
    return { ...shortcut, isBehind: false };
  });
  return next;
}
