import { attribute, type Element, has, hasClass, type Parent } from "./dom.ts";

const UNREAD = /^(head|script|style|title|select|textarea|datalist)$/;
const BLOCK =
  /^(address|article|aside|blockquote|br|caption|d[dlt]|details|div|fieldset|figcaption|figure|footer|form|h[1-6r]|header|legend|li|main|nav|[ou]l|p|pre|section|summary|table|tr)$/;
const SPACED = /^(td|th|button|input|label)$/;

export const squeeze = (text: string): string => text.replace(/\s+/g, " ").trim();

function read(parent: Parent, skip: (element: Element) => boolean): string {
  let text = "";
  for (const node of parent.childNodes) {
    if ("value" in node) text += node.value.replace(/\s+/g, " ");
    if (!("tagName" in node) || UNREAD.test(node.tagName) || has(node, "hidden") || skip(node)) continue;
    const gap = BLOCK.test(node.tagName) ? "\n" : SPACED.test(node.tagName) ? " " : "";
    text += gap + (node.tagName === "img" ? (attribute(node, "alt") ?? "") : read(node, skip)) + gap;
  }
  return text;
}

/** What a person reads: a line for each block, with runs of white space as one space. */
export const linesOf = (parent: Parent): string =>
  read(parent, () => false)
    .split("\n")
    .map(squeeze)
    .filter(Boolean)
    .join("\n");

export const textOf = (parent: Parent): string => squeeze(read(parent, () => false));

/** Themes put the word "optional", in whatever language, in brackets in an element of its own. */
const optional = (part: Element): boolean => hasClass(part, "optional") || /^\([^()]*\)$/.test(textOf(part));

const isForScreenReaders = (part: Element): boolean =>
  /visually-?hidden|sr-only/.test(attribute(part, "class") ?? "");

/** An element's text in full, then without "(optional)", then also without what only a screen reader says. */
export function namesOf(element: Element): string[] {
  const names = [
    read(element, () => false),
    read(element, optional),
    read(element, (part) => optional(part) || isForScreenReaders(part)),
  ];
  return [...new Set(names.map(squeeze))].filter(Boolean);
}
