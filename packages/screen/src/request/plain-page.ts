import type { MessageKey, MessageValues } from "@screenapp/questions";
import type { StatusCode } from "hono/utils/http-status";
import type { Content } from "screenapp/html";
import { Detour } from "../journey/detour.ts";
import type { HistoryEntry } from "../journey/history.ts";
import type { Press } from "../journey/intent.ts";
import { Refusal } from "../journey/refusal.ts";
import type { Document } from "../page/document.ts";
import { drawFlash } from "../page/flash.ts";
import { isolate } from "./dry-run.ts";
import type { Exchange } from "./exchange.ts";
import { isPass } from "./gate.ts";
import { refusedFiles } from "./refused-files.ts";
import { forgetHeaders } from "./reply.ts";
import { linkAfterLogout } from "./screens.ts";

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

/** Draws one of the framework's own pages, in place of a screen. It stands in the app's frame if that can be drawn. */
export async function plainPage(exchange: Exchange, given: PlainPage): Promise<Document> {
  const link = linkAfterLogout(exchange);
  const title = exchange.language.locale.say("notice");
  const refused = drawFlash(refusedFiles(exchange), title, exchange.site.look.theme);
  const page = { ...given, details: [given.details, refused, link] };
  const framed = exchange.gate.isOpen ? await framedPage(exchange, page) : undefined;
  return framed ?? unframedPage(exchange, page);
}

/** As `plainPage`, but it runs none of the app's code. */
export function unframedPage(exchange: Exchange, page: PlainPage): Promise<Document> {
  // The answers may be the trouble: too large for a page, or private in an app that cannot seal.
  return draw(exchange, page).catch((error) => {
    if (!page.button) throw error;
    return draw(exchange, { ...page, button: undefined });
  });
}

/** Nothing if the app's hooks refuse or fail. The headers that they set stay, since the frame may need a policy of its own. */
async function framedPage(exchange: Exchange, page: PlainPage): Promise<Document | undefined> {
  const { context, site, trace } = exchange;
  const status = context.newResponse(null).status as StatusCode;
  let rollBack: (() => void) | undefined;
  try {
    rollBack = isolate(exchange);
    const entry = await admittedScreen(exchange);
    if (entry) {
      const document = await draw(exchange, page, entry);
      context.status(status);
      forgetHeaders(context);
      return document;
    }
  } catch (error) {
    if (trace.thrown === undefined && !(error instanceof Detour) && !(error instanceof Refusal))
      site.reporter.warnOnce(
        `${site.targets.app} threw in before(), head() or frame() for one of the framework's own pages, which was drawn without them.`,
      );
  }
  rollBack?.();
  return undefined;
}

/**
 * The screen whose frame the page takes: the visitor's last, or the login screen if that one is closed.
 * A frame may show what only `before()` guards, or need what it sets, so none is drawn without a pass.
 */
async function admittedScreen({ gate, journey }: Exchange): Promise<HistoryEntry | undefined> {
  const last = journey.incomingHistory.at(-1) ?? { name: "main", title: "" };
  const entry = (await gate.needsLogin(last.name)) ? { name: "login", title: "" } : last;
  const bringBack = journey.setAside();
  try {
    return isPass(await gate.admit(entry)) ? entry : undefined;
  } finally {
    bringBack();
  }
}

async function draw(
  exchange: Exchange,
  { title, message, values, button, link, details }: PlainPage,
  framedAs?: HistoryEntry,
): Promise<Document> {
  const { locale } = exchange.language;
  const rendering = exchange.beginPage();
  const offer = link ?? { href: exchange.moves.startUrl(), title: "startAgain" };
  const plain = {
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
  };
  return exchange.frame.plain(plain, framedAs && { hooks: exchange.gate.hooks, entry: framedAs });
}
