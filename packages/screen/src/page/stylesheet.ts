import { createHash } from "node:crypto";
import type { Context } from "hono";
import { type Content, h, raw, render } from "screenapp/html";
import { STYLE_QUERY } from "../wire/shared-names.ts";

/** An app's CSS, served at the app's own path under a URL that changes with it, and so cached for good. */
export class Stylesheet {
  readonly link: Content;
  readonly #css: string;
  readonly #hash: string;

  constructor(css: string) {
    this.#css = css;
    this.#hash = createHash("sha256").update(css).digest("hex").slice(0, 12);
    this.link = css !== "" && raw(render(h("link", { rel: "stylesheet", href: STYLE_QUERY + this.#hash })));
  }

  /** The response, if the request is for the stylesheet. */
  serve({ req }: Context): Response | undefined {
    if (req.method === "POST" || !req.url.includes(STYLE_QUERY)) return undefined;
    // While a new version rolls out, an old server must not have its CSS cached under the new URL.
    const isCurrent = req.url.endsWith(`=${this.#hash}`);
    return new Response(this.#css, {
      headers: {
        "content-type": "text/css; charset=utf-8",
        "cache-control": isCurrent ? "public, max-age=31536000, immutable" : "no-cache",
        "x-content-type-options": "nosniff",
      },
    });
  }
}
