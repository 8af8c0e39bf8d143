import type { AppOptions } from "screenapp";
import { Browser, type Fetcher, type VisitOptions } from "./browser.ts";
import { Page } from "./page.ts";

/** A ScreenApp class whose instances have these services. */
export type AppClass<Services = unknown> = new () => { services: Services };

/** A tool's own options beside those of `app()`. They are required if the app has declared its services. */
export type WithAppOptions<Own, Services> = unknown extends Services
  ? [options?: Own & AppOptions]
  : [options: Own & AppOptions<Services> & { services: Services }];

/** Makes a class into an app, by shape, since there may be two copies of the package. */
export function toFetcher(app: AppClass | Fetcher, options: object): Fetcher {
  if (typeof app === "function" && "app" in app && typeof app.app === "function") return app.app(options);
  if (typeof (app as Partial<Fetcher> | undefined)?.fetch !== "function") {
    throw new TypeError("Expected a ScreenApp class or a Hono app.");
  }
  const unused = Object.keys(options).join(", ");
  if (unused) throw new TypeError(`The app is already made, so it cannot take ${unused}. Pass its class.`);
  return app as Fetcher;
}

/**
 * Opens an app as a visitor would, with no socket and no browser. Given a class, the other options
 * go to its `app()`.
 *
 * @example
 * const page = await visit(Tickets);
 * page.fill("Your name", "Ada");
 * await page.press("Continue");
 * assert.equal(page.screen, "check");
 */
export function visit<Services>(
  app: AppClass<Services>,
  ...options: WithAppOptions<VisitOptions, NoInfer<Services>>
): Promise<Page>;
export function visit(app: Fetcher, options?: VisitOptions): Promise<Page>;
export async function visit(app: AppClass | Fetcher, options: VisitOptions = {}): Promise<Page> {
  const { url, headers, address, backForwardCache, ...appOptions } = options;
  const browser = new Browser(toFetcher(app, appOptions), { url, headers, address, backForwardCache });
  return new Page(browser, await browser.load({ url: browser.home, method: "GET" }));
}
