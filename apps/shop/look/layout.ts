import { heading, ScreenApp, type ScreenResult } from "screenapp";
import { type Content, img, link, p } from "screenapp/html";
import type { Cart } from "../data/cart.ts";
import { pictureOf } from "../data/pictures.ts";
import { findProducts, type Product } from "../data/products.ts";
import type { Database } from "../data/tables.ts";
import type { Services } from "../services.ts";
import { SHOP_NAME } from "./wording.ts";

export interface SessionData {
  cart: Cart;
  /** Product ids, the latest first. */
  viewed: string[];
  /** The page that first led here, or "" for none. */
  referrer: string;
  isReturning: boolean;
  name: string;
  /** What was typed into a checkout that is not finished, by whom and when, and the step to come back to. */
  checkout: {
    answers: Record<string, string>;
    user?: string;
    at: number;
    step?: "address" | "delivery" | "check";
  };
}

/** For links that start afresh, and so can be shared and bookmarked. */
export const FRESH = { carry: false } as const;

const ICON = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8"><path d="M3 1h2L2 7H0zM6 1h2L5 7H3z" fill="#0b6b5d"/></svg>`;

/** What the storefront and the admin area share: the icon, the pictures and the page for what is not found. */
export abstract class Layout extends ScreenApp<{ services: Services; session: SessionData }> {
  protected get db(): Database {
    return this.services.db;
  }

  override application(): string {
    return SHOP_NAME;
  }

  override head(): Content {
    return link({ rel: "icon", href: `data:image/svg+xml,${encodeURIComponent(ICON)}` });
  }

  override notFound(): ScreenResult {
    this.context.status(404);
    return [
      heading("Page not found"),
      p("It may have been taken out of the shop."),
      p(this.linkToScreen("main", "See all products", {}, FRESH)),
    ];
  }

  async pictureData(): Promise<Response> {
    const product = await this.product();
    if (!product) return this.context.text("There is no such picture.", 404);
    const { type, bytes } = await pictureOf(this.db, product, this.param("colour"));
    this.expires("1d");
    return this.context.body(new Uint8Array(bytes), 200, {
      "Content-Type": type,
      "Content-Security-Policy": "default-src 'none'; sandbox",
    });
  }

  /** The product that the param `id` names. */
  protected async product(): Promise<Product | undefined> {
    const [product] = await findProducts(this.db, this.params("id").slice(0, 1));
    return product;
  }

  /** A new upload has a new hash, and so a new URL. */
  protected picture({ id, pictureHash, colours }: Product, colour = colours[0], alt = ""): Content {
    const src = this.urlToScreen("picture", "", pictureHash ? { id, v: pictureHash } : { id, colour }, FRESH);
    return img(".picture", { src, alt, width: 400, height: 320, "data-colour": !pictureHash && colour });
  }
}
