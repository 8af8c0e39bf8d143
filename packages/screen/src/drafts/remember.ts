import type { Session } from "screenapp/session";
import { carrying } from "../journey/carry.ts";
import type { Params } from "../journey/params.ts";
import { SESSION_KEYS } from "../wire/shared-names.ts";

type Saved = [name: string, values: readonly string[]][];

/** Each name has a session key of its own, so two tabs that save different names lose nothing. */
export function saveParams(session: Session, params: Params, names: readonly string[]): void {
  for (const name of names) {
    const isUnder = carrying([name]);
    const saved: Saved = [...params.values].filter(([param]) => isUnder(param));
    const secret = saved.find(([param]) => params.isPrivate(param));
    if (secret) throw new TypeError(`"${secret[0]}" is private, so it cannot come back as a default.`);
    if (saved.length > 0) session.set(SESSION_KEYS.paramPrefix + name, saved);
  }
}

export function loadParams(session: Session, params: Params, names: readonly string[]): void {
  for (const name of names) {
    if (params.has(name)) continue;
    for (const [param, values] of (session.get(SESSION_KEYS.paramPrefix + name) as Saved | undefined) ?? [])
      params.set(param, [...values]);
  }
}
