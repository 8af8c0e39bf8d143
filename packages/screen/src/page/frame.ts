import { type Awaitable, andThen, Fixed, fromApp, inTurn, markHandled } from "@screenapp/html/internal";
import { defaultTheme, type NavigationItem, type PageView } from "@screenapp/themes";
import { type Content, div, h } from "screenapp/html";
import type { HistoryEntry } from "../journey/history.ts";
import type { Journey } from "../journey/journey.ts";
import type { HiddenFields } from "../wire/hidden-fields.ts";
import type { Flash } from "../wire/notices.ts";
import type { Controls } from "./controls.ts";
import { type Document, toDocument } from "./document.ts";
import { drawFlash } from "./flash.ts";
import { type FormPart, findForms, frameForms } from "./forms.ts";
import { drawHeadings } from "./heading.ts";
import { MAIN_ID } from "./ids.ts";
import type { Language } from "./language.ts";
import type { Look } from "./look.ts";
import type { RenderContext } from "./render-context.ts";
import { Scan, type Scanned, scanned } from "./scan.ts";

/**
 * The two halves of a page, for `frame()` to put together. The rest is for an app to add, and for
 * the theme to place.
 *
 * @example
 * frame(name: string, title: string, page: Page) {
 *   return super.frame(name, title, { ...page, back: this.backButton(), footer: p("Open all week") });
 * }
 */
export interface Page {
  /** The title, the stylesheet and what `head()` gave. */
  head: Content;
  /** The `main` element: notices, errors, the headline and the forms. */
  body: Content;
  /** Where the app's name in the header leads. By default to its start. */
  home?: string | undefined;
  /** The links of the main menu. */
  navigation?: readonly NavigationItem[] | undefined;
  /** Each language's own name, by its tag. Their buttons set the param `lang`, and keep what was typed. */
  languages?: Readonly<Record<string, string>> | undefined;
  /** Goes above the `main` element. It is meant for `backButton()`. */
  back?: Content;
  footer?: Content;
}

/** The methods by which an app has its say on every page. */
export interface PageHooks {
  title(name: string, title: string): Awaitable<string>;
  headline(name: string, title: string): Awaitable<Content>;
  trailer(name: string, title: string): Awaitable<Content>;
  head(name: string, title: string): Awaitable<Content>;
  frame(name: string, title: string, page: Page): Awaitable<Content>;
}

/** A screen that has run, and what stands round it. */
export interface Drawn {
  entry: HistoryEntry;
  rendering: RenderContext;
  content: Content;
  flash: readonly Flash[];
  /** What follows the `main` element. */
  panel(forms: readonly Controls[]): Awaitable<Content>;
}

/** What a plain page says, and what it offers. */
export interface Plain {
  title: string;
  message: string;
  rendering: RenderContext;
  /** The button that goes on with the journey. */
  button: Content;
  link: { href: string; title: string } | undefined;
  details: Content;
}

const META = new Fixed(
  '<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">',
);

const REFERRER = new Fixed('<meta name="referrer" content="same-origin">');

/** What a document must know of its request. */
export interface Setting {
  newHiddenFields(): HiddenFields;
  /** What stands before the `?` of the stylesheet's URL. */
  root: string;
  /** The browser must say where the page's forms come from, whatever referrer policy the host sets. */
  restsOnOrigin: boolean;
}

/** A hook's content, whose own promises are awaited only when the page is printed. */
function forLater(given: Awaitable<Content>): Awaitable<Content> {
  return andThen(fromApp(given), (content: Content) => {
    markHandled(content);
    return content;
  });
}

function scanTrailer(trailer: Content): Awaitable<Scanned | undefined> {
  return trailer === undefined || trailer === null || trailer === false
    ? undefined
    : scanned(div(".trailer", trailer));
}

/** Makes whole documents. */
export class Frame {
  readonly #look: Look;
  readonly #language: Language;
  readonly #journey: Journey;
  readonly #setting: Setting;
  #plain: RenderContext | undefined;

  constructor(look: Look, language: Language, journey: Journey, setting: Setting) {
    this.#look = look;
    this.#language = language;
    this.#journey = journey;
    this.#setting = setting;
  }

