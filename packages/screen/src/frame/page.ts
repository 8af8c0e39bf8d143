import { a, type Content, div, h, h2, li, p, raw, render, ul } from "screenapp/html";
import type { Exchange } from "../exchange.ts";
import { idOf } from "../fields/question.ts";
import type { Locale } from "../messages/locale.ts";
import type { HistoryEntry } from "../target/history.ts";
import { frameForms } from "./forms.ts";

/** The two halves of a page, for `frame()` to put together. */
export interface Page {
  /** The title, the stylesheet and what `head()` gave. */
  head: Content;
  /** The `main` element: notices, errors, the headline and the forms. */
  body: Content;
}

const META = raw(
  '<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">',
);

/** Frames a screen's content through the app's hooks. */
export async function framePage(
  exchange: Exchange,
  { name, title }: HistoryEntry,
  content: Content,
): Promise<string> {
  const { app, locale } = exchange;
  const pageTitle = await app.title(name, title);
  const headline = exchange.hasHeading ? undefined : await app.headline(name, title);
  const trailer = await app.trailer(name, title);
  const extraHead = await app.head(name, title);

  const hasTrailer = trailer !== undefined && trailer !== null && trailer !== false;
  const forms = frameForms(exchange, hasTrailer ? [content, div(".trailer", trailer)] : content);
  const notices = exchange.flash.map((text) => p(".notice", { role: "status" }, text));
  const main = h("main", { id: "main", "data-screen": name }, [
    notices,
    errorSummary(exchange),
    headline,
    forms,
  ]);
  const panel = exchange.site.debug && (await (await import("./debug.ts")).debugPanel(exchange, name));

  const prefix = exchange.errors.size > 0 ? locale.say("errorPrefix") : "";
  const page = { head: [headOf(exchange, prefix + pageTitle), extraHead], body: [main, panel] };
  return toDocument(await app.frame(name, title, page));
}

export function headOf({ site }: Exchange, title: string): Content {
  return [META, h("title", title), site.stylesheet.link];
}

export function defaultFrame({ lang, dir }: Locale, { head, body }: Page): Content {
  return h("html", { lang, dir }, [h("head", head), h("body", body)]);
}

export function toDocument(html: Content): string {
  return `<!doctype html>${render(html)}`;
}

function errorSummary({ errors, asked, locale }: Exchange): Content {
  if (errors.size === 0) return undefined;
  const items = [...errors].map(([name, message]) =>
    li(a({ href: `#${asked.get(name)?.id ?? idOf(name)}` }, message)),
  );
  // autofocus takes the place of the script that would move the focus here.
  return div(
    ".error-summary",
    { tabindex: -1, autofocus: true },
    div({ role: "alert" }, [h2(locale.say("errorSummary")), ul(items)]),
  );
}
