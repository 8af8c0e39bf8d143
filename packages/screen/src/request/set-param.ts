import type { Journey } from "../journey/journey.ts";
import { langOf, type ParamValue, toValues } from "../wire/values.ts";
import { type Acquaintance, privateNames } from "./acquaintance.ts";
import type { Gate } from "./gate.ts";

const MOST_LOOKS = 1000;

/**
 * The options of `setParam()`.
 *
 * @example
 * this.setParam("account", customer.account, { private: true });
 */
export interface ParamOptions {
  /** Seals the value, as a private field's answer is sealed. */
  private?: boolean;
}

/** Sets a param for the app. One that a screen is known to ask for in private travels sealed from the start. */
export function setParam(
  { journey, gate, site: { known } }: { journey: Journey; gate: Gate; site: { known: Acquaintance } },
  name: string,
  value: ParamValue,
  options: ParamOptions | undefined,
): void {
  const values = toValues(name, value);
  if (!values) {
    journey.forget(name);
    return;
  }
  journey.remember();
  journey.reads?.replace(name);
  const isPrivate = options?.private || isAskedInPrivate(gate, known, name);
  journey.params.set(name, values, langOf(value));
  if (isPrivate) journey.params.makePrivate(name);
}

/** Whether any screen is known to ask for a name in private. The first time, it looks at those that are open. */
export function isAskedInPrivate(gate: Gate, known: Acquaintance, name: string): boolean {
  if (!gate.isOpen) return known.isPrivate(name);
  // A user is let into screens that a guest's look has missed.
  const looked = gate.hasUser ? known.lookedForUsers : known.lookedForGuests;
  if (!looked.has(name) && looked.size < MOST_LOOKS) {
    looked.add(name);
    for (const fields of gate.openFields()) privateNames(fields).forEach(known.notePrivate);
  }
  return known.isPrivate(name);
}
