import { createHash, randomBytes, randomInt } from "node:crypto";
import { queueConfirmation } from "../mail/confirmation.ts";
import { type Cart, type Line, priceCart } from "./cart.ts";
import { findOrder, type Order } from "./orders.ts";
import { moveStock, OutOfStock } from "./stock.ts";
import type { Database } from "./tables.ts";

export type OrderDetails = Omit<Order, "reference" | "receiptKey" | "cartRevision" | "placedAt" | "lines">;

export type Outcome = { order: Order; isNew: boolean } | "empty" | "changed" | "outOfStock";

/** Stands for what a summary showed. It is only ever compared, so a forged one buys nothing. */
export function quoteOf(lines: Line[], deliveryCents: number): string {
  const terms = [deliveryCents, lines.map(({ sku, quantity, priceCents }) => [sku, quantity, priceCents])];
  return createHash("sha256").update(JSON.stringify(terms)).digest("base64url").slice(0, 22);
}

/** Stores the order, takes its stock and queues its mail: all of them, or none. */
export async function placeOrder(
  db: Database,
  cart: Cart,
  quote: string | undefined,
  details: OrderDetails,
): Promise<Outcome> {
  try {
    return await db.transaction().execute(async (tx) => {
      const earlier = await findEarlier(tx, cart, details);
      if (earlier) return earlier;

      const lines = await priceCart(tx, cart);
      if (lines.length === 0) return "empty";
      if (quoteOf(lines, details.deliveryCents) !== quote) return "changed";

      const row = {
        ...details,
        reference: newReference(),
        receiptKey: randomBytes(16).toString("base64url"),
        cartRevision: cart.revision,
        placedAt: new Date().toISOString(),
      };
      const insert = tx.insertInto("shopOrders").values(row);
      const stored = await insert.onConflict((conflict) => conflict.doNothing()).executeTakeFirst();
      if (stored.numInsertedOrUpdatedRows === 0n)
        return (await findEarlier(tx, cart, details)) ?? taken(row.reference);

      const { reference } = row;
      await tx
        .insertInto("shopOrderLines")
        .values(
          lines.map(({ sku, title, priceCents, quantity }) => ({
            reference,
            sku,
            title,
            priceCents,
            quantity,
          })),
        )
        .execute();
      await queueConfirmation(tx, { ...row, lines });
      // Last, since it locks rows that other shoppers are waiting for.
      await moveStock(
        tx,
        lines.map(({ shelf, quantity }) => ({ shelf, by: -quantity })),
      );
      return { order: { ...row, lines }, isNew: true };
    });
  } catch (error) {
    if (error instanceof OutOfStock) return "outOfStock";
    throw error;
  }
}

/** What a `final` button cannot know of: another tab's checkout of the same cart, or a run that threw after its commit. */
async function findEarlier(
  tx: Database,
  cart: Cart,
  { actionKey }: OrderDetails,
): Promise<Outcome | undefined> {
  const order =
    (await findOrder(tx, "actionKey", actionKey)) ?? (await findOrder(tx, "cartRevision", cart.revision));
  return order && { order, isNew: false };
}

function taken(reference: string): never {
  throw new Error(`The reference ${reference} is taken. Nothing was ordered.`);
}

/** Easy to read out: no vowels, and nothing that looks like 0 or 1. */
function newReference(): string {
  const symbols = "23456789BCDFGHJKMNPQRSTVWXZ";
  const group = (): string => Array.from({ length: 4 }, () => symbols[randomInt(symbols.length)]).join("");
  return `SW-${group()}-${group()}`;
}
