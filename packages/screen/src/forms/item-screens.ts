import {
  type Fields,
  Flow,
  fieldNames,
  isList,
  type ListQuestion,
  nextId,
  ownerOf,
  type Question,
  removeItem,
  setIds,
  toIds,
  toQuestions,
} from "@screenapp/questions";
import type { OpenItem } from "../journey/cursor.ts";
import type { HistoryEntry } from "../journey/history.ts";
import type { ItemChange } from "../journey/intent.ts";
import { prefixOf } from "../journey/item-scope.ts";
import type { Checkpoint, Journey } from "../journey/journey.ts";
import type { Exchange } from "../request/exchange.ts";
import { isPass } from "../request/gate.ts";

// A list outside a flow has its items asked by a screen of the app's own. That screen works on an open item,
// which is filed in the list when its button leads back there.

/** Obeys a list's Add, Change or Remove button. In a flow only Remove comes here, since the others lead to steps. */
export async function changeItem(
  exchange: Exchange,
  from: HistoryEntry,
  { verb, list, id }: ItemChange,
): Promise<void> {
  const { journey, gate, site } = exchange;
  if (!site.targets.fields.has(from.name)) return;
  journey.closeItem();
  if (verb === "remove") return removeItem(exchange.sourceOf(from.name), list, id);

  const pass = await gate.admitOther(from);
  const question =
    isPass(pass) && listsIn(exchange, from.name, await pass.fields()).find(({ name }) => name === list);
  if (!question) return;
  const item = itemOf(question, from.name, verb === "change" ? id : undefined);
  if (item.id !== undefined)
    move(journey, item, (name) => `${list}.${id}.${name}`, prefixOf(item), item.screen, true);
  journey.cursor.setItem(item);
}

export function listsIn(exchange: Exchange, screen: string, form: Fields | Flow): ListQuestion[] {
  if (form instanceof Flow) return [];
  const lists = Object.entries(form).filter(([, field]) => field && field.kind?.name === "list");
  return toQuestions(exchange.sourceOf(screen), Object.fromEntries(lists)).filter(isList);
}

function itemOf({ name, field }: ListQuestion, listScreen: string, id: string | undefined): OpenItem {
  return {
    screen: field.options.screen ?? "",
    listScreen,
    list: name,
    id,
    names: fieldNames(field.kind.itemFields),
  };
}

/** The item that the screen `from` has asked for, if one of the lists of `listScreen` is of such items. */
export function itemAskedBy(
  { place: { item } }: Journey,
  from: string,
  listScreen: string,
  questions: readonly Question[],
): OpenItem | undefined {
  const lists = questions.filter(isList).filter(({ field }) => field.options.screen === from);
  const list = lists.find(({ name }) => name === item?.list) ?? lists[0];
  return list && itemOf(list, listScreen, list.name === item?.list ? item.id : undefined);
}

/** Puts what an item's screen was told into the list: in place of the item that it changed, or at the end. */
export function fileItem(exchange: Exchange, item: OpenItem): void {
  const { journey } = exchange;
  const { screen, listScreen, list } = item;
  const source = exchange.sourceOf(listScreen);
  const ids = toIds(journey.params.values.get(list));
  const id = ids.find((one) => one === item.id) ?? nextId(source, list);
  const prefix = `${list}.${id}.`;
  setIds(source, list, ids.includes(id) ? ids : [...ids, id]);
  journey.params.deleteWhere((name) => name.startsWith(prefix));
  journey.flows.forget((name) => name.startsWith(prefix));
  move(journey, item, (name) => journey.paramOf(name, screen), prefix, listScreen);
  journey.closeItem();

  const earlier = journey.incomingHistory.at(-2)?.name;
  if (ids.length === 0 && earlier !== undefined && earlier !== listScreen)
    journey.cursor.addShortcut({ from: earlier, screen, listScreen, isBehind: false });
  // The item's screen is done with: Back from the list should not open it empty.
  journey.forgetLastScreen();
}

/**
 * A button or a link may lead to an item's screen before its list has shown. If it asks for names under which
 * other screens have answers, the item must be opened now to keep the two apart. This gives a function that opens it.
 */
export function itemOpenedBy(
  exchange: Exchange,
  screen: string,
  names: Iterable<string>,
  { params, flows, place }: Checkpoint,
): Promise<(() => void) | undefined> | undefined {
  const answered = [...names].filter((name) => params.has(name));
  if (answered.length === 0 || place.item?.screen === screen) return undefined;
  const { stamps } = flows();
  // A page without stamps is of an earlier release, and does not say which screen asked a name.
  const held = answered.filter(
    (name) => (stamps.get(name)?.screen ?? (stamps.size > 0 && screen)) !== screen,
  );
  return held.length > 0 ? findListOf(exchange, screen, held) : undefined;
}

async function findListOf(
  exchange: Exchange,
  screen: string,
  held: readonly string[],
): Promise<(() => void) | undefined> {
  const { gate, journey } = exchange;
  const askedElsewhere = new Set<string>();
  let found: OpenItem | undefined;
  await gate.search((form, other) => {
    if (other === screen) return;
    found ??= itemAskedBy(journey, screen, other, listsIn(exchange, other, form));
    if (!(form instanceof Flow)) for (const name of fieldNames(form)) askedElsewhere.add(name);
  });
  const item = found && { ...found, id: undefined };
  if (!item) return undefined;
  return () => {
    // Any other value was put there for this screen, as by a link, and the item starts with it.
    const isShared = (name: string): boolean =>
      held.includes(name) && (askedElsewhere.has(name) || journey.flows.stamps.has(name));
    journey.closeItem();
    move(
      journey,
      { ...item, names: item.names.filter((name) => !isShared(name)) },
      String,
      prefixOf(item),
      screen,
    );
    journey.cursor.setItem(item);
  };
}

/** Moves an item's answers from the params that `paramOf` names to those under `prefix`, which `screen` asks. */
function move(
  journey: Journey,
  { names }: OpenItem,
  paramOf: (name: string) => string,
  prefix: string,
  screen: string,
  isCopy = false,
): void {
  const { params, flows } = journey;
  for (const name of names) {
    const from = paramOf(name);
    const files = [...params.files.keys()].filter((slot) => slot !== from && ownerOf(slot) === from);
    for (const param of [from, ...files]) {
      if (params.has(param)) params.put(prefix + name + param.slice(from.length), params.entry(param));
      if (!isCopy) params.put(param, { values: undefined, upload: undefined, isPrivate: false });
    }
    // The other screen may word the question otherwise, so only its family is compared there.
    const family = flows.stamps.get(from)?.family;
    if (family) flows.setStamp(prefix + name, { screen, family });
    if (!isCopy) flows.setStamp(from, undefined);
  }
}
