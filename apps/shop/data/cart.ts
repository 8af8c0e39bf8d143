import { findProducts, type Product } from "./products.ts";
import { isOnOffer, type Shelf, variantOf } from "./stock.ts";
import type { Database } from "./tables.ts";

/** What the session holds. It has no prices: those are read afresh each time. */
export interface Cart {
  /** New with each change. One revision can be ordered only once. */
  revision: string;
  /** By SKU. */
  quantities: Record<string, number>;
}

export interface Line {
  sku: string;
  title: string;
  priceCents: number;
  quantity: number;
}

export interface CartLine extends Line {
  product: Product;
  shelf: Shelf;
}

export const EMPTY_CART: Cart = { revision: "", quantities: {} };
export const MOST_OF_ONE = 20;

export const totalOf = (lines: Line[], deliveryCents = 0): number =>
  lines.reduce((sum, line) => sum + line.priceCents * line.quantity, deliveryCents);

/** The cart at today's prices, less whatever is no longer on sale. */
export async function priceCart(db: Database, { quantities }: Cart): Promise<CartLine[]> {
  const skus = Object.keys(quantities);
  if (skus.length === 0) return [];
  const shelves = await db.selectFrom("shopStock").selectAll().where("sku", "in", skus).execute();
  const products = await findProducts(
    db,
    shelves.map((shelf) => shelf.productId),
  );
  return Object.entries(quantities).flatMap(([sku, quantity]) => {
    const shelf = shelves.find((each) => each.sku === sku);
    const product = products.find(({ id }) => id === shelf?.productId);
    if (!shelf || !product || !isOnOffer(shelf, product)) return [];
    const title = `${product.name} (${variantOf(shelf)})`;
    return { sku, title, priceCents: product.priceCents, quantity, product, shelf };
  });
}
