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
