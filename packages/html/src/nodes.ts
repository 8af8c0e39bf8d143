import { type Attributes, type Classes, writeAttributes } from "./attributes.ts";
import { type Foreign, isForeign } from "./foreign.ts";
import {
  collect,
  collectBytes,
  type Encoded,
  encoded,
  writeEncoded,
  writeMarkup,
  writeText,
} from "./output.ts";
import { Fixed, Raw } from "./raw.ts";

/**
 * Anything that can stand in a page. `null`, `undefined` and booleans print nothing.
 *
 * @example
 * const card = (title: string, body: Content): Content => [h2(title), body];
 */
export type Content =
  | Element
  | Raw
  | Deferred
  | Foreign
  | Promised
  | string
  | number
  | bigint
  | boolean
  | null
  | undefined
  | readonly Content[];

/** A promise of content. It is described without `then`, since TypeScript cannot await a type that promises itself. */
interface Promised {
  finally(): Promise<Content>;
}

/** What every element of one selector has in common. */
export interface Tag {
  name: string;
  /** `<name` */
  open: Encoded;
  /** `</name>`, or nothing for an element that cannot have children. */
  close: Encoded;
  /** The HTML parser drops a line break that comes right after the start tag. */
  dropsNewline: boolean;
  classes: Classes | undefined;
}

const END_OF_TAG = encoded(">");

let tagOf: (element: Element) => Tag;

/**
 * An element. Make one with a helper or with `h`; `String(element)` is its HTML.
 *
 * @example
 * String(p("Fish & chips")); // "<p>Fish &amp; chips</p>"
 */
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

  /** Tells `hono/jsx` and `hono/html` to print it as it is. */
  get isEscaped(): true {
    return true;
  }

  toString(): string {
    return render(this);
  }
}

/** A like element with other children, and perhaps other attributes. */
export function refill(element: Element, children: Content, attributes = element.attributes): Element {
  return new Element(tagOf(element), attributes, children);
}

/** Content that is made when it is needed, such as a JSX component with its props. */
export class Deferred {
  readonly #make: () => Content;

  constructor(make: () => Content) {
    this.#make = make;
  }

  make(): Content {
    return this.#make();
  }

  /** Tells `hono/jsx` and `hono/html` to print it as it is. */
  get isEscaped(): true {
    return true;
  }

  toString(): string {
    return render(this);
  }
}

/**
 * The HTML of content. If it may hold promises, `settle()` it first.
 *
 * @example
 * render([h1("Fish & chips"), p(".NET")]); // "<h1>Fish &amp; chips</h1><p>.NET</p>"
 */
export function render(content: Content): string {
  return collect(() => write(content, writeUnsettled));
}

const UNSETTLED = Symbol();

function giveUp(): never {
  throw UNSETTLED;
}

/** The HTML as UTF-8, unless there is something to settle. Trying costs less than searching the content first. */
export function encodeIfSettled(content: Content): Buffer | undefined {
  try {
    return collectBytes(() => write(content, giveUp));
  } catch (error) {
    if (error === UNSETTLED) return undefined;
    throw error;
  }
}

type Otherwise = (found: unknown) => void;

// This is kept small, so that V8 puts it in place of each call. Half of a page's parts are text or nothing.
function write(content: Content, otherwise: Otherwise): void {
  if (typeof content === "string") writeText(content);
  else if (content !== undefined && content !== null && typeof content !== "boolean")
    writeNode(content, otherwise);
}

function writeNode(content: Content, otherwise: Otherwise): void {
  if (Array.isArray(content))
    for (let index = 0; index < content.length; index++) write(content[index], otherwise);
  else if (content instanceof Element) writeElement(content, otherwise);
  else if (content instanceof Fixed) writeEncoded(content.encoded);
  else if (content instanceof Raw) writeMarkup(content.toString());
  else if (typeof content === "number" || typeof content === "bigint") writeMarkup(String(content));
  else otherwise(content);
}

function writeElement(element: Element, otherwise: Otherwise): void {
  const { open, close, dropsNewline, classes } = tagOf(element);
  writeEncoded(open);
  if (element.attributes) writeAttributes(element.attributes, classes);
  writeEncoded(END_OF_TAG);
  if (dropsNewline) writeKeepingNewline(element.children, otherwise);
  else write(element.children, otherwise);
  writeEncoded(close);
}

function writeKeepingNewline(content: Content, otherwise: Otherwise): void {
  writeMarkup(collect(() => write(content, otherwise)).replace(/^[\r\n]/, "\n$&"));
}

function writeUnsettled(found: unknown): void {
  if (found instanceof Deferred) write(found.make(), writeUnsettled);
  else if (isForeign(found)) {
    const html = found.toString();
    if (html instanceof Promise) throw cannotWait(html);
    writeMarkup(String(html));
  } else if (found instanceof Promise) throw cannotWait(found);
  else throw cannotShow(found);
}

function cannotWait(promise: Promise<unknown>): TypeError {
  // Nobody else will hear of it now, and an unheard rejection would end the process.
  promise.catch(() => {});
  return new TypeError(
    "A promise or an async component cannot be printed at once. Use await settle(content) first.",
  );
}

export function cannotShow(found: unknown): TypeError {
  return new TypeError(
    `${Object.prototype.toString.call(found)} cannot be shown in a page. Pass text, an element or an array of them.`,
  );
}
