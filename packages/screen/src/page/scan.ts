import { ForeignMarkup, markHandled, Raw } from "@screenapp/html/internal";
import { type Content, Element, settle } from "screenapp/html";
import { isOff, nestedForm } from "./controls.ts";
import { Heading, holdsHeading } from "./heading.ts";

const CONTROL = /<(?:input|select|textarea|button)[\s/>]/i;
const FORM = /<form[\s/>]/i;

/** What one pass over some content finds. A page with nothing unusual in it needs no other. */
export class Scan {
  /** The elements that are controls of the form round this content. */
  readonly controls: Element[] = [];
  /** Whether it is free of promises and of components that have yet to run. */
  isSettled = true;
  /** How many of its parts are headings, or markup that holds one. */
  headings = 0;
  hasForeignMarkup = false;
  /** Whether markup that is only text seems to hold a control. */
  hasRawControls = false;

  constructor(content: Content) {
    this.#search(content, true);
  }

  /** Whether it is settled, and adds nothing to the form round it. */
  get isInert(): boolean {
    return this.isSettled && this.controls.length === 0 && !this.hasRawControls && !this.hasForeignMarkup;
  }

  #search(content: Content, isLive: boolean): void {
    if (typeof content !== "object" || content === null) return;
    if (Array.isArray(content)) for (const child of content) this.#search(child, isLive);
    else if (content instanceof Element) this.#searchElement(content, isLive);
    else if (content instanceof Raw) this.#searchMarkup(content);
    else {
      this.isSettled = false;
      markHandled(content);
    }
  }

  #searchElement(element: Element, isLive: boolean): void {
    const { tagName, attributes, children } = element;
    switch (tagName) {
      case "input":
      case "select":
      case "textarea":
      case "button":
        if (isLive) this.controls.push(element);
        break;
      case "form":
        if (isLive) throw nestedForm();
    }
    this.#search(children, isLive && !isOff(tagName, attributes));
  }

  #searchMarkup(markup: Raw): void {
    if (holdsHeading(markup)) this.headings++;
    if (markup instanceof Heading) return;
    const html = markup.toString();
    this.hasRawControls ||= CONTROL.test(html);
    if (!(markup instanceof ForeignMarkup)) return;
    this.hasForeignMarkup = true;
    if (FORM.test(html)) throw nestedForm();
  }
}

export interface Scanned {
  content: Content;
  scan: Scan;
}

/** Content with nothing left to wait for. It gives a promise only if there was something. */
export function scanned(content: Content): Scanned | Promise<Scanned> {
  const scan = new Scan(content);
  return scan.isSettled ? { content, scan } : settle(content).then(scanned);
}
