import type { Exchange } from "../request/exchange.ts";
import { langOf, type ParamValue, toValues } from "../wire/values.ts";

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

export function setParam(exchange: Exchange, name: string, value: ParamValue, options?: ParamOptions): void {
  const { journey, language } = exchange;
  const values = toValues(name, value);
  const param = journey.paramOf(name);
  const isPrivate =
    values && (options?.private || journey.params.isPrivate(param) || exchange.safetyNet.catches(name));
  journey.write(name, values, langOf(value));
  if (isPrivate) journey.params.makePrivate(param);
  language.noteChange(name);
}
