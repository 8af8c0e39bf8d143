import { ownerOf, Params } from "@screenapp/questions";
import type { OpenItem } from "../journey/cursor.ts";
import { type Scoped, unscoped } from "../journey/item-scope.ts";
import { type Previous, revert } from "../journey/previous.ts";
import { type Multimap, RESERVED, WIRE } from "./names.ts";

// A page names its params as its screen does, so that an app's own controls work. Two more sorts travel with them,
// each behind a prefix: those that the screen cannot see while a list's item is open, and the previous answers.

export function isAppName(name: string): boolean {
  return name !== "" && !name.startsWith(RESERVED);
}

/** Whether a name holds answers, and so is read and sealed as a param is. */
export function isParamName(name: string): boolean {
  return isAppName(name) || name.startsWith(WIRE.hidden) || name.startsWith(WIRE.previous);
}

/** The name by which a `carry` list picks a param. */
export function plainName(name: string): string {
  return name.startsWith(WIRE.hidden) ? name.slice(WIRE.hidden.length) : name;
}

/** `edited` are the controls whose previous answers go along. */
export function toPageNames(
  { visible, hidden }: Scoped,
  previous?: Previous,
  edited: readonly string[] = [],
): Params {
  if (!hidden && edited.length === 0) return visible;
  const all = visible.copy();
  for (const name of hidden?.names() ?? []) if (hidden) all.put(WIRE.hidden + name, hidden.entry(name));
  const goesAlong = new Set(edited);
  for (const name of previous?.params.names() ?? [])
    if (previous && goesAlong.has(ownerOf(name))) all.put(WIRE.previous + name, previous.params.entry(name));
  return all;
}

/** Undoes `toPageNames`, for a page of `screen`. It takes `sent` apart, and obeys a button that gives up the edit. */
export function fromPageNames(
  sent: Params,
  wire: Multimap,
  item: OpenItem | undefined,
  screen: string | undefined,
): { params: Params; previous: Previous | undefined } {
  const [hidden, old] = hasOwnNames(sent) ? [take(sent, WIRE.hidden), take(sent, WIRE.previous)] : [];
  const edited = wire.get(WIRE.edited)?.filter(isAppName);
  let previous = edited && { names: new Set(edited), params: old ?? new Params() };
  if (previous && wire.has(WIRE.undo)) {
    revert(sent, previous);
    previous = undefined;
  }
  return { params: item ? unscoped({ visible: sent, hidden }, item, screen) : sent, previous };
}

function hasOwnNames({ values, files }: Params): boolean {
  for (const name of values.keys()) if (name.startsWith(RESERVED)) return true;
  return files.size > 0;
}

function take(params: Params, prefix: string): Params | undefined {
  let taken: Params | undefined;
  for (const names of [params.values.keys(), params.files.keys()]) {
    for (const name of names) {
      if (!name.startsWith(prefix)) continue;
      taken ??= new Params();
      if (isAppName(name.slice(prefix.length))) taken.put(name.slice(prefix.length), params.entry(name));
      params.delete(name);
    }
  }
  return taken;
}
