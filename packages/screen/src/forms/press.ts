import { type Fields, Flow, fieldNames } from "@screenapp/questions";
import type { HistoryEntry } from "../journey/history.ts";
import type { Move } from "../journey/intent.ts";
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
export async function leave(
  exchange: Exchange,
  move: Move,
  to: HistoryEntry,
  pass: Pass,
  isShownNext: boolean,
): Promise<Left | Response> {
  const { journey, site } = exchange;
  const from = journey.incomingHistory.at(-1);
  if (move.kind === "changeItem" && from) await changeItem(exchange, from, move.change);
  if (move.kind !== "press") return { next: to };

  const { press } = move;
  const left: Left = { next: to };
  if (from && from.name !== to.name) {
    const isChecked = press.validates && (await checkOnLeaving(exchange, from, to, press));
    if (isChecked instanceof Response) return isChecked;

    const { item: open, returnTo } = journey.place;
    let item = isChecked && open?.screen === from.name && open.listScreen === to.name ? open : undefined;
    if (isChecked && !item && site.targets.fields.has(to.name)) {
      if (isShownNext && press.carry === true && !open && returnTo === undefined) left.checked = from.name;
      else {
        const form = await pass.fields();
        item = itemAskedBy(journey, from.name, to.name, listsIn(exchange, to.name, form));
        if (press.carry === true) left.form = form;
      }
    }
    const returns = press.validates && press.isPrimary && site.targets.isRecorded(to.name);
    if (item) fileItem(exchange, item);
    const name =
      (!item && returns ? returnTo : undefined) ??
      journey.cursor.followShortcut(from.name, to.name, press.validates);
    if (name !== to.name) left.next = { name, title: to.title };
  }
  if (!press.validates) journey.cursor.comeBackTo(to.name);
  noteNewParams(exchange, to.name);
  journey.keepOnly(press.carry, press.own);
  return left;
}

/** Before a redirect to a screen: finds the step that its flow will show, which a path names, or opens the item that it asks for. */
export async function lookAhead(exchange: Exchange, screen: string, form: Fields | Flow): Promise<void> {
  if (form instanceof Flow) await locate(exchange, screen, form);
  else (await itemOpenedBy(exchange, screen, fieldNames(form), exchange.journey))?.();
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
