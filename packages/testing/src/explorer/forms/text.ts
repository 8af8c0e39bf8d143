import type { InspectedForm } from "@screenapp/screen/internal";
import { parseFragment } from "parse5";
import type { Content } from "screenapp/html";
import { attribute, type Parent } from "../../visitor/dom.ts";

const BLOCK = /^(p|div|h[1-6]|ul|ol|li|dl|dt|dd|table|tr|details|summary|section|blockquote|pre|br)$/;

function textIn(parent: Parent): string {
  const parts = parent.childNodes.map((node) => {
    if ("value" in node) return node.value.replace(/\s+/g, " ");
    if (!("tagName" in node) || /^(script|style)$/.test(node.tagName)) return "";
    const { tagName } = node;
    const text = attribute(node, "alt") ?? textIn(node);
    const href = tagName === "a" ? attribute(node, "href") : undefined;
    if (href && /^(https?|mailto|tel):/.test(href)) return `${text} (${href})`;
    if (tagName === "td" || tagName === "th") return `${text} `;
    return BLOCK.test(tagName) ? `\n${tagName === "li" ? "• " : ""}${text}\n` : text;
  });
  return parts.join("");
}

/** Content as plain text, with a line for each paragraph, and the address after each link that leaves the site. */
export async function textOf(form: InspectedForm, content: Content): Promise<string> {
  if (content === undefined || typeof content === "string") return content ?? "";
  const lines = textIn(parseFragment(await form.toHtml(content))).split("\n");
  return lines
    .map((line) => line.trim())
    .filter(Boolean)
    .join("\n");
}
