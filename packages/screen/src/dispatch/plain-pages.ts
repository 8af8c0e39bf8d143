import type { MessageKey, MessageValues } from "@screenapp/questions";
import type { Content } from "screenapp/html";
import type { HistoryEntry } from "../journey/history.ts";
import type { Press } from "../journey/intent.ts";
import type { Document } from "../page/document.ts";
import type { Frame } from "../page/frame.ts";
import type { Language } from "../page/language.ts";
import type { Moves } from "../page/moves.ts";
import type { Stage } from "./stage.ts";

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

/** Draws the pages that stand in for a screen. */
export class PlainPages {
  readonly #stage: Stage;
  readonly #frame: Frame;
  readonly #language: Language;
  readonly #moves: Moves;

  constructor(stage: Stage, frame: Frame, language: Language, moves: Moves) {
    this.#stage = stage;
    this.#frame = frame;
    this.#language = language;
    this.#moves = moves;
  }

  draw(page: PlainPage): Promise<Document> {
    // The answers may be the trouble: too large for a page, or private in an app that cannot seal.
    return this.#draw(page).catch((error) => {
      if (!page.button) throw error;
      return this.#draw({ ...page, button: undefined });
    });
  }

  async #draw({ title, message, values, button, link, details }: PlainPage): Promise<Document> {
    const { locale } = this.#language;
    const rendering = this.#stage.begin();
    const offer = link ?? { href: this.#moves.startUrl(), title: "startAgain" };
    return this.#frame.plain({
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
}
