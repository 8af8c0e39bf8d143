import type { Session } from "screenapp/session";
import { carrying } from "../journey/carry.ts";
import type { Journey } from "../journey/journey.ts";
import { type Answer, toAnswer } from "../wire/secrets.ts";
import { SESSION_KEYS } from "../wire/shared-names.ts";

/** Each name has a session key of its own, so two tabs that save different names lose nothing. */
export function saveParams(
  session: Session,
  { params, reads, marks }: Journey,
  names: readonly string[],
  pageLang: string | undefined,
): void {
  reads?.many(names);
  for (const name of names) {
    const isUnder = carrying([name], marks.flows !== undefined);
    const saved = [...params.values]
      .filter(([param]) => isUnder(param))
      .map(([param, values]) => toAnswer(params, param, values, pageLang));
    const secret = saved.find(([param]) => params.isPrivate(param));
    if (secret) throw new TypeError(`"${secret[0]}" is private, so it cannot come back as a default.`);
    if (saved.length > 0) session.set(SESSION_KEYS.paramPrefix + name, saved);
  }
}

export function loadParams(session: Session, { params }: Journey, names: readonly string[]): void {
  for (const name of names) {
    const saved = (session.get(SESSION_KEYS.paramPrefix + name) as Answer[] | undefined) ?? [];
    if (params.has(name) || saved.some(([param]) => params.has(param))) continue;
    for (const [param, values, lang] of saved) params.set(param, [...values], lang ?? undefined);
  }
}
