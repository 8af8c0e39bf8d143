import type { Exchange } from "../exchange.ts";
import { idsOf, isList } from "../fields/kinds/list.ts";
import type { Question } from "../fields/question.ts";
import { WIRE } from "../read/wire.ts";
import { questionsOf } from "./answers.ts";

/**
 * Obeys a list's Add, Change or Remove button. An item is changed in a copy under its fields'
 * plain names, so its screen is an ordinary screen, and going back leaves the item as it was.
 */
export async function obeyListButton(exchange: Exchange, from: string): Promise<void> {
  const [verb, name, id = ""] = exchange.wire.all(WIRE.list);
  const { journey } = exchange;
  const list = (await questionsOf(exchange, from)).filter(isList).find((question) => question.name === name);
  if (!list) return;

  const prefix = `${name}.${id}.`;
  if (verb === "remove") {
    journey.params.deleteWhere((param) => param.startsWith(prefix));
    journey.params.set(
      list.name,
      idsOf(list).filter((other) => other !== id),
    );
    return;
  }
  for (const field of Object.keys(list.field.kind.itemFields)) journey.params.copy(prefix + field, field);
  journey.item = verb === "change" ? `${name}.${id}` : undefined;
}

/** Files the answers of screen `from` as an item, if screen `to` has a list of them, and says whether it did. */
export async function fileItem(exchange: Exchange, from: string, to: string): Promise<boolean> {
  const { journey, site } = exchange;
  if (!site.fields.has(to)) return false;
  const lists = (await questionsOf(exchange, to))
    .filter(isList)
    .filter(({ field }) => field.options.screen === from);
  const changed = (list: Question): string | undefined =>
    idsOf(list).find((id) => `${list.name}.${id}` === journey.item);
  const list = lists.find(changed) ?? lists[0];
  if (!list) return false;

  const ids = idsOf(list);
  const id = changed(list) ?? String(Math.max(0, ...ids.map(Number)) + 1);
  if (!ids.includes(id)) journey.params.set(list.name, [...ids, id]);
  for (const field of Object.keys(list.field.kind.itemFields)) {
    journey.params.copy(field, `${list.name}.${id}.${field}`);
    journey.params.delete(field);
  }
  journey.item = undefined;
  return true;
}
