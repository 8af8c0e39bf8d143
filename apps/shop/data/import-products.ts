import { setImmediate as letOthersRun } from "node:timers/promises";
import { addProduct, changeProduct, type Product, type ProductDetails } from "./products.ts";
import type { Database } from "./tables.ts";

/** `before` is the product of the same name, if there is one. */
export interface Imported {
  before: Product | undefined;
  details: ProductDetails;
}

const BATCH = 50;

/**
 * It saves in batches, since one long transaction would shut shoppers out of SQLite.
 * If it stops half-way, the same list imported again does the rest.
 */
export async function importProducts(
  db: Database,
  products: Imported[],
  report: (done: number, total: number) => void,
): Promise<void> {
  for (let done = 0; done < products.length; done += BATCH) {
    report(done, products.length);
    await db.transaction().execute(async (tx) => {
      for (const { before, details } of products.slice(done, done + BATCH))
        await (before ? changeProduct(tx, before.id, details) : addProduct(tx, details));
    });
    await letOthersRun();
  }
}
