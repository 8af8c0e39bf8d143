import { type DefaultTreeAdapterTypes, parseFragment } from "parse5";
import { type Content, raw, render } from "screenapp/html";
import { type Control, isOff } from "./controls.ts";

const CONTROLS = new Set(["input", "select", "textarea", "button"]);

/**
 * The controls that a browser will find in a form with this content. The whole of it is parsed,
 * since one piece of raw markup may open a comment or a disabled fieldset that another closes.
 */
export function parseControls(content: Content): Control[] {
  const found: Control[] = [];
  const search = (node: DefaultTreeAdapterTypes.ChildNode): void => {
    if (!("tagName" in node)) return;
    const { tagName, attrs, childNodes } = node;
    const attributes = Object.fromEntries(attrs.map(({ name, value }) => [name, value]));
    if (CONTROLS.has(tagName)) found.push({ tagName, attributes });
    else if (!isOff(tagName, attributes)) childNodes.forEach(search);
  };
  // Raw markup may end the form early, and what follows is then no part of it.
  parseFragment(render([raw("<form>"), content]))
    .childNodes.slice(0, 1)
    .forEach(search);
  return found;
}
