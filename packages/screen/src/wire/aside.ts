import type { OpenItem } from "../journey/item.ts";
import type { Params } from "../journey/params.ts";
import { WIRE } from "./names.ts";

/** The params, and under a prefix those that an open item has set aside. */
export function withAside(params: Params, item: OpenItem | undefined): Params {
  if (!item) return params;
  const all = params.copy();
  for (const name of item.aside.names()) all.put(WIRE.aside + name, item.aside.entry(name));
  return all;
}

/** Undoes `withAside`. */
export function takeAside(params: Params, item: OpenItem | undefined): void {
  for (const names of [params.values.keys(), params.files.keys()]) {
    for (const name of names) {
      if (!isAside(name)) continue;
      item?.aside.put(plainName(name), params.entry(name));
      params.delete(name);
    }
  }
}

export function isAside(name: string): boolean {
  return name.startsWith(WIRE.aside);
}

export function plainName(name: string): string {
  return isAside(name) ? name.slice(WIRE.aside.length) : name;
}
