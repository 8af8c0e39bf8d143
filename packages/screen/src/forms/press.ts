import { type Awaitable, andThen } from "@screenapp/html/internal";
import { type Fields, Flow, fieldNames } from "@screenapp/questions";
import type { OpenItem } from "../journey/cursor.ts";
import type { HistoryEntry } from "../journey/history.ts";
import type { Move, Press } from "../journey/intent.ts";
import type { Exchange } from "../request/exchange.ts";
import type { Pass } from "../request/gate.ts";
import { checkOnLeaving } from "./check.ts";
import { changeItem, fileItem, itemAskedBy, itemOpenedBy, listsIn } from "./item-screens.ts";
import { locate } from "./navigation.ts";

/** What a button has come to. */
export interface Left {
  /** The screen to show, which is its target unless the visitor is on their way back to a summary or a list. */
  next: HistoryEntry;
  /** The screen whose fields it checked, if it is left to `show` to find out whether they are an item of a list. */
  checked?: string | undefined;
  /** What the target's `*Fields` method gave, if it had to be called. */
  form?: Fields | Flow | undefined;
}

/** Does what a button asks on the way out of its screen. `pass` is that of `to`, and `isShownNext` says that no redirect comes between. */
export function leave(
  exchange: Exchange,
  move: Move,
  to: HistoryEntry,
  pass: Pass,
  isShownNext: boolean,
): Awaitable<Left | Response> {
  const { journey } = exchange;
  const from = journey.incomingHistory.at(-1);
  if (move.kind === "changeItem" && from)
    return changeItem(exchange, from, move.change).then(() => ({ next: to }));
  if (move.kind !== "press") return { next: to };

  const { press } = move;
  if (!from || from.name === to.name) return carryOn(exchange, press, to, { next: to });
  return andThen(press.validates && checkOnLeaving(exchange, from, to, press), (isChecked) => {
    if (isChecked instanceof Response) return isChecked;
    const goOn = (item: OpenItem | undefined, more?: Omit<Left, "next">): Left => {
      const next = nextScreen(exchange, press, from, to, item);
      return carryOn(exchange, press, to, { next, checked: more?.checked, form: more?.form });
    };
    if (!isChecked) return goOn(undefined);

    // The fields that were checked may be an item of a list on the target.
    const { item: open, returnTo } = journey.place;
    if (open?.screen === from.name && open.listScreen === to.name) return goOn(open);
    if (!exchange.site.targets.fields.has(to.name)) return goOn(undefined);
    if (isShownNext && press.carry === true && !open && returnTo === undefined)
      return goOn(undefined, { checked: from.name });
    return andThen(pass.fields(), (form) => {
      const item = itemAskedBy(journey, from.name, to.name, listsIn(exchange, to.name, form));
      return goOn(item, press.carry === true ? { form } : undefined);
    });
  });
}

/** Files the item that was asked, if there is one, and gives the screen to show. */
function nextScreen(
  exchange: Exchange,
  { validates, isPrimary }: Press,
  from: HistoryEntry,
  to: HistoryEntry,
  item: OpenItem | undefined,
): HistoryEntry {
  const { journey, site } = exchange;
  const returns = !item && validates && isPrimary && site.targets.isRecorded(to.name);
  if (item) fileItem(exchange, item);
  const name =
    (returns ? journey.place.returnTo : undefined) ??
    journey.cursor.followShortcut(from.name, to.name, validates);
  return name === to.name ? to : { name, title: to.title };
}

/** Leaves behind what the button does not carry. */
function carryOn(exchange: Exchange, press: Press, to: HistoryEntry, left: Left): Left {
  if (!press.validates) exchange.journey.cursor.comeBackTo(to.name);
  noteNewParams(exchange, to.name);
  exchange.journey.keepOnly(press.carry, press.own);
  return left;
}

/** Before a redirect to a screen: finds the step that its flow will show, which a path names, or opens the item that it asks for. */
export async function lookAhead(exchange: Exchange, screen: string, form: Fields | Flow): Promise<void> {
  if (form instanceof Flow) await locate(exchange, screen, form);
  else (await itemOpenedBy(exchange, screen, fieldNames(form), exchange.journey.checkpoint()))?.();
}

/** A button that gives a param a new value may open another record, whose defaults then replace what was carried. */
function noteNewParams(
  { arrival: { changedParams }, journey: { flows }, language }: Exchange,
  screen: string,
): void {
  if (!changedParams.some((name) => !language.isPickedBy(name))) return;
  for (const [name, stamp] of flows.stamps) {
    if (changedParams.includes(name)) flows.setStamp(name, stamp.note === undefined ? undefined : stamp);
    else if (stamp.screen === screen) flows.setStamp(name, { ...stamp, givesWay: true });
  }
}
