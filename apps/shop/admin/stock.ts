import { type Field, field } from "screenapp";
import { type Content, div, p } from "screenapp/html";
import { moveStock, OutOfStock, shelvesOf, variantOf } from "../data/stock.ts";
import { Office } from "./office.ts";

/** Stock is booked in and out, never overwritten, so a sale made while the page was open still counts. */
export abstract class Stock extends Office {
  async stockFields(): Promise<Record<string, Field<number | undefined>>> {
    const product = await this.product();
    const shelves = product ? await shelvesOf(this.db, product) : [];
    const limits = { optional: true, decimals: 0, min: -10_000, max: 10_000, example: 5 } as const;
    return Object.fromEntries(
      shelves.map((shelf) => [
        shelf.sku,
        field.number(variantOf(shelf), { ...limits, hint: `${shelf.quantity} in stock` }),
      ]),
    );
  }

  async stockScreen(): Promise<Content | Response> {
    const product = await this.product();
    if (!product) return this.notFound();
    this.heading = `Stock of ${product.name}`;
    return [
      p("Enter how many have come in, or a negative number to write some off. Leave the rest blank."),
      div(".shelves", this.ask(await this.stockFields())),
      this.goToScreen("bookStock", "Book stock"),
    ];
  }

  async bookStockAction(): Promise<Response> {
    const answers = Object.entries(await this.answers("stock"));
    const changes = answers.flatMap(([sku, by]): [string, number][] => (by ? [[sku, by]] : []));
    try {
      await this.db.transaction().execute((tx) => moveStock(tx, changes));
    } catch (error) {
      if (!(error instanceof OutOfStock)) throw error;
      return this.redirectToScreen(
        "stock",
        {},
        { errors: { [error.sku]: "You cannot write off more than is in stock" } },
      );
    }
    this.flash(changes.length > 0 ? "The stock has been booked." : "There was nothing to book.");
    return this.redirectToScreen("stock", { id: this.param("id") });
  }
}
