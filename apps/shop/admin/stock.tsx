import { type Field, field, heading } from "screenapp";
import type { Content } from "screenapp/html";
import {
  allShelvesOf,
  isOnOffer,
  moveStock,
  OutOfStock,
  type Shelf,
  shelvesOf,
  variantOf,
} from "../data/stock.ts";
import { Office, PLACE } from "./office.tsx";

/** Stock is booked in and out, never overwritten, so a sale made while the page was open still counts. */
export abstract class Stock extends Office {
  async stockFields(): Promise<Record<string, Field<number | undefined>>> {
    const limits = { optional: true, decimals: 0, min: -10_000, max: 10_000 } as const;
    const entries = (await this.#shelves()).map(({ shelf, isOffered }) => {
      const name = variantOf(shelf);
      const check = () => isOffered || `${name} is no longer on offer, so nothing was booked. Leave it blank`;
      return [name, field.number(name, { ...limits, hint: `${shelf.quantity} in stock`, check })];
    });
    return Object.fromEntries(entries);
  }

  async stockScreen(): Promise<Content | Response> {
    const product = await this.product();
    if (!product) return this.notFound();
    return (
      <>
        {heading(`Stock of ${product.name}`)}
        <p>Enter how many have come in, or a negative number to write some off. Leave the rest blank.</p>
        <div class="shelves">{this.ask(await this.stockFields())}</div>
        {this.goToScreen("bookStock", "Book stock")}
        {this.cancelButton()}
      </>
    );
  }

  async bookStockAction(): Promise<Response> {
    if (!(await this.product())) return this.gone("Nothing was booked");
    const answers = await this.answers("stock");
    const shelves = await this.#shelves();
    const changes = shelves
      .map(({ shelf }) => ({ shelf, by: answers[variantOf(shelf)] ?? 0 }))
      .filter(({ by }) => by !== 0);
    try {
      await this.db.transaction().execute((tx) => moveStock(tx, changes));
    } catch (error) {
      if (!(error instanceof OutOfStock)) throw error;
      const errors = { [variantOf(error.shelf)]: "You cannot write off more than is in stock" };
      return this.redirectToScreen("stock", {}, { errors });
    }
    this.flash(changes.length > 0 ? "The stock has been booked." : "There was nothing to book.");
    return this.redirectToScreen("main", {}, PLACE);
  }

  /** Those on offer, and any for which a number was typed before its colour or size was withdrawn. */
  async #shelves(): Promise<{ shelf: Shelf; isOffered: boolean }[]> {
    const product = await this.product();
    if (!product) return [];
    const withdrawn = (await allShelvesOf(this.db, [product.id])).filter(
      (shelf) => !isOnOffer(shelf, product) && this.param(variantOf(shelf)),
    );
    const shelves = [...(await shelvesOf(this.db, product)), ...withdrawn];
    return shelves.map((shelf) => ({ shelf, isOffered: isOnOffer(shelf, product) }));
  }
}
