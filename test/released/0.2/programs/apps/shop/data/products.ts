import { randomBytes } from "node:crypto";
import { sql } from "kysely";
import { type Paged, paged } from "./paging.ts";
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

const MOST_WORDS = 8;

/** Without case or accents. It is done here because SQLite's lower() knows only ASCII. */
const fold = (text: string): string => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();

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

/** Products that hold every word of the query, by name. "Shoes" finds a shoe. */
export async function searchProducts(
  db: Database,
  { query = "", page, size }: { query?: string; page: string | undefined; size: number },
): Promise<Paged<Product>> {
  let matches = db.selectFrom("shopProducts");
  for (const word of fold(query)
    .split(/[\s,]+/)
    .filter(Boolean)
    .slice(0, MOST_WORDS)) {
    const stem = word.slice(0, 100).replace(/(?<=...)s$/, "");
    const pattern = `%${stem.replace(/[!%_]/g, "!$&")}%`;
    matches = matches.where(sql<boolean>`search_text like ${pattern} escape '!'`);
  }
  const { total } = await matches.select(db.fn.countAll().as("total")).executeTakeFirstOrThrow();
  return paged({ asked: page, size, total: Number(total) }, async (offset) => {
    const sorted = matches.selectAll().orderBy("searchText").orderBy("id");
    return (await sorted.limit(size).offset(offset).execute()).map(fromRow);
  });
}

export async function addProduct(
  tx: Database,
  id: string,
  details: ProductDetails,
  drawing = "parcel",
): Promise<void> {
  await tx
    .insertInto("shopProducts")
    .values({ ...toRow(details), id, drawing })
    .execute();
  await openShelves(tx, { ...details, id });
}

/** False if the product has been deleted. */
async function changeProduct(tx: Database, id: string, details: ProductDetails): Promise<boolean> {
  const result = await tx
    .updateTable("shopProducts")
    .set(toRow(details))
    .where("id", "=", id)
    .executeTakeFirst();
  if (result.numUpdatedRows === 0n) return false;
  await openShelves(tx, { ...details, id });
  return true;
}

/** Changes the product, or adds it if it is new or has been deleted meanwhile. Gives its id. */
export async function saveProduct(
  tx: Database,
  id: string | undefined,
  details: ProductDetails,
): Promise<string> {
  if (id !== undefined && (await changeProduct(tx, id, details))) return id;
  const newId = randomBytes(6).toString("hex");
  await addProduct(tx, newId, details);
  return newId;
}

export async function deleteProduct(db: Database, id: string): Promise<void> {
  await db.deleteFrom("shopProducts").where("id", "=", id).execute();
}
