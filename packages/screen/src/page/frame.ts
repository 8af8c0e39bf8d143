import { idOf, type Locale } from "@screenapp/questions";
import type { Theme } from "@screenapp/themes";
import { type Content, div, h, raw, render } from "screenapp/html";
import type { HistoryEntry } from "../journey/history.ts";
import type { Journey } from "../journey/journey.ts";
import type { HiddenFields } from "../wire/hidden-fields.ts";
import type { Controls } from "./controls.ts";
import type { Drawing } from "./drawing.ts";
import { frameForms } from "./forms.ts";
import type { Language } from "./language.ts";
import type { Stylesheet } from "./stylesheet.ts";

export type Awaitable<Value> = Value | Promise<Value>;

/** The two halves of a page, for `frame()` to put together. */
export interface Page {
  /** The title, the stylesheet and what `head()` gave. */
  head: Content;
  /** The `main` element: notices, errors, the headline and the forms. */
  body: Content;
}

/** The methods by which an app has its say on every page. */
export interface PageHooks {
  title(name: string, title: string): Awaitable<string>;
  headline(name: string, title: string): Awaitable<Content>;
  trailer(name: string, title: string): Awaitable<Content>;
  head(name: string, title: string): Awaitable<Content>;
  frame(name: string, title: string, page: Page): Awaitable<Content>;
}

export interface Look {
  theme: Theme;
  stylesheet: Stylesheet;
}

/** A screen that has run, and what stands round it. */
export interface Drawn {
  entry: HistoryEntry;
  drawing: Drawing;
  content: Content;
  flash: readonly string[];
  panel: ((forms: readonly Controls[]) => Promise<Content>) | undefined;
}

/** What a plain page says, and what it offers. */
export interface Plain {
  title: string;
  message: string;
  drawing: Drawing;
  /** The button that goes on with the journey. */
  button: Content;
  link: { href: string; title: string } | undefined;
  details: Content;
}

const META = raw(
  '<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">',
);

/** Makes whole documents. */
export class Frame {
  readonly #look: Look;
  readonly #language: Language;
  readonly #journey: Journey;
  readonly #hiddenFields: HiddenFields;

  constructor(look: Look, language: Language, journey: Journey, hiddenFields: HiddenFields) {
    this.#look = look;
    this.#language = language;
    this.#journey = journey;
    this.#hiddenFields = hiddenFields;
  }

  /** Frames a screen's content through the app's hooks. */
  async screen(hooks: PageHooks, { entry, drawing, content, flash, panel }: Drawn): Promise<string> {
    const { name, title } = entry;
    const { theme } = this.#look;
    const pageTitle = await hooks.title(name, title);
    const headline = drawing.hasHeading ? undefined : await hooks.headline(name, title);
    const trailer = await hooks.trailer(name, title);
    const extraHead = await hooks.head(name, title);

    const hasTrailer = trailer !== undefined && trailer !== null && trailer !== false;
    const { forms, controls } = this.#forms(
      hasTrailer ? [content, div(".trailer", trailer)] : content,
      drawing,
    );
    const notices = flash.map((text) => theme.notice({ text }, theme));
    const attributes = { id: "main", "data-screen": name };
    const main = theme.main(
      { attributes, notices, errorSummary: this.#errorSummary(drawing), headline, forms },
      theme,
    );

    const prefix = drawing.errors.size > 0 ? this.#language.locale.say("errorPrefix") : "";
    const page = {
      head: [this.#head(prefix + pageTitle), extraHead],
      body: [main, panel && (await panel(controls))],
    };
    return toDocument(await hooks.frame(name, title, page));
  }

  /** A page that stands in for a screen. It runs none of the app's hooks, which may be the trouble. */
  plain({ title, message, drawing, button, link, details }: Plain): string {
    const { theme } = this.#look;
    const form = button && this.#forms(button, drawing).forms;
    const body = theme.plainPage({ title, message, form, link, details }, theme);
    return toDocument(defaultFrame(this.#language.locale, { head: this.#head(title), body }));
  }

  #forms(content: Content, drawing: Drawing): ReturnType<typeof frameForms> {
    return frameForms(content, drawing, this.#journey.params, this.#hiddenFields);
  }

  #head(title: string): Content {
    return [META, h("title", title), this.#look.stylesheet.link];
  }

  #errorSummary({ errors, asked }: Drawing): Content {
    if (errors.size === 0) return undefined;
    const { theme } = this.#look;
    const links = [...errors].map(([name, text]) => ({
      href: `#${asked.get(name)?.id ?? idOf(name)}`,
      text,
    }));
    return theme.errorSummary({ title: this.#language.locale.say("errorSummary"), errors: links }, theme);
  }
}

export function defaultFrame({ lang, dir }: Locale, { head, body }: Page): Content {
  return h("html", { lang, dir }, [h("head", head), h("body", body)]);
}

function toDocument(html: Content): string {
  return `<!doctype html>${render(html)}`;
}
