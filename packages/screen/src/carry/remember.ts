import type { Exchange } from "../exchange.ts";
import { isListed } from "./journey.ts";

const PREFIX = "screen_param:";

type Saved = [name: string, values: readonly string[]][];

/** Each name has a session key of its own, so two tabs that save different names lose nothing. */
export async function saveParams(
  { session, journey: { params } }: Exchange,
  names: readonly string[],
): Promise<void> {
  const open = await session.open();
  for (const name of names) {
    const listed = new Set([name]);
    const saved: Saved = [...params.values].filter(([param]) => isListed(listed, param));
    const secret = saved.find(([param]) => params.isPrivate(param));
    if (secret) throw new TypeError(`"${secret[0]}" is private, so it cannot come back as a default.`);
    if (saved.length > 0) open.set(PREFIX + name, saved);
  }
}

export async function loadParams(
  { session, journey: { params } }: Exchange,
  names: readonly string[],
): Promise<void> {
  const open = await session.open();
  for (const name of names) {
    if (params.has(name)) continue;
    for (const [param, values] of (open.get(PREFIX + name) as Saved | undefined) ?? [])
      params.set(param, values);
  }
}
