import type { Content } from "screenapp/html";
import type { HistoryEntry } from "../journey/history.ts";
import type { Document } from "../page/document.ts";
import type { Awaitable, Drawn, Frame, Page, PageHooks } from "../page/frame.ts";
import type { RenderContext, RenderOptions } from "../page/render-context.ts";
import type { Notices } from "../wire/notices.ts";

/** Holds the page that is being drawn. Each attempt at one begins anew, so an abandoned screen leaves nothing behind. */
export class Stage {
  readonly #newRendering: (options: RenderOptions) => RenderContext;
  readonly #frame: Frame;
  readonly #notices: Notices;
  readonly #panel: Drawn["panel"];
  #rendering: RenderContext | undefined;

  constructor(
    newRendering: (options: RenderOptions) => RenderContext,
    frame: Frame,
    notices: Notices,
    panel: Drawn["panel"],
  ) {
    this.#newRendering = newRendering;
    this.#frame = frame;
    this.#notices = notices;
    this.#panel = panel;
  }

  get rendering(): RenderContext {
    return this.#rendering ?? this.begin();
  }

  begin(options: RenderOptions = {}): RenderContext {
    this.#rendering = this.#newRendering(options);
    return this.#rendering;
  }

  page(page: Page, application: () => Awaitable<string>): Awaitable<Content> {
    return this.#frame.page(page, this.rendering, application);
  }

  finish(hooks: PageHooks, entry: HistoryEntry, content: Content): Promise<Document> {
    const { rendering } = this;
    return this.#frame.screen(hooks, {
      entry,
      rendering,
      content,
      flash: this.#notices.flash,
      panel: this.#panel,
    });
  }
}
