import type { Content } from "screenapp/html";
import type { HistoryEntry } from "../journey/history.ts";
import type { Document } from "../page/document.ts";
import type { Briefing, Drawing } from "../page/drawing.ts";
import type { Awaitable, Drawn, Frame, Page, PageHooks } from "../page/frame.ts";
import type { Notices } from "../wire/notices.ts";

/** Holds the page that is being drawn. Each attempt at one begins anew, so an abandoned screen leaves nothing behind. */
export class Stage {
  readonly #newDrawing: (briefing: Briefing) => Drawing;
  readonly #frame: Frame;
  readonly #notices: Notices;
  readonly #panel: Drawn["panel"];
  #drawing: Drawing | undefined;

  constructor(
    newDrawing: (briefing: Briefing) => Drawing,
    frame: Frame,
    notices: Notices,
    panel: Drawn["panel"],
  ) {
    this.#newDrawing = newDrawing;
    this.#frame = frame;
    this.#notices = notices;
    this.#panel = panel;
  }

  get drawing(): Drawing {
    return this.#drawing ?? this.begin();
  }

  begin(briefing: Briefing = {}): Drawing {
    this.#drawing = this.#newDrawing(briefing);
    return this.#drawing;
  }

  page(page: Page, application: () => Awaitable<string>): Awaitable<Content> {
    return this.#frame.page(page, this.drawing, application);
  }

  finish(hooks: PageHooks, entry: HistoryEntry, content: Content): Promise<Document> {
    const { drawing } = this;
    return this.#frame.screen(hooks, {
      entry,
      drawing,
      content,
      flash: this.#notices.flash,
      panel: this.#panel,
    });
  }
}
