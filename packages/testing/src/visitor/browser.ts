import { HttpCache, restoreEntries } from "./cache.ts";
import { CookieJar } from "./cookies.ts";
import { Document, type Navigation } from "./document.ts";

/** A Hono app, or anything else that answers a `Request`. */
export interface Fetcher {
  fetch(request: Request, env?: object): Response | Promise<Response>;
}

/**
 * Who is visiting, and where.
 *
 * @example
 * await visit(site, { url: "/shop", headers: { "Accept-Language": "cy" }, address: "10.0.0.7" });
 */
export interface VisitOptions {
  /** The first address. Default `/`, on `http://localhost`. */
  url?: string;
  /** Headers for every request, such as `Accept-Language`. They replace the visitor's own. */
  headers?: Record<string, string>;
  /** The IP address that the requests come from. Default `127.0.0.1`. */
  address?: string;
  /**
   * With `false`, `back()` does what a browser does once it has dropped a page: it shows the newest cached
   * copy of that URL, and puts what was typed into it. By default it shows the very page that was left.
   */
  backForwardCache?: boolean;
}

const REDIRECTS = [301, 302, 303, 307, 308];
const MAX_REDIRECTS = 20;

/** What the tabs of one visitor share: the app, the cookies and the way that requests are made. */
export class Browser {
  readonly home: URL;
  readonly #cache: HttpCache | undefined;

  constructor(
    readonly app: Fetcher,
    readonly options: VisitOptions,
    readonly cookies: CookieJar = new CookieJar(),
  ) {
    this.home = new URL(options.url ?? "/", "http://localhost");
    this.#cache = options.backForwardCache === false ? new HttpCache() : undefined;
  }

  isOnSite(url: URL): boolean {
    return url.host === this.home.host && /^https?:$/.test(url.protocol);
  }

  /** Follows redirects, and a `Refresh` without delay. One that leaves the site is the result, for a test to read its `Location`. */
  async load(first: Navigation): Promise<Document> {
    let request = first;
    for (let hops = 0; hops <= MAX_REDIRECTS; hops++) {
      const sent = this.#headersOf(request);
      const response = await this.#send(request, sent);
      const { status, headers } = response;
      const atOnce = /^0; *url=(.+)/.exec(headers.get("refresh") ?? "")?.[1] ?? null;
      const location = REDIRECTS.includes(status) ? headers.get("location") : atOnce;
      const url = location === null ? undefined : new URL(location, request.url);
      const bytes = new Uint8Array(await response.arrayBuffer());
      if (!url || !this.isOnSite(url)) {
        const document = new Document(request, status, headers, bytes);
        this.#cache?.note(request, sent, response, url ? undefined : document);
        return document;
      }
      this.#cache?.note(request, sent, response);
      request = status >= 307 ? { ...request, url } : { url, method: "GET", from: request.from };
    }
    throw new Error(`More than ${MAX_REDIRECTS} redirects in a row; the last was to ${request.url}`);
  }

  /** What Back shows of a page that was left. */
  async revisit(left: Document): Promise<Document> {
    const { request } = left;
    if (!this.#cache) return left;
    // The answer to a POST is kept for its own entry of the history alone.
    const shown =
      request.method === "POST"
        ? new Document(request, left.status, left.headers, left.bytes)
        : (this.#cache.find(request, this.#headersOf(request)) ?? (await this.load(request)));
    if (shown.request.url.href === request.url.href) restoreEntries(left, shown);
    return shown;
  }

  #headersOf({ url, body, contentType, from }: Navigation): Headers {
    const sent = {
      accept: "text/html,*/*;q=0.8",
      host: url.host,
      "sec-fetch-site": from ? "same-origin" : "none",
      "sec-fetch-mode": "navigate",
      "sec-fetch-dest": "document",
      referer: from?.href.split("#")[0],
      origin: body && from?.origin,
      "content-type": contentType,
      "content-length": body && String(body.size),
      cookie: this.cookies.header(url),
    };
    const headers = new Headers();
    for (const [name, value] of Object.entries(sent)) if (value) headers.set(name, value);
    for (const [name, value] of Object.entries(this.options.headers ?? {})) headers.set(name, value);
    return headers;
  }

  async #send({ url, method, body }: Navigation, headers: Headers): Promise<Response> {
    // Where @hono/node-server puts the peer's address, and the path as it was before any `mount`.
    const remoteAddress = this.options.address ?? "127.0.0.1";
    const socket = { remoteAddress, remoteFamily: remoteAddress.includes(":") ? "IPv6" : "IPv4" };
    const init = { method, headers, body: await body?.arrayBuffer() };
    const response = await this.app.fetch(new Request(url.href.replace(/#.*/, ""), init), {
      incoming: { socket, url: url.pathname + url.search },
    });
    for (const cookie of response.headers.getSetCookie()) this.cookies.accept(cookie, url);
    return response;
  }
}
