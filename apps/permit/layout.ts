import { type Page, ScreenApp } from "screenapp";
import { type Content, div, p, strong } from "screenapp/html";
import type { Services } from "./casework.ts";
import { type Text, textFor } from "./text/index.ts";

interface Types {
  services: Services;
  state: { draft: { url: string; expires: Date } };
}

const STYLESHEET = `
.resume { overflow-wrap: anywhere; }
.lines { white-space: pre-line; overflow-wrap: anywhere; }
.govuk-panel strong { display: block; }
`;

/** What every page has: the service's name, the languages, the way back and a footer. */
export class Layout extends ScreenApp<Types> {
  static override stylesheet = ScreenApp.stylesheet + STYLESHEET;

  get text(): Text {
    return textFor(this.lang);
  }

  override application(): string {
    return this.text.service;
  }

  override frame(name: string, title: string, page: Page): Content | Promise<Content> {
    return super.frame(name, title, {
      ...page,
      languages: { en: "English", cy: "Cymraeg", de: "Deutsch" },
      back: (name === "apply" || name === "check") && this.backButton(),
      footer: p(".govuk-body-s", this.text.fictional),
    });
  }
}

/** The design system's green panel, for a reference. */
export function panel(lead: string, reference: string): Content {
  return div(
    ".govuk-panel.govuk-panel--confirmation",
    div(".govuk-panel__body", [lead, " ", strong(reference)]),
  );
}
