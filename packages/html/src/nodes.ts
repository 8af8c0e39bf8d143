import { type Attributes, renderAttributes } from "./attributes.ts";
import { escapeText } from "./escape.ts";
import { Raw } from "./raw.ts";

/** Anything that can stand in a page. `null`, `undefined` and booleans print nothing. */
export type Content =
  Element | Raw | string | number | bigint | boolean | null | undefined | readonly Content[];

/** What every element of one name has in common. */
export interface Tag {
  name: string;
  /** `<name` */
  open: string;
  /** `</name>`, or nothing for an element that cannot have children. */
  close: string;
  /** The HTML parser drops a line break that comes right after the start tag. */
  dropsNewline: boolean;
}

/** An element. Make one with a helper or with `h`; `String(element)` is its HTML. */
export class Element {
  readonly #tag: Tag;
  readonly attributes: Attributes | undefined;
  readonly children: Content;

  constructor(tag: Tag, attributes: Attributes | undefined, children: Content) {
    this.#tag = tag;
    this.attributes = attributes;
    this.children = children;
  }

  get tagName(): string {
    return this.#tag.name;
  }

  toString(): string {
    const { open, close, dropsNewline } = this.#tag;
    const start = this.attributes ? open + renderAttributes(this.attributes) : open;
    const inner = render(this.children);
    return `${start}>${dropsNewline && /^[\r\n]/.test(inner) ? "\n" : ""}${inner}${close}`;
  }
}

/**
 * The HTML of any content.
 *
 * @example
 * render([h1("Fish & chips"), p(".NET")]); // "<h1>Fish &amp; chips</h1><p>.NET</p>"
 */
export function render(content: Content): string {
  if (typeof content === "string") return escapeText(content);
  if (content instanceof Element || content instanceof Raw) return content.toString();
  if (Array.isArray(content)) {
    let html = "";
    for (const child of content) html += render(child);
    return html;
  }
  if (content === undefined || content === null || typeof content === "boolean") return "";
  if (typeof content === "number" || typeof content === "bigint") return String(content);

  const found: unknown = content;
  throw new TypeError(
    found instanceof Promise
      ? "A promise cannot be shown in a page. Is an await missing?"
      : `${Object.prototype.toString.call(found)} cannot be shown in a page. Pass text, an element or an array of them.`,
  );
}
