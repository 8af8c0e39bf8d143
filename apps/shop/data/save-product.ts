import { isDeepStrictEqual } from "node:util";
import { type Picture, setPicture } from "./pictures.ts";
import {
  addProduct,
  changeProduct,
  findProducts,
  nameKey,
  type Product,
  type ProductDetails,
  productsByName,
} from "./products.ts";
import type { Database } from "./tables.ts";

/** Saves the product form. `before` is the product as the caller read it, or undefined for a new one. A `picture` of null removes it. */
export function saveProduct(
  db: Database,
  before: Product | undefined,
  details: ProductDetails,
  picture: Picture | null | undefined,
): Promise<{ id: string } | "changed" | "nameTaken"> {
  return db.transaction().execute(async (tx) => {
    // Writing one row that always exists makes saves take turns, on either database.
    await tx.updateTable("shopMigrations").set({ version: 1 }).where("version", "=", 1).execute();
    if (before && !isDeepStrictEqual(await findProducts(tx, [before.id]), [before])) return "changed";
    const key = nameKey(details.name);
    if (key !== nameKey(before?.name ?? "") && (await productsByName(tx)).has(key)) return "nameTaken";

    const id = before?.id ?? (await addProduct(tx, details));
    if (before) await changeProduct(tx, id, details);
    if (picture !== undefined) await setPicture(tx, id, picture);
    return { id };
  });
}
