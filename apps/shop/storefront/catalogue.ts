import { field, heading } from "screenapp";
import { a, type Content, div, h2, li, p, span, strong, ul } from "screenapp/html";
import { MOST_OF_ONE } from "../data/cart.ts";
import { findProducts, type Product, searchProducts } from "../data/products.ts";
import { type Shelf, shelvesOf, skuOf, variantOf, withStock } from "../data/stock.ts";
import { FRESH } from "../look/layout.ts";
import { count, euros } from "../look/wording.ts";
import { Storefront } from "./storefront.ts";

const PAGE_SIZE = 8;
const MOST_VIEWED = 5;

/** Browsing, searching, and putting a product into the cart. */
export abstract class Catalogue extends Storefront {
  override async mainScreen(): Promise<Content> {
    const q = this.param("q")?.trim() || undefined;
    const found = await searchProducts(this.db, { query: q, page: this.param("page"), size: PAGE_SIZE });
    return [
      heading(q ? `Results for “${q}”` : await this.#greeting()),
      div(".toolbar", [
        p(".muted", found.total > 0 ? count(found.total, "product") : "Nothing matches. Try fewer words."),
        div(".search", { role: "search" }, [
          this.ask({
            q: field.text("Search the shop", { attributes: { placeholder: "Running, gym, red…" } }),
          }),
          this.goToScreen("search", "Search"),
        ]),
      ]),
      ul(".cards", await this.#cards(found.items)),
      this.pager(found, (title, page) => this.linkToScreen("main", title, { q, page }, FRESH)),
      await this.#recentlyViewed(),
    ];
  }

  /** The redirect gives the results an address of their own, to share or to reload. */
  searchScreen(): Response {
    return this.redirectToScreen("main", { q: this.param("q") }, FRESH);
  }

  async productFields() {
    const product = await this.product();
    const { colours = [], sizes = [] } = product ?? {};
    return {
      colour: field.radios("Colour", colours, { default: colours[0] }),
      size: field.radios("Size", sizes, {
        default: sizes.length === 1 ? sizes[0] : undefined,
        messages: { requiredChoice: "Choose a size" },
      }),
      quantity: field.number("Quantity", {
        min: 1,
        decimals: 0,
        default: 1,
        check: async (wanted, { colour, size }) => {
          const shelves = product ? await shelvesOf(this.db, product) : [];
          const shelf = shelves.find((each) => each.colour === colour && each.size === size);
          return shelf && this.#shortage(shelf, wanted);
        },
      }),
    };
  }

  async productScreen(): Promise<Content | Response> {
    const product = await this.product();
    if (!product) return this.notFound();
    const { id, name, colours } = product;
    (await this.session()).update("viewed", (ids = []) => [...new Set([id, ...ids])].slice(0, MOST_VIEWED));

    const shelves = await shelvesOf(this.db, product);
    const soldOut = shelves.filter((shelf) => shelf.quantity === 0);
    const pictures = product.pictureHash
      ? this.picture(product, undefined, name)
      : colours.map((colour) => this.picture(product, colour, `${name} in ${colour}`));
    const offer = [
      this.ask(await this.productFields()),
      soldOut.length > 0 && p(".muted", `Sold out: ${soldOut.map(variantOf).join("; ")}`),
      this.goToScreen("add", "Add to cart", { repeatable: true }),
    ];
    return [
      heading(name),
      div(".product", [
        div(".gallery", pictures),
        div([
          p(".price", euros(product.priceCents)),
          p(".lines", product.description),
          soldOut.length === shelves.length ? p(".notice", "Sold out") : offer,
        ]),
      ]),
      await this.#recentlyViewed(id),
    ];
  }

  async addAction(): Promise<Response> {
    const { colour, size, quantity } = await this.answers("product");
    const sku = skuOf(this.param("id") ?? "", colour, size);
    await this.changeCart((now) => ({ [sku]: (now[sku] ?? 0) + quantity }));
    this.flash("Added to your cart.");
    return this.redirectToScreen("cart");
  }

  async #shortage(shelf: Shelf, wanted: number): Promise<string | undefined> {
    const inCart = (await this.cart()).quantities[shelf.sku] ?? 0;
    const limit = this.limitOf(shelf, wanted + inCart);
    return limit && inCart > 0 ? `${limit}, and you have ${inCart} in your cart` : limit;
  }

  /** Why that many cannot be had, if they cannot. */
  protected limitOf(shelf: Shelf, wanted: number): string | undefined {
    if (wanted <= Math.min(shelf.quantity, MOST_OF_ONE)) return undefined;
    if (shelf.quantity === 0) return `${variantOf(shelf)} is sold out`;
    if (shelf.quantity < MOST_OF_ONE) return `We have only ${shelf.quantity} left in ${variantOf(shelf)}`;
    return `You can order up to ${MOST_OF_ONE}`;
  }

  /** The name on this browser's last order. */
  protected async visitorsName(): Promise<string | undefined> {
    return (await this.session()).get("name");
  }

  async #greeting(): Promise<string> {
    const name = await this.visitorsName();
    if (name) return `Welcome back, ${name}`;
    return (await this.session()).get("isReturning") ? "Welcome back" : "Kit for every sport";
  }

  async #recentlyViewed(except?: string): Promise<Content> {
    const ids = ((await this.session()).get("viewed") ?? []).filter((id) => id !== except);
    const products = await findProducts(this.db, ids);
    return products.length > 0 && [h2("Recently viewed"), ul(".cards.small", await this.#cards(products))];
  }

  async #cards(products: Product[]): Promise<Content> {
    return (await withStock(this.db, products)).map((product) => {
      const { id, name, colours, priceCents, stock } = product;
      const swatches = colours.map((colour) => span(".swatch", { "data-colour": colour }));
      return li({ class: stock === 0 && "sold-out" }, [
        a({ href: this.urlToScreen("product", name, { id }, FRESH) }, [this.picture(product), name]),
        p([span(euros(priceCents)), stock === 0 ? strong("Sold out") : swatches]),
      ]);
    });
  }
}
