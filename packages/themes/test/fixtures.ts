import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { parse } from "parse5";

const locate = createRequire(import.meta.url).resolve;
export const version = JSON.parse(readFileSync(locate("govuk-frontend/package.json"), "utf8")).version;

/** The examples that govuk-frontend ships for a component: `{ name, options, html }`. */
export const fixturesOf = (component) =>
  JSON.parse(readFileSync(locate(`govuk-frontend/dist/govuk/components/${component}/fixtures.json`), "utf8"))
    .fixtures;

/** The options that a fixture sets, such as `items.hint.text`. */
export function optionsIn(value, path = "") {
  if (Array.isArray(value)) return value.flatMap((item) => optionsIn(item, path));
  if (!value || typeof value !== "object" || path.endsWith("attributes")) return [path];
  return Object.entries(value).flatMap(([name, inner]) => optionsIn(inner, path ? `${path}.${name}` : name));
}

const attributesOf = (node) => Object.fromEntries(node.attrs.map(({ name, value }) => [name, value]));
const elementsOf = (node) =>
  (node.childNodes ?? []).flatMap((child) => (child.tagName ? [child, ...elementsOf(child)] : []));

/**
 * The first element of a class, a line for each node. An id is replaced by the place of its element,
 * so a label or a description must point at the same element, by whatever name. `adjust` may change
 * an element's attributes.
 */
export function outline(html, className, adjust) {
  const root = elementsOf(parse(html)).find((node) =>
    attributesOf(node).class?.split(" ").includes(className),
  );
  // What a box reveals is the example's own markup.
  for (const node of elementsOf(root))
    if (attributesOf(node).class?.includes("__conditional")) node.childNodes = [];
  const ids = [root, ...elementsOf(root)].map((node) => attributesOf(node).id);
  const lines = [];
  const write = (node, indent) => {
    const text = node.value?.replace(/\s+/g, " ").trim();
    if (text) lines.push(indent + text);
    if (!node.tagName) return;
    const { id: _id, name: _name, ...attributes } = attributesOf(node);
    attributes.class &&= attributes.class.trim().split(/\s+/).sort().join(" ");
    for (const name of ["for", "aria-describedby", "aria-labelledby", "data-aria-controls"])
      attributes[name] &&= attributes[name].replace(/\S+/g, (id) =>
        ids.includes(id) ? `#${ids.indexOf(id)}` : id,
      );
    adjust?.(node.tagName, attributes);
    const shown = Object.entries(attributes).filter(([, value]) => value !== undefined);
    lines.push(
      `${indent}<${node.tagName}${shown
        .sort()
        .map(([name, value]) => ` ${name}="${value}"`)
        .join("")}>`,
    );
    for (const child of node.childNodes) write(child, `${indent}  `);
  };
  write(root, "");
  return lines.join("\n");
}
