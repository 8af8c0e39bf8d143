import type { FormSource } from "./form-source.ts";
import { isUnder } from "./steps.ts";

/** Moves the answers under an old name to the new one, unless that has any. They count as given there. */
export function rename(source: FormSource, from: string, to: string): void {
  const { params, state } = source;
  source.readAllUnder(from);
  const names = params.names();
  const old = names.filter((name) => isUnder(name, from));
  if (old.length === 0 || names.some((name) => isUnder(name, to))) return;

  const renamed = (name: string): string => to + name.slice(from.length);
  for (const name of old) {
    const entry = params.entry(name);
    params.delete(name);
    params.put(renamed(name), entry);
  }
  // A screen's answers have no steps, so each param is marked as one.
  for (const name of [...old, ...state.answered])
    if (isUnder(name, from)) state.setAnswered(renamed(name), true);
  for (const [name, { family, note }] of [...state.stamps]) {
    if (isUnder(name, from)) {
      state.setStamp(name, undefined);
      state.setStamp(renamed(name), { screen: source.screen, family, note });
    } else if (family === "each" && note !== undefined && isUnder(note, from))
      state.setStamp(name, { screen: source.screen, family, note: renamed(note) });
  }
}
