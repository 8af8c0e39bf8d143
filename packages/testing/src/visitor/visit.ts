import { Browser, type Fetcher, type VisitOptions } from "./browser.ts";
import { Page } from "./page.ts";

/** A ScreenApp class, whose `app()` takes these options. */
export interface AppClass<Options> {
  app(options: Options): Fetcher;
}

/** Makes a class into an app, by shape, since there may be two copies of the package. */
export function toFetcher(app: AppClass<object> | Fetcher, options: object): Fetcher {
  if (typeof app === "function" && "app" in app) return (app as AppClass<object>).app(options);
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
export function visit<Options extends object | undefined>(
  app: AppClass<Options>,
  options?: VisitOptions & NoInfer<NonNullable<Options>>,
): Promise<Page>;
export function visit(app: Fetcher, options?: VisitOptions): Promise<Page>;
export async function visit(app: AppClass<object> | Fetcher, options: VisitOptions = {}): Promise<Page> {
  const { url, headers, address, ...appOptions } = options;
  const browser = new Browser(toFetcher(app, appOptions), { url, headers, address });
  return new Page(browser, await browser.load({ url: browser.home, method: "GET" }));
}
