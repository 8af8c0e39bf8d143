import { RESERVED, WIRE } from "./names.ts";

type Scalar = string | number | bigint | boolean;

/** A value or several. `undefined` and `null` stand for "no such param". */
export type ParamValue = Scalar | readonly Scalar[] | undefined | null;
export type ParamValues = Readonly<Record<string, ParamValue>>;

const UNSTABLE = /[\r\0]/;

/** Reads line ends as `\n` and NUL as U+FFFD, which is what a trip through a page would make of them. */
export function normalize(text: string): string {
  return UNSTABLE.test(text) ? text.replace(/\r\n?/g, "\n").replaceAll("\0", "\uFFFD") : text;
}

export function toValues(name: string, value: ParamValue): string[] | undefined {
  checkName(name, "param");
  if (value === undefined || value === null) return undefined;
  return (Array.isArray(value) ? value : [value]).map((one: unknown) => {
    if (typeof one !== "object" && one !== undefined) return normalize(String(one));
    throw new TypeError(
      `The param "${name}" takes text, numbers or booleans. Keep other values in this.state.`,
    );
  });
}

export function checkName(name: string, what: "param" | "field"): void {
  if (name !== "" && !name.startsWith(RESERVED)) return;
  if (what === "field" && (name === WIRE.user || name === WIRE.password)) return;
  throw new TypeError(
    `"${name}" cannot name a ${what}: a name is not empty and does not start with ${RESERVED}.`,
  );
}
