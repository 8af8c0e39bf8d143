import { parse } from "parse5";
import { type Control, isButton, readControls } from "./control.ts";
import { attribute, descendants, type Element, has, isHidden, textContent } from "./dom.ts";
import { inErrorSummary } from "./messages.ts";
import { linesOf, namesOf, squeeze, textOf } from "./text.ts";

/** A request as a page makes it, before cookies and headers are added. */
export interface Navigation {
  url: URL;
  method: "GET" | "POST";
  body?: Blob;
  /** Kept apart from the body, since a Blob would lower the case of a multipart boundary. */
  contentType?: string;
  /** The page that it was made from; absent for a typed address. */
  from?: URL;
}

function indexById(elements: Element[]): Map<string, Element> {
  const byId = new Map<string, Element>();
  for (const element of elements) {
    const id = attribute(element, "id");
    if (id && !byId.has(id)) byId.set(id, element);
  }
  return byId;
}

/** A response, parsed if it is HTML, with the state of its controls. */
export class Document {
  readonly source: string;
  readonly isHtml: boolean;
  readonly elements: Element[];
  readonly controls: Control[];
  readonly #byId: Map<string, Element>;
  readonly #base: string;

  constructor(
    readonly request: Navigation,
    readonly status: number,
    readonly headers: Headers,
    readonly bytes: Uint8Array,
    original?: Document,
  ) {
    this.source = original?.source ?? new TextDecoder().decode(bytes);
    this.isHtml = /^text\/html\b/i.test(headers.get("content-type") ?? "");
    this.elements =
      original?.elements ?? (this.isHtml ? descendants(parse(this.source, { scriptingEnabled: false })) : []);
    this.#byId = original ? original.#byId : indexById(this.elements);
    this.controls =
      original?.controls.map((control) => ({ ...control })) ?? readControls(this.elements, this.#byId);
    this.#base = this.tagged("base").flatMap((element) => attribute(element, "href") ?? [])[0] ?? "";
  }

  /** The same page with the same entries, which can then be changed on their own. */
  copy(request: Navigation = this.request): Document {
    return new Document(request, this.status, this.headers, this.bytes, this);
  }

  /** The controls as the page came, before anything was entered. */
  untouchedControls(): Control[] {
    return readControls(this.elements, this.#byId);
  }

  tagged(tag: string): Element[] {
    return this.elements.filter((element) => element.tagName === tag);
  }

  resolve(href: string): URL {
    return new URL(href, this.#base ? new URL(this.#base, this.request.url) : this.request.url);
  }

  get screen(): string | undefined {
    const [main] = this.tagged("main");
    return main && attribute(main, "data-screen");
  }

  get step(): string | undefined {
    const [main] = this.tagged("main");
    return main && attribute(main, "data-step");
  }

  get title(): string {
    const [title] = this.tagged("title");
    return title ? squeeze(textContent(title)) : "";
  }

  get text(): string {
    const [root] = this.elements;
    return root ? linesOf(root) : this.source;
  }

  get errors(): string[] {
    const parts = inErrorSummary(this.elements);
    const items = parts.filter(({ tagName }) => tagName === "li");
    return (items.length > 0 ? items : parts.filter(({ tagName }) => tagName === "a")).map(textOf);
  }

  get links(): Element[] {
    return this.tagged("a").filter((link) => has(link, "href") && !isHidden(link));
  }

  /** The controls that a person can see. */
  get shown(): Control[] {
    return this.controls.filter((control) => control.type !== "hidden" && !isHidden(control.element));
  }

  /** What a link or a control is called, the fullest name first; empty if it has no label. */
  names(element: Element): string[] {
    const referred = (attribute(element, "aria-labelledby") ?? "")
      .split(/\s+/)
      .flatMap((id) => this.#byId.get(id) ?? [])
      .map(textOf);
    const control = this.controls.find((candidate) => candidate.element === element);
    const names = [referred.join(" "), attribute(element, "aria-label") ?? ""];
    if (!control || element.tagName === "button") names.push(...namesOf(element));
    else if (isButton(control)) names.push(attribute(element, "alt") ?? control.value);
    else names.push(...this.#labels(element).flatMap(namesOf));
    return names.map(squeeze).filter(Boolean);
  }

  #labels(element: Element): Element[] {
    return this.tagged("label").filter((label) => {
      const id = attribute(label, "for");
      return id === undefined ? descendants(label).includes(element) : this.#byId.get(id) === element;
    });
  }
}
