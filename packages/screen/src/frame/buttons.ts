import { type Content, type Element, h, span } from "screenapp/html";
import type { Carry } from "../carry/journey.ts";
import type { Exchange } from "../exchange.ts";
import type { ParamValues } from "../read/params.ts";
import { toUrlencoded } from "../read/urlencoded.ts";
import { type Pair, WIRE } from "../read/wire.ts";
import type { Destination } from "../target/names.ts";
import { resolveTarget } from "../target/resolve.ts";

export interface ButtonOptions {
  /** Sent by this button alone, in place of any params of the same names. */
  params?: ParamValues;
  /** Whether to check the screen's fields first. True, unless `carry` is false. */
  validate?: boolean;
  /** Makes this the button that Enter presses. */
  primary?: boolean;
  carry?: Carry;
  /** Tells buttons of one title apart for a screen reader, as in "Remove" + "blue socks". */
  about?: Content;
}

interface OwnOptions extends ButtonOptions {
  /** Enter never presses a button with a role, and the stylesheet draws each role its own way. */
  role?: "back" | "aside" | "inline";
  id?: string | undefined;
  wire?: Pair[];
}

/** A submit button. What sets it apart from its form's other buttons is in its `formaction`. */
export function renderButton(
  exchange: Exchange,
  to: Destination,
  title: string,
  { params, carry = true, validate = carry !== false, primary, about, role, id, wire = [] }: OwnOptions = {},
): Element {
  const { name } = resolveTarget(exchange.site, to);
  const pairs = params ? [...wire, ...exchange.links.pack(params)] : wire;
  for (const [param, value] of Object.entries(params ?? {})) {
    if (value === undefined || value === null || (Array.isArray(value) && value.length === 0))
      pairs.push([WIRE.remove, param]);
  }
  if (!validate) pairs.push([WIRE.validate, "0"]);
  if (carry !== true) {
    pairs.push([WIRE.carry, carry ? "some" : "none"]);
    for (const kept of [...(carry || []), ...Object.keys(params ?? {})]) pairs.push([WIRE.keep, kept]);
  }

  const attributes = {
    id,
    name: WIRE.target + name,
    value: title,
    formaction: pairs.length > 0 ? exchange.links.fit(toUrlencoded(pairs)) : undefined,
    "data-role": primary ? "primary" : role,
    class: validate || primary ? undefined : "secondary",
  };
  return h(
    "button",
    attributes,
    about === undefined ? title : [title, span(".visually-hidden", [" ", about])],
  );
}
