import type { Session } from "screenapp/session";
import { carrying } from "../journey/carry.ts";
import { hasFlow, type Journey } from "../journey/journey.ts";
import { type Answer, toAnswer } from "../wire/secrets.ts";
import { SESSION_KEYS } from "../wire/shared-names.ts";

/** Each name has a session key of its own, so two tabs that save different names lose nothing. */
export function saveParams(
  session: Session,
  journey: Journey,
  names: readonly string[],
  pageLang: string | undefined,
): void {
  const params = journey.scoped.visible;
  journey.reads?.many(names);
  for (const name of names) {
    const isUnder = carrying([name], hasFlow(journey));
    const saved = [...params.values]
      .filter(([param]) => isUnder(param))
      .map(([param, values]) => toAnswer(params, param, values, pageLang));
    const secret = saved.find(([param]) => params.isPrivate(param));
    if (secret) throw new TypeError(`"${secret[0]}" is private, so it cannot come back as a default.`);
    if (saved.length > 0) session.set(SESSION_KEYS.paramPrefix + name, saved);
  }
}

export function loadParams(session: Session, journey: Journey, names: readonly string[]): void {
  const { params } = journey;
  for (const name of names) {
    const saved = (session.get(SESSION_KEYS.paramPrefix + name) as Answer[] | undefined) ?? [];
    if ([name, ...saved.map(([param]) => param)].some((one) => params.has(journey.paramOf(one)))) continue;
    for (const [param, values, lang] of saved)
      params.set(journey.paramOf(param), [...values], lang ?? undefined);
  }
}
