import type { Database, Tables } from "./tables.ts";

/** The stock of one product in one colour and size. */
export type Shelf = Tables["shopStock"];

/** The colours and sizes in which a product is on offer. */
interface Range {
  id: string;
  colours: string[];
  sizes: string[];
}

export const skuOf = (productId: string, colour: string, size: string): string =>
  `${productId}-${colour}-${size}`.toLowerCase().replaceAll(" ", "-");

export const variantOf = ({ colour, size }: Shelf): string =>
  size === "One size" ? colour : `${colour}, ${size}`;

function emptyShelves({ id, colours, sizes }: Range): Shelf[] {
  return colours.flatMap((colour) =>
    sizes.map((size) => ({ sku: skuOf(id, colour, size), productId: id, colour, size, quantity: 0 })),
  );
}

/** A size or colour that is no longer offered keeps its shelf, so its stock is there if it comes back. */
export async function openShelves(tx: Database, product: Range): Promise<void> {
  await tx
    .insertInto("shopStock")
    .values(emptyShelves(product))
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

/** The shelves of the colours and sizes that are on offer. */
export async function shelvesOf(db: Database, product: Range): Promise<Shelf[]> {
  const rows = await allShelvesOf(db, [product.id]);
  return emptyShelves(product).map((empty) => rows.find(({ sku }) => sku === empty.sku) ?? empty);
}

/** Also the shelves of colours and sizes that are no longer on offer. */
export function allShelvesOf(db: Database, productIds: string[]): Promise<Shelf[]> {
  if (productIds.length === 0) return Promise.resolve([]);
  return db.selectFrom("shopStock").selectAll().where("productId", "in", productIds).execute();
}

export const isOnOffer = ({ productId, colour, size }: Shelf, { id, colours, sizes }: Range): boolean =>
  productId === id && colours.includes(colour) && sizes.includes(size);

/** Adds to each product how many of it can be bought, in all colours and sizes together. */
export async function withStock<Item extends Range>(
  db: Database,
  products: Item[],
): Promise<(Item & { stock: number })[]> {
  const shelves = await allShelvesOf(
    db,
    products.map(({ id }) => id),
  );
  return products.map((product) => {
    const own = shelves.filter((shelf) => isOnOffer(shelf, product));
    return { ...product, stock: own.reduce((sum, { quantity }) => sum + quantity, 0) };
  });
}

export class OutOfStock extends Error {
  readonly shelf: Shelf;

  constructor(shelf: Shelf) {
    super(`There is not enough of ${shelf.sku}.`);
    this.shelf = shelf;
  }
}

/** Adds to shelves, or takes from them. It throws if one would go below zero, so call it in a transaction. */
export async function moveStock(tx: Database, changes: { shelf: Shelf; by: number }[]): Promise<void> {
  // Rows are locked in one order, so that two transactions cannot wait for each other.
  for (const { shelf, by } of changes.toSorted((one, other) => (one.shelf.sku < other.shelf.sku ? -1 : 1))) {
    const { numUpdatedRows } = await tx
      .updateTable("shopStock")
      .set((eb) => ({ quantity: eb("quantity", "+", by) }))
      .where("sku", "=", shelf.sku)
      .where("quantity", ">=", -by)
      .executeTakeFirst();
    if (numUpdatedRows === 0n) throw new OutOfStock(shelf);
  }
}
