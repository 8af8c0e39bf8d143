import { randomUUID } from "node:crypto";
import type { Page, ScreenResult } from "screenapp";
import { a, type Content, footer, header, nav, span } from "screenapp/html";
import { type Cart, EMPTY_CART, MOST_OF_ONE } from "../data/cart.ts";
import type { Paged } from "../data/paging.ts";
import { FRESH, Layout } from "../look/layout.ts";
import { STYLESHEET } from "../look/stylesheet.ts";
import { PAYMENT_TERMS } from "../look/wording.ts";

/** A visitor who has been away for this long is on a new visit. */
export const AWAY_MS = 30 * 60_000;

/** What every part of the storefront needs: the frame, the pager, and what is known of the visitor. */
export abstract class Storefront extends Layout {
  static override stylesheet = Layout.stylesheet + STYLESHEET;

  // The menu leads to these. Declaring them lets the compiler check both the links and that Shop has them.
  abstract cartScreen(): ScreenResult;
  abstract accountScreen(): ScreenResult;

  override async frame(name: string, title: string, page: Page): Promise<Content> {
    const banner = header(".banner", [
      a(".skip", { href: "#main" }, "Skip to the content"),
      a(".brand", { href: this.urlToScreen("main", "Home", {}, FRESH) }, this.application()),
      nav({ "aria-label": "Main" }, await this.#menu(name)),
    ]);
    return super.frame(name, title, { ...page, body: [banner, page.body, footer(this.#smallPrint())] });
  }

  async #menu(name: string): Promise<Content[]> {
    const items = Object.values((await this.cart()).quantities).reduce((sum, n) => sum + n, 0);
    return [
      this.linkToScreen("main", "Products", {}, FRESH),
      this.user === undefined && name !== "login" && this.menuItem("login", "Log in", name),
      this.user !== undefined && this.linkToScreen("account", "Your account", {}, FRESH),
      this.menuItem("cart", `Cart (${items})`, name),
    ];
  }

  /** The way to the login carries the page's params, so that it leads back. Only a button takes along what is typed. */
  protected menuItem(to: "cart" | "login", title: string, screen: string): Content {
    if (to === "cart") return this.linkToScreen(to, title, {}, FRESH);
    const isForm = screen === "cart" || screen === "product";
    return isForm ? this.goToScreen(to, title, { validate: false }) : this.linkToScreen(to, title);
  }

  #smallPrint(): Content {
    // The admin area is another app, just below this one. A URL in the query form has no path.
    const [path] = this.urlToScreen("main", "Home", {}, FRESH).split("?");
    const root = path || `./${new URL(this.context.req.url).pathname.split("/").at(-1)}`;
    return [span(PAYMENT_TERMS), a({ href: `${root.replace(/\/$/, "")}/admin` }, "Staff")];
  }

  protected pager(
    { page, pages }: Paged<unknown>,
    linkTo: (title: string, page: number) => Content,
  ): Content {
    if (pages === 1) return undefined;
    return nav(".pager", { "aria-label": "Pages" }, [
      page > 1 && linkTo("Previous", page - 1),
      span(".muted", `Page ${page} of ${pages}`),
      page < pages && linkTo("Next", page + 1),
    ]);
  }

  override async before(name: string): Promise<void> {
    if (name === "picture") return;
    const session = await this.session();
    if (session.get("referrer") === undefined) session.set("referrer", this.#referrer());
    else if (Date.now() - session.lastUsedAt.getTime() > AWAY_MS) session.set("isReturning", true);
  }

  /** The other site's page that led here, less its query, which may be private. */
  #referrer(): string {
    const { req } = this.context;
    const referrer = URL.parse(req.header("referer") ?? "");
    if (!referrer?.protocol.startsWith("http") || referrer.host === new URL(req.url).host) return "";
    return (referrer.origin + referrer.pathname).slice(0, 300);
  }

  protected async cart(): Promise<Cart> {
    return (await this.session()).get("cart") ?? EMPTY_CART;
  }

  /** Sets the quantities that `change` returns. If another tab saves first, it runs again on that tab's cart. */
  protected async changeCart(change: (now: Cart["quantities"]) => Cart["quantities"]): Promise<void> {
    const revision = randomUUID();
    (await this.session()).update("cart", (cart = EMPTY_CART) => {
      const wanted = Object.entries({ ...cart.quantities, ...change(cart.quantities) });
      const kept = wanted.filter(([, n]) => n > 0).map(([sku, n]) => [sku, Math.min(n, MOST_OF_ONE)]);
      const quantities = Object.fromEntries(kept);
      return JSON.stringify(quantities) === JSON.stringify(cart.quantities) ? cart : { revision, quantities };
    });
  }
}
