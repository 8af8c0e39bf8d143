import { Raw } from "./raw.ts";

/** What `hono/jsx` and `hono/html` make. */
export interface Foreign {
  readonly isEscaped: true;
  toString(): string | Promise<string>;
}

/** An element or a component of `hono/jsx`, which has not been printed yet. */
export interface ForeignNode extends Foreign {
  children: unknown[];
}

/** Foreign content once it is printed. */
export class ForeignMarkup extends Raw {}

/** Hono goes by `isEscaped` alone. This also asks for a boxed string or a method, which JSON cannot hold. */
export function isForeign(value: unknown): value is Foreign {
  return (
    isForeignNode(value) || (value instanceof String && "isEscaped" in value && value.isEscaped === true)
  );
}

export function isForeignNode(value: unknown): value is ForeignNode {
  return (
    typeof value === "object" &&
    value !== null &&
    "toStringToBuffer" in value &&
    typeof value.toStringToBuffer === "function"
  );
}