  /** Frames a screen's content through the app's hooks. `rendering.pending` must have ended. */
  screen(hooks: PageHooks, drawn: Drawn): Awaitable<Document> {
    const { entry, rendering, content } = drawn;
    const { name, title } = entry;
    const gathered = inTurn(
      // What is still to come may ask questions and give the page its heading, so it goes before the hooks.
      () => this.#settle(rendering.withStep(content), rendering),
      () => fromApp(hooks.title(name, title)),
      () => (rendering.hasHeading ? undefined : forLater(hooks.headline(name, title))),
      () => andThen(fromApp(hooks.trailer(name, title)), scanTrailer),
      () => forLater(hooks.head(name, title)),
    );
    return andThen(gathered, ([own, pageTitle, headline, last, extraHead]) => {
      const found = last
        ? findForms([own.content, last.content], [own.scan, last.scan], rendering)
        : findForms(own.content, [own.scan], rendering);
      return andThen(found, (parts) => {
        const main = this.#main(drawn, parts, headline);
        const head = [this.#head(this.#title(pageTitle, rendering)), extraHead];
        return andThen(drawn.panel(parts.map(({ controls }) => controls)), (panel) =>
          andThen(fromApp(hooks.frame(name, title, { head, body: [main, panel] })), toDocument),
        );
      });
    });
  }

  #main(
    { entry: { name }, rendering, flash }: Drawn,
    parts: readonly FormPart[],
    headline: Content,
  ): Content {
    const { theme } = this.#look;
    const forms = frameForms(parts, rendering, this.#journey, this.#setting.newHiddenFields());
    const notices = rendering.reason ? [...flash, this.#language.locale.say(rendering.reason)] : flash;
    const attributes = { id: MAIN_ID, "data-screen": name, "data-step": rendering.shown?.step.name };
    return theme.main(
      {
        attributes,
        notices: notices.length > 0 ? drawFlash(notices, this.#language.locale.say("notice"), theme) : [],
        errorSummary: this.#errorSummary(rendering),
        headline,
        forms: rendering.afterForms.length > 0 ? [forms, rendering.afterForms] : forms,
      },
      theme,
    );
  }

  /** A page that stands in for a screen. With `app` it takes the frame of that screen, and without it runs no hook. */
  async plain(
    { title, message, rendering, button, link, details }: Plain,
    app?: { hooks: PageHooks; entry: HistoryEntry },
  ): Promise<Document> {
    const { theme } = this.#look;
    const { content, scan } = await scanned(button);
    const parts = await findForms(content, [scan], rendering);
    // The frame may have buttons of its own, which need a form.
    const form =
      (button || app) && frameForms(parts, rendering, this.#journey, this.#setting.newHiddenFields());
    const body = theme.plainPage({ title, message, form, link, details }, theme);
    if (!app) return toDocument(this.#page({ head: this.#head(title), body }, rendering, undefined));

    const { hooks, entry } = app;
    const extraHead = await forLater(hooks.head(entry.name, entry.title));
    this.#plain = rendering;
    const page = { head: [this.#head(title), extraHead], body };
    return toDocument(await hooks.frame(entry.name, entry.title, page));
  }

  /** The `html` element, as the theme draws it. `application` gives the app's name. */
  page(page: Page, rendering: RenderContext, application: () => Awaitable<string>): Awaitable<Content> {
    // The default theme shows no name, so the app is not asked for one.
    const name = this.#look.theme.page === defaultTheme.page ? undefined : application();
    if (!(name instanceof Promise)) return this.#page(page, rendering, name);
    const later = name.then((late) => this.#page(page, rendering, late));
    markHandled(later);
    return later;
  }

  #page(page: Page, rendering: RenderContext, name: string | undefined): Content {
    const { theme, stylesheet } = this.#look;
    const { locale } = this.#language;
    const { head, body, home, navigation, footer } = page;
    // These buttons lead to a screen, and on a plain page could invite the visitor to send its form again.
    const { languages, back } = rendering === this.#plain ? ({} as Partial<Page>) : page;
    const view: PageView = {
      lang: locale.lang,
      dir: locale.dir,
      head,
      body,
      skip: { href: `#${MAIN_ID}`, title: locale.say("skip") },
      application:
        name === undefined
          ? undefined
          : { title: name, href: home ?? rendering.startUrl(), label: locale.say("service") },
      navigation: navigation?.length ? { label: locale.say("menu"), items: navigation } : undefined,
      languages: languages && { label: locale.say("language"), items: this.#languages(languages, rendering) },
      back,
      footer,
      assets: stylesheet.assetUrls,
    };
    return theme.page(view, theme);
  }

  #languages(
    names: Readonly<Record<string, string>>,
    rendering: RenderContext,
  ): NonNullable<PageView["languages"]>["items"] {
    const here = this.#journey.history.at(-1);
    const current = this.#language.locale.lang;
    const shown = Object.hasOwn(names, current) ? current : current.split("-")[0];
    return Object.entries(names).map(([lang, title]) => ({
      lang,
      title,
      button:
        lang === shown
          ? undefined
          : rendering.button(here, title, { params: { lang }, validate: false, attributes: { lang } }),
    }));
  }

  #settle(content: Content, rendering: RenderContext): Awaitable<Scanned> {
    return andThen(scanned(content), (own) =>
      own.scan.headings > 0 ? this.#withHeadings(own, rendering) : own,
    );
  }

  #withHeadings({ content, scan }: Scanned, rendering: RenderContext): Awaitable<Scanned> {
    const { theme } = this.#look;
    let areInert = true;
    const drawn = drawHeadings(content, scan.headings, (view) => {
      rendering.noteHeading(view.text);
      const heading = theme.heading(view, theme);
      areInert &&= new Scan(heading).isInert;
      return heading;
    });
    return areInert ? { content: drawn, scan } : scanned(drawn);
  }

  #title(title: string, { heading, problems }: RenderContext): string {
    const text =
      heading === undefined || heading === title ? title : title ? `${heading} – ${title}` : heading;
    return problems.length > 0 ? this.#language.locale.say("errorPrefix") + text : text;
  }

  #head(title: string): Content {
    const { root, restsOnOrigin } = this.#setting;
    return [META, restsOnOrigin && REFERRER, h("title", title), this.#look.stylesheet.linkAt(root)];
  }

  #errorSummary({ problems: errors }: RenderContext): Content {
    if (errors.length === 0) return undefined;
    const { theme } = this.#look;
    return theme.errorSummary({ title: this.#language.locale.say("errorSummary"), errors }, theme);
  }
}
