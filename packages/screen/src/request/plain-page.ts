import type { MessageKey, MessageValues } from "@screenapp/questions";
import type { Content } from "screenapp/html";
import type { HistoryEntry } from "../journey/history.ts";
import type { Press } from "../journey/intent.ts";
import type { Document } from "../page/document.ts";
import type { Exchange } from "./exchange.ts";

export interface PlainPage {
  title: MessageKey | { text: string };
  message: MessageKey;
  values?: MessageValues | undefined;
  /** A button that takes the journey there. Without `press`, it checks nothing. */
  button?: { to: HistoryEntry; title: MessageKey; press?: Press } | undefined;
  /** By default, one that starts again. */
  link?: { href: string; title: MessageKey } | false | undefined;
  details?: Content;
}

/** Draws one of the framework's own pages, in place of a screen. */
export function plainPage(exchange: Exchange, page: PlainPage): Promise<Document> {
  // The answers may be the trouble: too large for a page, or private in an app that cannot seal.
  return draw(exchange, page).catch((error) => {
    if (!page.button) throw error;
    return draw(exchange, { ...page, button: undefined });
  });
}

async function draw(
  exchange: Exchange,
  { title, message, values, button, link, details }: PlainPage,
): Promise<Document> {
  const { locale } = exchange.language;
  const rendering = exchange.beginPage();
  const offer = link ?? { href: exchange.moves.startUrl(), title: "startAgain" };
  return exchange.frame.plain({
    title: typeof title === "string" ? locale.say(title) : title.text,
    message: locale.say(message, values),
    rendering,
    button:
      button &&
      rendering.button(button.to, locale.say(button.title), {
        validate: false,
        primary: true,
        press: button.press,
      }),
    link: offer ? { href: offer.href, title: locale.say(offer.title) } : undefined,
    details,
  });
}
