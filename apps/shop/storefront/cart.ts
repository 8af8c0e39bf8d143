import { type Field, field, heading, type ScreenResult } from "screenapp";
import { type Content, div, li, p, strong, ul } from "screenapp/html";
import { type CartLine, priceCart, totalOf } from "../data/cart.ts";
import { variantOf } from "../data/stock.ts";
import { FRESH } from "../look/layout.ts";
import { euros } from "../look/wording.ts";
import { Catalogue } from "./catalogue.ts";

const none = (skus: string[]): Record<string, number> => Object.fromEntries(skus.map((sku) => [sku, 0]));

/** Seeing and changing the cart. */
export abstract class Cart extends Catalogue {
  abstract resumeScreen(): ScreenResult;

  /** A quantity for each line that the page showed. Another tab may have added more lines since. */
  async cartFields(): Promise<Record<string, Field<number>>> {
    const shown = (await this.lines()).filter(({ sku }) => this.param(sku) !== undefined);
    return Object.fromEntries(shown.map((line) => [line.sku, this.#quantityOf(line)]));
  }

  async cartScreen(): Promise<Content> {
    const lines = await this.lines();
    const browse = p(this.linkToScreen("main", "Continue shopping", {}, FRESH));
    if (lines.length === 0) {
      const { isNew } = await this.session();
      return [
        heading("Your cart"),
        p(["Your cart is empty.", isNew && " If it should not be, allow cookies for this site."]),
        browse,
      ];
    }
    for (const { sku, quantity } of lines.filter((line) => !this.#isChanged(line.sku)))
      for (const name of [sku, `shown.${sku}`]) this.setParam(name, String(quantity));
    return [
      heading("Your cart"),
      ul(
        ".rows",
        lines.map((line) => this.#row(line)),
      ),
      p(".subtotal", ["Subtotal ", strong(euros(totalOf(lines)))]),
      this.goToScreen("checkOut", "Check out", { primary: true, repeatable: true }),
      this.goToScreen("update", "Update cart", { repeatable: true }),
      this.goToScreen("empty", "Empty cart", { ...FRESH, repeatable: true }),
      browse,
    ];
  }

  async updateAction(): Promise<Response> {
    await this.#saveQuantities();
    this.flash("Your cart is up to date.");
    return this.redirectToScreen("cart");
  }

  async checkOutAction(): Promise<Response> {
    await this.#saveQuantities();
    return this.redirectToScreen("resume");
  }

  async removeAction(): Promise<Response> {
    const sku = this.param("sku") ?? "";
    await this.changeCart(() => none([sku]));
    this.flash("Removed from your cart.");
    // What was typed into the other lines goes along.
    return this.redirectToScreen("cart", { sku: undefined, [sku]: undefined }, { carry: true });
  }

  async emptyAction(): Promise<Response> {
    await this.changeCart((now) => none(Object.keys(now)));
    return this.redirectToScreen("cart");
  }

  /** The cart at today's prices. What is no longer on sale is taken out, and the visitor is told. */
  protected async lines(): Promise<CartLine[]> {
    const cart = await this.cart();
    const lines = await priceCart(this.db, cart);
    const gone = Object.keys(cart.quantities).filter((sku) => !lines.some((line) => line.sku === sku));
    if (gone.length > 0) {
      await this.changeCart(() => none(gone));
      this.flash("Something in your cart is no longer on sale, so we have taken it out.");
    }
    return lines;
  }

  /** Only those that the shopper changed, since another tab may have added to the rest. */
  async #saveQuantities(): Promise<void> {
    const changed = Object.entries(await this.answers("cart")).filter(([sku]) => this.#isChanged(sku));
    await this.changeCart(() => Object.fromEntries(changed));
  }

  /** Beside each quantity, the page carries the number that it showed at first. */
  #isChanged(sku: string): boolean {
    return this.param(sku) !== undefined && this.param(sku) !== this.param(`shown.${sku}`);
  }

  #quantityOf({ title, shelf }: CartLine): Field<number> {
    return field.number(`Quantity of ${title}`, {
      min: 0,
      decimals: 0,
      check: (wanted) => this.limitOf(shelf, wanted),
    });
  }

  #row(line: CartLine): Content {
    const { sku, product, shelf } = line;
    return li(".line", [
      this.picture(product, shelf.colour),
      div(".about", [
        this.linkToScreen("product", product.name, { id: product.id }, FRESH),
        p(".muted", `${variantOf(shelf)} · ${euros(line.priceCents)}`),
      ]),
      this.ask({ [sku]: this.#quantityOf(line) }),
      this.goToScreen("remove", "Remove", {
        validate: false,
        repeatable: true,
        params: { sku },
        about: line.title,
      }),
      strong(euros(totalOf([line]))),
    ]);
  }
}
