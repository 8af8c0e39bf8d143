import hyperscriptHelpers from "hyperscript-helpers";
import type { Attributes } from "./attributes.ts";
import { h, tooManyChildren } from "./h.ts";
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

type Call = (...args: unknown[]) => Element;

// The package's own types describe an ES module, but it is CommonJS, and they leave these two out.
const { createTag, isSelector } = (
  hyperscriptHelpers as unknown as (hyperscript: typeof h) => {
    createTag(name: string): Call;
    isSelector(value: unknown): boolean;
  }
)(h);

/**
 * hyperscript-helpers takes any leading "." or "#" for a selector, and drops whatever follows a
 * leading undefined, so only a call that really has a selector goes through it.
 */
export function helper(name: string): Helper & VoidHelper {
  const withSelector = createTag(name);
  return (...args: unknown[]): Element => {
    if (args.length > 3) throw tooManyChildren(name);
    if (args.length > 1 && isSelector(args[0])) return withSelector(args[0], args[1], args[2]);
    if (args.length < 3) return (h as Call)(name, args[0], args[1]);
    if (args[0] === undefined || args[0] === null) return (h as Call)(name, args[1], args[2]);
    throw tooManyChildren(name);
  };
}
