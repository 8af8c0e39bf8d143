import type { Journey } from "../journey/journey.ts";
import { langOf, type ParamValue, toValues } from "../wire/values.ts";
import { type Acquaintance, privateNames } from "./acquaintance.ts";
import type { Gate } from "./gate.ts";

const MOST_LOOKS = 1000;

/**
 * @example
 * this.setParam("account", customer.account, { private: true });
 */
export interface ParamOptions {
  /** Seals the value, as a private field's answer is sealed. */
  private?: boolean;
}

/** Sets a param for the app. One that a screen is known to ask for in private travels sealed from the start. */
export function setParam(
  { journey, gate, known }: { journey: Journey; gate: Gate; known: Acquaintance },
  name: string,
  value: ParamValue,
  options: ParamOptions | undefined,
): void {
  const values = toValues(name, value);
  journey.reads?.replace(name);
  if (!values) {
    journey.params.delete(name);
    return;
  }
  if (!known.lookedFor.has(name) && known.lookedFor.size < MOST_LOOKS && gate.isOpen) {
    known.lookedFor.add(name);
    for (const fields of gate.glance()) privateNames(fields).forEach(known.notePrivate);
  }
  journey.params.set(name, values, langOf(value));
  if (options?.private || known.isPrivate(name)) journey.params.makePrivate(name);
}
