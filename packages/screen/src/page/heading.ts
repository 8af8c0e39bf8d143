import { ForeignMarkup, Raw, refill } from "@screenapp/html/internal";
import type { HeadingView } from "@screenapp/themes";
import { type Content, Element, h, render } from "screenapp/html";

// A heading is marked in its markup, so that it is still found after a template has made text of it.
// A visitor's text cannot pass for one, since its "<" is escaped.
const START = '<h1 data-heading="';
const HEADING = /<h1 data-heading="([^"]*)">([^<]*)<\/h1>/;
const CHARACTERS: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', "#39": "'" };

/**
 * The page's `h1`, drawn by the theme where it stands in the screen's content. The page then has no
 * headline, and the text leads its title. A `caption` goes above it.
 *
 * @example
 * cartScreen() {
 *   return [heading("Your cart"), p("It is empty.")]; // <title>Your cart – Shop</title>
 * }
 */
export function heading(text: string, { caption }: { caption?: string | undefined } = {}): Content {
  if (typeof text !== "string" || text.trim() === "")
    throw new TypeError("heading() takes text that is not blank, since it also leads the page's title.");
  return new Heading({ text, caption: caption || undefined });
}

/** Its markup is made only for a template. Elsewhere the theme draws it from the view. */
export class Heading extends Raw {
  readonly view: HeadingView;

  constructor(view: HeadingView) {
    super("");
    this.view = view;
  }

  override toString(): string {
    return render(h("h1", { "data-heading": this.view.caption ?? "" }, this.view.text));
  }
}

export function holdsHeading(markup: Raw): boolean {
  return markup instanceof Heading || markup.toString().includes(START);
}

/** Settled content, with what `draw` gives in place of each heading. `count` of its parts are or hold one. */
export function drawHeadings(whole: Content, count: number, draw: (view: HeadingView) => Content): Content {
  let left = count;
  const visit = (content: Content): Content => {
    if (left === 0) return content;
    if (Array.isArray(content)) return content.map(visit);
    if (content instanceof Element) return refill(content, visit(content.children));
    if (!(content instanceof Raw) || !holdsHeading(content)) return content;
    left--;
    return content instanceof Heading ? draw(content.view) : drawWithin(content, draw);
  };
  return visit(whole);
}

function drawWithin(content: Raw, draw: (view: HeadingView) => Content): Content {
  const pieces = content.toString().split(HEADING);
  const Markup = content instanceof ForeignMarkup ? ForeignMarkup : Raw;
  const drawn: Content[] = [];
  for (let index = 0; index < pieces.length; index += 3) {
    const [before = "", caption = "", text] = pieces.slice(index, index + 3);
    drawn.push(
      new Markup(before),
      text && draw({ text: toText(text), caption: toText(caption) || undefined }),
    );
  }
  return drawn;
}

function toText(html: string): string {
  return html.replace(/&(amp|lt|gt|quot|#39);/g, (_, name: string) => CHARACTERS[name] as string);
}
