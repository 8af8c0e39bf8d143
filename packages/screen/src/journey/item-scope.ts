import { ownerOf, Params } from "@screenapp/questions";
import type { OpenItem } from "./cursor.ts";

// An open item stands under `list.new.` until it is filed, so going back leaves the list as it was. Its screen
// is an ordinary screen, and calls its answers by their plain names: there, `plate` means `cars.new.plate`.

export function prefixOf({ list }: OpenItem): string {
  return `${list}.new.`;
}

/** The param that a screen means by a name. */
export function paramOf(item: OpenItem | undefined, screen: string | undefined, name: string): string {
  return item && item.screen === screen && item.names.includes(ownerOf(name)) ? prefixOf(item) + name : name;
}

/** The params by the names that one screen has for them, and those that it cannot see, by their plain names too. */
export interface Scoped {
  visible: Params;
  hidden: Params | undefined;
}

/** With no open item, `visible` is `params` itself. Otherwise both are copies. */
export function scoped(params: Params, item: OpenItem | undefined, screen: string | undefined): Scoped {
  if (!item) return { visible: params, hidden: undefined };
  const [visible, hidden, prefix] = [new Params(), new Params(), prefixOf(item)];
  for (const param of params.names()) {
    const name = param.startsWith(prefix) ? param.slice(prefix.length) : param;
    (paramOf(item, screen, name) === param ? visible : hidden).put(name, params.entry(param));
  }
  return { visible, hidden };
}

/** Undoes `scoped`. */
export function unscoped({ visible, hidden }: Scoped, item: OpenItem, screen: string | undefined): Params {
  const params = new Params();
  const other = screen === item.screen ? undefined : item.screen;
  for (const name of visible.names()) params.put(paramOf(item, screen, name), visible.entry(name));
  for (const name of hidden?.names() ?? [])
    if (hidden && item.names.includes(ownerOf(name)))
      params.put(paramOf(item, other, name), hidden.entry(name));
  return params;
}
