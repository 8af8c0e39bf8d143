import { type Encoded, encoded } from "./output.ts";

/**
 * Markup that is printed as it is. Only `raw()` makes one, so parsed JSON can never pass for it.
 *
 * @example
 * const rule: Raw = raw("<hr>");
 */
export class Raw {
  readonly #html: string;

  constructor(html: string) {
    this.#html = html;
  }

  /** Tells `hono/jsx` and `hono/html` to print it as it is. */
  get isEscaped(): true {
    return true;
  }

  toString(): string {
    return this.#html;
  }
}

/** Short markup that is the same on every page. It takes longer to make than a `Raw`, and less time to print. */
export class Fixed extends Raw {
  readonly encoded: Encoded;

  constructor(html: string) {
    super(html);
    this.encoded = encoded(html);
  }
}

/**
 * Marks text that you wrote yourself as markup. Never pass it a visitor's input.
 *
 * @example
 * p(raw("one&nbsp;piece"));
 */
export function raw(html: string): Raw {
  if (typeof html !== "string") throw new TypeError(`raw() takes a string, not ${typeof html}.`);
  return new Raw(html);
}
