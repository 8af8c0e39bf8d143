import hyperscriptHelpers from "hyperscript-helpers";
import type { Attributes } from "./attributes.ts";
import { makeElement, type Selector as Parsed, tooManyChildren, toSelector } from "./h.ts";
import type { Content, Element } from "./nodes.ts";

/** A literal such as `".price"` or `"#total.big"`. Text that is only known at run time is refused. */
export type Selector<S extends string> = S extends `.${string}` | `#${string}`
  ? Record<never, never> extends Record<S, true>
    ? never
    : S
  : never;

/**
 * `(selector?, attributes?, children?)`. A string is a selector only when another argument follows it.
 *
 * @example
 * a(".button", { href: "/prices" }, "Prices");
 * ul([li("One"), li("Two")]);
 */
export interface Helper {
  (children?: Content): Element;
  (attributes: Attributes | undefined, children?: Content): Element;
  <S extends string>(selector: Selector<S>, children: Content): Element;
  <S extends string>(selector: Selector<S>, attributes: Attributes | undefined, children?: Content): Element;
}

/**
 * The helper of an element that has no children, such as `input`.
 *
 * @example
 * img({ src: "/logo.svg", alt: "Aber Council" });
 */
export interface VoidHelper {
  (attributes?: Attributes): Element;
  <S extends string>(selector: Selector<S>, attributes: Attributes | undefined): Element;
}

const make = makeElement as (selector: Parsed, second: unknown, third: unknown) => Element;

// The package's own types describe an ES module, but it is CommonJS, and they leave these two out.
const { createTag, isSelector } = (
  hyperscriptHelpers as unknown as (hyperscript: typeof toSelector) => {
    createTag(name: string): (selector?: string) => Parsed;
    isSelector(value: unknown): value is string;
  }
)(toSelector);

/**
 * hyperscript-helpers takes any leading "." or "#" for a selector, and drops whatever follows a
 * leading undefined, so it is given only the selector of a call that really has one.
 */
export function helper(name: string): Helper & VoidHelper {
  const parse = createTag(name);
  // Joining the name and the selector to look them up would take longer than making the element.
  const known = new Map<string, Parsed>();
  const find = (text: string): Parsed => {
    let selector = known.get(text);
    if (!selector) {
      selector = parse(text);
      if (selector.isKept) known.set(structuredClone(text), selector);
    }
    return selector;
  };
  let plain: Parsed | undefined;
  return (...args: unknown[]): Element => {
    const first = args[0];
    if (args.length > 3) throw tooManyChildren(name);
    if (args.length > 1 && isSelector(first)) return make(find(first), args[1], args[2]);
    plain ??= parse();
    if (args.length < 3) return make(plain, first, args[1]);
    if (first === undefined || first === null) return make(plain, args[1], args[2]);
    throw tooManyChildren(name);
  };
}
