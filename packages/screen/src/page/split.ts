import { refill } from "@screenapp/html/internal";
import { type Content, Element, raw } from "screenapp/html";

/** What `newForm()` returns. It is known by its identity and prints nothing. */
export const FORM_BREAK = raw("");

/** Cuts content into forms. An element that holds a break is closed before it and opened again after it. */
export function splitForms(content: Content): Content[] {
  if (content === FORM_BREAK) return [undefined, undefined];

  if (content instanceof Element) {
    const { attributes, children } = content;
    const parts = splitForms(children);
    if (parts.length === 1) return [content];
    return parts.map((part, index) =>
      refill(content, part, index === 0 ? attributes : { ...attributes, id: undefined }),
    );
  }

  if (!Array.isArray(content)) return [content];
  let current: Content[] = [];
  const forms = [current];
  for (const child of content) {
    const [first, ...rest] = splitForms(child);
    current.push(first);
    for (const part of rest) {
      current = [part];
      forms.push(current);
    }
  }
  return forms;
}
