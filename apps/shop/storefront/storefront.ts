import { randomUUID } from "node:crypto";
import type { ScreenResult } from "screenapp";
import { a, type Content, span } from "screenapp/html";
import { type Cart, EMPTY_CART, MOST_OF_ONE } from "../data/cart.ts";
import { FRESH, Layout } from "../look/layout.ts";
import { PAYMENT_TERMS } from "../look/wording.ts";

/** A visitor who has been away for this long is on a new visit. */
const AWAY_MS = 30 * 60_000;

/** What every part of the storefront needs: the menu, and what is known of the visitor. */
export abstract class Storefront extends Layout {
  // The menu leads to these. Declaring them lets the compiler check both the links and that Shop has them.
  abstract cartScreen(): ScreenResult;
  abstract accountScreen(): ScreenResult;

  protected async menu(name: string): Promise<Content[]> {
    const items = Object.values((await this.cart()).quantities).reduce((sum, n) => sum + n, 0);
    return [
      this.linkToScreen("main", "Products", {}, FRESH),
      // This link carries the page's params, so that logging in leads back to the same page.
      this.user === undefined && name !== "login" && this.linkToScreen("login", "Log in"),
      this.user !== undefined && this.linkToScreen("account", "Your account", {}, FRESH),
      this.linkToScreen("cart", `Cart (${items})`, {}, FRESH),
    ];
  }

  protected override smallPrint(): Content {
    // Relative to the last part of the path, so that it holds wherever the shop is mounted.
    const here = new URL(this.context.req.url).pathname.split("/").at(-1);
    return [span(PAYMENT_TERMS), a({ href: here ? `./${here}/admin` : "admin" }, "Staff")];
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
