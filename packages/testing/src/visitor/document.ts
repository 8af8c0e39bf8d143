import { parse } from "parse5";
import { type Control, isButton, readControls } from "./control.ts";
import { attribute, descendants, type Element, has, hasClass, isHidden, textContent } from "./dom.ts";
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

/** A response, parsed if it is HTML, with the state of its controls. */
export class Document {
  readonly source: string;
  readonly isHtml: boolean;
  readonly elements: Element[];
  readonly controls: Control[];
  readonly #byId = new Map<string, Element>();

  constructor(
    readonly request: Navigation,
    readonly status: number,
    readonly headers: Headers,
    readonly bytes: Uint8Array,
  ) {
    this.source = new TextDecoder().decode(bytes);
    this.isHtml = /^text\/html\b/i.test(headers.get("content-type") ?? "");
    this.elements = this.isHtml ? descendants(parse(this.source, { scriptingEnabled: false })) : [];
    for (const element of this.elements) {
      const id = attribute(element, "id");
      if (id && !this.#byId.has(id)) this.#byId.set(id, element);
    }
    this.controls = readControls(this.elements, this.#byId);
  }

  /** The same page as it came from the server, with nothing typed. */
  fresh(request: Navigation = this.request): Document {
    return new Document(request, this.status, this.headers, this.bytes);
  }

  /** The same page with the same entries, which can then be changed on its own. */
  copy(request?: Navigation): Document {
    const copy = this.fresh(request);
    this.controls.forEach(({ value, checked, options, files }, index) => {
      Object.assign(copy.controls[index] ?? {}, { value, checked, options, files });
    });
    return copy;
  }

  tagged(tag: string): Element[] {
    return this.elements.filter((element) => element.tagName === tag);
  }

  resolve(href: string): URL {
    const base = this.tagged("base").find((element) => has(element, "href"));
    return new URL(href, new URL((base && attribute(base, "href")) ?? "", this.request.url));
  }

  get screen(): string | undefined {
    const [main] = this.tagged("main");
    return main && attribute(main, "data-screen");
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
    return this.elements
      .filter((element) => hasClass(element, "error-summary"))
      .flatMap((summary) => descendants(summary).filter((element) => element.tagName === "li"))
      .map(textOf);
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
