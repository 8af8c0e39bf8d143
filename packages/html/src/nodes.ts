import { type Attributes, writeAttributes } from "./attributes.ts";
import { collect, writeMarkup, writeText } from "./output.ts";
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

let tagOf: (element: Element) => Tag;

/** An element. Make one with a helper or with `h`; `String(element)` is its HTML. */
export class Element {
  readonly #tag: Tag;
  readonly attributes: Attributes | undefined;
  readonly children: Content;

  static {
    tagOf = (element) => element.#tag;
  }

  constructor(tag: Tag, attributes: Attributes | undefined, children: Content) {
    this.#tag = tag;
    this.attributes = attributes;
    this.children = children;
  }

  get tagName(): string {
    return this.#tag.name;
  }

  toString(): string {
    return render(this);
  }
}

/**
 * The HTML of any content.
 *
 * @example
 * render([h1("Fish & chips"), p(".NET")]); // "<h1>Fish &amp; chips</h1><p>.NET</p>"
 */
export function render(content: Content): string {
  return collect(() => write(content));
}

function write(content: Content): void {
  if (typeof content === "string") writeText(content);
  else if (content === undefined || content === null || typeof content === "boolean") return;
  else if (Array.isArray(content)) for (const child of content) write(child);
  else if (content instanceof Element) writeElement(content);
  else if (content instanceof Raw) writeMarkup(content.toString());
  else if (typeof content === "number" || typeof content === "bigint") writeMarkup(String(content));
  else throw cannotShow(content);
}

function writeElement(element: Element): void {
  const { open, close, dropsNewline } = tagOf(element);
  writeMarkup(open);
  if (element.attributes) writeAttributes(element.attributes);
  writeMarkup(">");
  if (dropsNewline) writeMarkup(render(element.children).replace(/^[\r\n]/, "\n$&"));
  else write(element.children);
  writeMarkup(close);
}

function cannotShow(found: unknown): TypeError {
  return new TypeError(
    found instanceof Promise
      ? "A promise cannot be shown in a page. Is an await missing?"
      : `${Object.prototype.toString.call(found)} cannot be shown in a page. Pass text, an element or an array of them.`,
  );
}
