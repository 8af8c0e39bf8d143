import { setImmediate as letOthersRun } from "node:timers/promises";
import { type ProductDetails, saveProduct } from "./products.ts";
import type { Database } from "./tables.ts";

/** `id` is that of the product with the same name, if there is one. */
export interface Imported {
  id: string | undefined;
  details: ProductDetails;
}

const BATCH = 50;

export const nameKey = (name: string): string => name.normalize().replace(/\s+/g, " ").toLowerCase();

export async function idsByName(db: Database): Promise<Map<string, string[]>> {
  const ids = new Map<string, string[]>();
  for (const { id, name } of await db.selectFrom("shopProducts").select(["id", "name"]).execute())
    ids.set(nameKey(name), [...(ids.get(nameKey(name)) ?? []), id]);
  return ids;
}

/**
 * Gives how many were new. It saves in batches, since one long transaction would shut shoppers out
 * of SQLite. If it stops half-way, the same list imported again does the rest.
 */
export async function importProducts(
  db: Database,
  products: Imported[],
  report: (done: number, total: number) => void,
): Promise<number> {
  let added = 0;
  for (let done = 0; done < products.length; done += BATCH) {
    report(done, products.length);
    await db.transaction().execute(async (tx) => {
      for (const { id, details } of products.slice(done, done + BATCH))
        if ((await saveProduct(tx, id, details)) !== id) added++;
    });
    await letOthersRun();
  }
  return added;
}
