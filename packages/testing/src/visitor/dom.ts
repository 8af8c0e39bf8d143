import type { DefaultTreeAdapterTypes as Tree } from "parse5";

export type Element = Tree.Element;
export type Parent = Tree.ParentNode;

export const attribute = (element: Element, name: string): string | undefined =>
  element.attrs.find((attr) => attr.name === name)?.value;

export const has = (element: Element, name: string): boolean => attribute(element, name) !== undefined;

export const hasClass = (element: Element, name: string): boolean =>
  attribute(element, "class")?.split(/\s+/).includes(name) ?? false;

export const children = (parent: Parent): Element[] => parent.childNodes.filter((node) => "tagName" in node);

/** Every element below `parent`, in document order. */
export function descendants(parent: Parent, found: Element[] = []): Element[] {
  for (const child of children(parent)) {
    found.push(child);
    descendants(child, found);
  }
  return found;
}

/** The element and those around it, innermost first. */
export function lineage(element: Element): Element[] {
  const found: Element[] = [];
  for (let node: Parent | null = element; node && "tagName" in node; node = node.parentNode) found.push(node);
  return found;
}

export const closest = (element: Element, tag: string): Element | undefined =>
  lineage(element).find((node) => node.tagName === tag);

export const legendOf = (fieldset: Element): Element | undefined =>
  children(fieldset).find((child) => child.tagName === "legend");

export const isHidden = (element: Element): boolean => lineage(element).some((node) => has(node, "hidden"));

/** The text nodes below an element, joined as they stand. */
export const textContent = (parent: Parent): string =>
  parent.childNodes
    .map((node) => ("value" in node ? node.value : "childNodes" in node ? textContent(node) : ""))
    .join("");
