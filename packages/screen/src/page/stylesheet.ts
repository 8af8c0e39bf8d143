import { createHash } from "node:crypto";
import { Fixed } from "@screenapp/html/internal";
import type { Asset } from "@screenapp/themes";
import type { Context } from "hono";
import { type Content, h, render } from "screenapp/html";
import { STYLE_QUERY } from "../wire/shared-names.ts";

const ASSET_NAME = /^[\w.-]+$/;

const AFTER_LOGOUT = `${STYLE_QUERY}logout`;

/**
 * An empty stylesheet whose response clears the browser's caches. A logout's own response does that too,
 * but the page that it was pressed on enters the back/forward cache only afterwards.
 */
export function cacheClearingLink(root: string): Content {
  return h("link", { rel: "stylesheet", href: root + AFTER_LOGOUT });
}

/** An app's CSS and its theme's files. Each is served at the app's own path, under a URL that changes with it. */
export class Stylesheet {
  /** The URL of each asset, by its name. */
  readonly assetUrls: Readonly<Record<string, string>>;
  readonly #sheet: Served;
  readonly #link: Content;
  readonly #assets = new Map<string, Served>();

  constructor(css: string, assets: Readonly<Record<string, Asset>> = {}) {
    for (const [name, asset] of Object.entries(assets)) {
      if (!ASSET_NAME.test(name))
        throw new TypeError(`The theme's asset "${name}" needs a name of letters, digits, ".", "-" and "_".`);
      this.#assets.set(name, toServed(asset, `-${name}`));
    }
    this.assetUrls = Object.fromEntries([...this.#assets].map(([name, { url }]) => [name, url]));

    const body = css.replace(/url\((["']?)([\w.-]+)\1\)/g, (asWritten, _, name: string) => {
      const asset = this.#assets.get(name);
      return asset ? `url(${asset.url})` : asWritten;
    });
    this.#sheet = toServed({ type: "text/css; charset=utf-8", body }, "");
    this.#link = css !== "" && new Fixed(render(h("link", { rel: "stylesheet", href: this.#sheet.url })));
  }

  /** `root` is the app's path, where its screens have paths of their own and so could not share a relative URL. */
  linkAt(root: string): Content {
    return this.#link && root ? h("link", { rel: "stylesheet", href: root + this.#sheet.url }) : this.#link;
  }

  /** The response, if the request is for the stylesheet or an asset. */
  serve({ req }: Context): Response | undefined {
    const query = req.url.indexOf("?");
    if (req.method === "POST" || !req.url.startsWith(STYLE_QUERY, query)) return undefined;
    if (req.url.slice(query) === AFTER_LOGOUT) return clearCaches(req.header("sec-fetch-site"));
    const name = /-(.*)/.exec(req.url.slice(query))?.[1];
    const served = name === undefined ? this.#sheet : this.#assets.get(name);
    if (!served) return new Response(null, { status: 404 });
    return new Response(served.body, {
      headers: {
        "content-type": served.type,
        // While a new version rolls out, an old server must not have its file cached under the new URL.
        "cache-control": req.url.endsWith(served.url) ? "public, max-age=31536000, immutable" : "no-cache",
        "x-content-type-options": "nosniff",
      },
    });
  }
}

/** Another site must not be able to empty a visitor's cache, and so break their Back button. */
function clearCaches(fetchSite: string | undefined): Response {
  const headers = new Headers({ "content-type": "text/css", "cache-control": "no-store" });
  if (fetchSite === "same-origin") headers.set("clear-site-data", '"cache"');
  return new Response("", { headers });
}

interface Served extends Asset {
  url: string;
}

function toServed({ type, body }: Asset, ending: string): Served {
  const hash = createHash("sha256").update(body).digest("hex").slice(0, 12);
  return { type, body, url: STYLE_QUERY + hash + ending };
}
