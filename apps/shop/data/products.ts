import { randomBytes } from "node:crypto";
import { sql } from "kysely";
import { type Found, type Paged, paged, type Query } from "./paging.ts";
import { containing, fold, wordsOf } from "./search.ts";
import { openShelves } from "./stock.ts";
import type { Database, Tables } from "./tables.ts";

export interface ProductDetails {
  name: string;
  description: string;
  priceCents: number;
  sizes: string[];
  colours: string[];
}

type Row = Tables["shopProducts"];
export type Product = ProductDetails & Pick<Row, "id" | "drawing" | "pictureHash">;

export const LIMITS = { name: 80, description: 1000, priceCents: { min: 1, max: 10_000_000 } };

/** Two names with one key count as the same. */
export const nameKey = (name: string): string => name.normalize().replace(/\s+/g, " ").toLowerCase();

function fromRow(row: Row): Product {
  return { ...row, sizes: JSON.parse(row.sizes), colours: JSON.parse(row.colours) };
}

function toRow(details: ProductDetails): Omit<Row, "id" | "drawing" | "pictureHash"> {
  const { name, description, priceCents, sizes, colours } = details;
  const searchText = fold([name, description, ...colours].join(" "));
  return {
    name,
    description,
    priceCents,
    sizes: JSON.stringify(sizes),
    colours: JSON.stringify(colours),
    searchText,
  };
}

/** Those that exist, in the order of `ids`. */
export async function findProducts(db: Database, ids: string[]): Promise<Product[]> {
  if (ids.length === 0) return [];
  const rows = await db.selectFrom("shopProducts").selectAll().where("id", "in", ids).execute();
  return rows.map(fromRow).sort((one, other) => ids.indexOf(one.id) - ids.indexOf(other.id));
}

/** Every product, by `nameKey`. A database from an earlier release may have several of one name. */
export async function productsByName(db: Database): Promise<Map<string, Product[]>> {
  const products = new Map<string, Product[]>();
  for (const row of await db.selectFrom("shopProducts").selectAll().execute())
    products.set(nameKey(row.name), [...(products.get(nameKey(row.name)) ?? []), fromRow(row)]);
  return products;
}

/** Products that hold every word of the search. "Shoes" finds a shoe. Unless told otherwise, they go by name. */
export async function listProducts(db: Database, query: Query): Promise<Found<Product>> {
  const { search = "", sort, descending, offset = 0, limit } = query;
  let matches = db.selectFrom("shopProducts");
  for (const word of wordsOf(fold(search))) {
    const stem = word.replace(/(?<=...)s$/, "");
    matches = matches.where(sql<boolean>`search_text like ${containing(stem)} escape '!'`);
  }
  const { total } = await matches.select(db.fn.countAll().as("total")).executeTakeFirstOrThrow();
  const sorted = matches.orderBy(sort === "price" ? "priceCents" : "searchText", descending ? "desc" : "asc");
  const rows = await sorted.orderBy("id").selectAll().limit(limit).offset(offset).execute();
  return { rows: rows.map(fromRow), total: Number(total) };
}

/** One page of the catalogue. */
export function searchProducts(
  db: Database,
  { query, page, size }: { query?: string; page: string | undefined; size: number },
): Promise<Paged<Product>> {
  return paged(page, size, (range) => listProducts(db, { search: query, ...range }));
}

/** Gives its id. */
export async function addProduct(
  tx: Database,
  details: ProductDetails,
  id = randomBytes(6).toString("hex"),
  drawing = "parcel",
): Promise<string> {
  await tx
    .insertInto("shopProducts")
    .values({ ...toRow(details), id, drawing })
    .execute();
  await openShelves(tx, { ...details, id });
  return id;
}

/** A product that has been deleted stays deleted. */
export async function changeProduct(tx: Database, id: string, details: ProductDetails): Promise<void> {
  const result = await tx
    .updateTable("shopProducts")
    .set(toRow(details))
    .where("id", "=", id)
    .executeTakeFirst();
  if (result.numUpdatedRows > 0n) await openShelves(tx, { ...details, id });
}

export async function deleteProduct(db: Database, id: string): Promise<void> {
  await db.deleteFrom("shopProducts").where("id", "=", id).execute();
}
