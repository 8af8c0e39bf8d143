import { type Attributes, toClasses } from "./attributes.ts";
import { type Content, Element, type Tag } from "./nodes.ts";
import { encoded } from "./output.ts";

const VOID = new Set("area base br col embed hr img input link meta source track wbr".split(" "));
const SELECTOR = /^([a-z][a-z\d-]*)((?:[.#][^\s.#]+)*)$/i;
const REMEMBERED_SELECTORS = 1000;
const LONGEST_REMEMBERED = 200;

export interface Selector {
  tag: Tag;
  id: string | undefined;
  classes: string | undefined;
  /** Whether it is one of those that are parsed only once. */
  isKept: boolean;
}

const known = new Map<string, Selector>();
/** Kept apart, since selectors with ids may be too many to remember, and a tag is slow to encode. */
const tags = new Map<string, Tag>();

function makeTag(given: string): Tag {
  const isKept = tags.size < REMEMBERED_SELECTORS && given.length <= LONGEST_REMEMBERED;
  const name = isKept ? structuredClone(given) : given;
  const lower = name.toLowerCase();
  const tag: Tag = {
    name: lower,
    open: encoded(`<${name}`),
    close: encoded(VOID.has(lower) ? "" : `</${name}>`),
    dropsNewline: lower === "pre" || lower === "textarea",
    classes: undefined,
  };
  if (isKept) tags.set(name, tag);
  return tag;
}

function parse(given: string): Selector {
  const isKept = known.size < REMEMBERED_SELECTORS && given.length <= LONGEST_REMEMBERED;
  // What is kept is a copy, since a slice of a request's body would keep all of that alive.
  const text = isKept ? structuredClone(given) : given;
  const [, name, rest = ""] = SELECTOR.exec(text) ?? [];
  if (!name) throw new TypeError(`${JSON.stringify(text)} is not a tag name with .classes and an #id.`);

  const plain = tags.get(name) ?? makeTag(name);
  const classes = rest.match(/(?<=\.)[^.#]+/g)?.join(" ");
  const tag = isKept && classes !== undefined ? { ...plain, classes: toClasses(classes) } : plain;
  const selector: Selector = { tag, id: /#([^.#]+)/.exec(rest)?.[1], classes, isKept };
  if (isKept) known.set(text, selector);
  return selector;
}

export function toSelector(text: string): Selector {
  return known.get(text) ?? parse(text);
}

function isAttributes(value: unknown): value is Attributes {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

/**
 * An element of any name, such as a custom element or a part of an SVG.
 *
 * @example
 * h("price-tag.large", "€4");
 */
export function h(tag: string, children?: Content): Element;
/**
 * An element of any name, with attributes.
 *
 * @example
 * h("circle.dot", { r: 4 });
 */
export function h(tag: string, attributes: Attributes | undefined, children?: Content): Element;
export function h(text: string, second?: Attributes | Content, third?: Content): Element {
  return makeElement(toSelector(text), second, third);
}

export function makeElement(
  { tag, id, classes }: Selector,
  second?: Attributes | Content,
  third?: Content,
): Element {
  let attributes: Attributes | undefined;
  let children = third;
  if (isAttributes(second)) attributes = second;
  else if (third === undefined) children = second;
  else if (second !== undefined && second !== null) throw tooManyChildren(tag.name);

  if (tag.close.size === 0 && children !== undefined)
    throw new TypeError(`<${tag.name}> cannot have children.`);
  if (!attributes && id === undefined && classes !== undefined) attributes = { class: classes };
  else if (id !== undefined || classes !== undefined) {
    // On Node 20, adding to an object that began as a spread takes ten times as long as this.
    const merged: Record<string, Attributes[string]> = Object.assign({}, attributes);
    if (id !== undefined) merged.id ??= id;
    if (classes !== undefined) merged.class = merged.class ? `${classes} ${merged.class}` : classes;
    attributes = merged;
  }
  return new Element(tag, attributes, children);
}

export function tooManyChildren(tagName: string): TypeError {
  return new TypeError(
    `${tagName}() takes (selector?, attributes?, children?). Put several children in an array.`,
  );
}
