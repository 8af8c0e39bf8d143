import { asSent } from "@screenapp/questions";
import { RESERVED, WIRE } from "./names.ts";

type Scalar = string | number | bigint | boolean;

/**
 * A value or several. `undefined` and `null` stand for "no such param".
 *
 * @example
 * this.setParam("page", 2);
 * this.setParam("size", ["S", "M"]);
 */
export type ParamValue = Scalar | readonly Scalar[] | undefined | null;
/**
 * Params by name, for a link, a button or a redirect. One that is `undefined` is left behind.
 *
 * @example
 * this.linkToScreen("search", "Next", { page: 2, size: ["S", "M"], voucher: undefined });
 */
export type ParamValues = Readonly<Record<string, ParamValue>>;

export function toValues(name: string, value: ParamValue): string[] | undefined {
  checkName(name, "param");
  if (value === undefined || value === null) return undefined;
  return (Array.isArray(value) ? value : [value]).map((one: unknown) => {
    if (typeof one !== "object" && one !== undefined) return asSent(String(one));
    throw new TypeError(
      `The param "${name}" takes text, numbers or booleans. Keep other values in this.state.`,
    );
  });
}

/** JavaScript writes a fraction as English does, whatever the page's language. */
export function langOf(value: ParamValue): string | undefined {
  return [value].flat().some((one) => typeof one === "number" && !Number.isInteger(one)) ? "en" : undefined;
}

export function checkName(name: string, what: "param" | "field"): void {
  if (name !== "" && !name.startsWith(RESERVED)) return;
  if (what === "field" && (name === WIRE.user || name === WIRE.password)) return;
  throw new TypeError(
    `"${name}" cannot name a ${what}: a name is not empty and does not start with ${RESERVED}.`,
  );
}
