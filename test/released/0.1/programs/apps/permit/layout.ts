import { type Page, ScreenApp } from "screenapp";
import { type Content, div, footer, h1, header, p, span, strong } from "screenapp/html";
import type { Database } from "./database/schema.ts";
import { STYLESHEET } from "./stylesheet.ts";
import { type Text, textFor } from "./text/index.ts";

interface Types {
  services: { db: Database };
  state: { draft: { url: string; expires: Date } };
}

/** What every page has: the council's banner, a title, and the button for the other language. */
export class Layout extends ScreenApp<Types> {
  static override stylesheet = ScreenApp.stylesheet + STYLESHEET;

  get text(): Text {
    return textFor(this.lang);
  }

  override application(): string {
    return this.text.service;
  }

  override title(name: string): string {
    return `${this.#heading(name)} – ${this.text.council}`;
  }

  override headline(name: string): Content {
    return h1(this.#heading(name));
  }

  /** A button, not a link, so that it takes along what has been typed. */
  override trailer(): Content {
    const lang = this.lang === "de" ? "en" : "de";
    const here = this.history.at(-1);
    return div(
      ".language",
      { lang },
      this.goToScreen(here, textFor(lang).language, { params: { lang }, validate: false }),
    );
  }

  override frame(name: string, title: string, { head, body }: Page): Content | Promise<Content> {
    const { council, service, fictional } = this.text;
    const sign = span(".sign", { "aria-hidden": true }, "P");
    const banner = header(div([sign, p([strong(council), " ", span(service)])]));
    return super.frame(name, title, { head, body: [banner, body, footer(p(fictional))] });
  }

  #heading(name: string): string {
    const titles: Record<string, string> = this.text.titles;
    return titles[name] ?? this.text.service;
  }
}
