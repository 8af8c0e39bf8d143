// screenapp/jsx-runtime: what a compiler calls for JSX under `jsxImportSource: "screenapp"`.
import type { Attributes } from "./attributes.ts";
import { h } from "./h.ts";
import type { ElementProps } from "./jsx-props.ts";
import { type Content, Deferred } from "./nodes.ts";

type Props = { readonly children?: Content };

/** In Hono 5, every `FC` is typed as if it might return a signal. One that does is refused when it is printed. */
type HonoResult = Content | { peek(): unknown } | readonly HonoResult[] | { finally(): Promise<HonoResult> };

const REACT_NAMES: Record<string, string> = {
  className: "class",
  htmlFor: "for",
  dangerouslySetInnerHTML: "raw() as a child",
};

/**
 * Makes an element, or a component that runs when the page is settled or rendered.
 *
 * @example
 * jsx("p", { children: "€4" }); // what <p>€4</p> compiles to
 */
export function jsx(type: string | ((props: never) => Content), props: Props): Content {
  if (type === Fragment) return props.children;
  if (typeof type === "function") return new Deferred(() => type(props as never));
  if (typeof type !== "string")
    throw new TypeError(`A JSX tag is a name or a function, not ${typeof type}. Is an import missing?`);

  const { children, ...attributes } = props;
  for (const name in REACT_NAMES) {
    if (name in attributes) throw new TypeError(`<${type}> has no ${name}. Use ${REACT_NAMES[name]}.`);
  }
  return h(type, attributes as Attributes, children);
}

export { jsx as jsxs, jsx as jsxDEV };

/**
 * Several things side by side, with no element round them.
 *
 * @example
 * <><dt>Size</dt><dd>M</dd></>
 */
export function Fragment({ children }: Props): Content {
  return children;
}

/**
 * What the compiler checks JSX against.
 *
 * @example
 * const Price = (props: { text: string }): JSX.Element => <b class="price">{props.text}</b>;
 */
export declare namespace JSX {
  type Element = Content;
  type ElementType = keyof IntrinsicElements | ((props: never) => HonoResult);
  interface ElementChildrenAttribute {
    children: unknown;
  }
  /** Add to this interface to declare further elements. */
  interface IntrinsicElements extends ElementProps {}
  /** A component that was written for `hono/jsx` takes our content as its children too. */
  type LibraryManagedAttributes<_Component, Given> = "children" extends keyof Given
    ? readonly [true] extends Readonly<Extract<Given["children"], unknown[]>>
      ? { [Name in keyof Given]: Name extends "children" ? Given[Name] | Content : Given[Name] }
      : Given
    : Given;
}
