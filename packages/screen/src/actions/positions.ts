import { Params } from "@screenapp/questions";
import type { ReadRecord } from "../journey/reads.ts";

// An item's id depends on what was added and removed before it, which is no part of the answer.
// So two submissions are compared with each item named by its position in its list.

/** Tells a list's name, given with ids and with positions. */
type IsList = (withIds: string, withPositions: string) => boolean;

/** The record of a run that was sent `params`. */
export function recordByPosition(record: ReadRecord, params: Params): ReadRecord {
  const lists = listsOf(record);
  if (lists.size === 0) return record;
  const isList: IsList = (withIds) => lists.has(withIds);
  return { ...record, named: record.named.map(([name, kind]) => [rename(name, params, isList), kind]) };
}

/** `record` is by position already. */
export function paramsByPosition(params: Params, record: ReadRecord): Params {
  const lists = listsOf(record);
  if (lists.size === 0) return params;
  const renamed = new Params();
  for (const old of params.names()) {
    const name = rename(old, params, (_, withPositions) => lists.has(withPositions));
    const entry = params.entry(old);
    if (lists.has(name)) entry.values = entry.values?.map((_, at) => String(at + 1));
    renamed.put(name, entry);
  }
  return renamed;
}

function listsOf({ named }: ReadRecord): Set<string> {
  return new Set(named.filter(([, kind]) => kind === "list").map(([name]) => name));
}

function rename(name: string, params: Params, isList: IsList): string {
  const [first = "", ...parts] = name.split(".");
  let [withIds, withPositions] = [first, first];
  for (const part of parts) {
    const at = isList(withIds, withPositions) ? (params.values.get(withIds) ?? []).indexOf(part) : undefined;
    // What is left of an item that the list does not hold must not take another's place.
    withPositions += `.${at === undefined ? part : at < 0 ? `0${part}` : at + 1}`;
    withIds += `.${part}`;
  }
  return withPositions;
}
