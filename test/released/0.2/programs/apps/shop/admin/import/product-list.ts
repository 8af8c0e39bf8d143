import { type Imported, nameKey } from "../../data/import-products.ts";
import { LIMITS, type ProductDetails } from "../../data/products.ts";
import { COLOURS, SIZES } from "../../data/range.ts";
import { count } from "../../look/wording.ts";
import { quoted, readChoices, readPrice, readText } from "./cells.ts";
import { readSheet, type SheetRow, Unreadable } from "./sheet.ts";

const COLUMNS = {
  Name: /^(product[\s_-]*)?name\W*$/i,
  Description: /^description\W*$/i,
  Price: /^price([\W_]*(in[\s_]+)?eur(os?)?)?\W*$/i,
  Sizes: /^sizes?\W*$/i,
  Colours: /^colou?rs?\W*$/i,
};
const MOST_NAMED = 5;

/**
 * The products in a CSV file. It throws `Unreadable`, naming the bad rows, unless every row is good.
 * `known` has the ids of the shop's products by `nameKey`.
 */
export function readProductList(bytes: Uint8Array, known: ReadonlyMap<string, string[]>): Imported[] {
  const products: Imported[] = [];
  const faults: string[] = [];
  const rowOf = new Map<string, number>();
  for (const row of readSheet(bytes, COLUMNS)) {
    try {
      const details = readRow(row);
      const key = nameKey(details.name);
      const [id, ...others] = known.get(key) ?? [];
      if (rowOf.has(key)) throw new Unreadable(`${quoted(details.name)} is in row ${rowOf.get(key)} too`);
      if (others.length > 0) throw new Unreadable(`several products are called ${quoted(details.name)}`);
      rowOf.set(key, row.number);
      products.push({ id, details });
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      faults.push(`Row ${row.number}: ${error.message}`);
    }
  }
  const more = faults.splice(MOST_NAMED).length;
  if (more > 0) faults.push(`And ${count(more, "more bad row")}`);
  if (faults.length > 0) throw new Unreadable(faults.join(". "));
  if (products.length === 0) throw new Unreadable("The file has no products below its header");
  return products;
}

function readRow({ cells, overflows }: SheetRow<keyof typeof COLUMNS>): ProductDetails {
  if (overflows)
    throw new Unreadable("it has more cells than the header. Put quotes round text with a comma");
  // A quote that is closed only in a later row would swallow the rows between.
  if (/[\r\n]/.test(cells.Name)) throw new Unreadable("the name runs over several lines");
  return {
    name: readText("name", cells.Name.replace(/\s+/g, " "), LIMITS.name),
    description: readText("description", cells.Description, LIMITS.description),
    priceCents: readPrice(cells.Price),
    sizes: readChoices("sizes", cells.Sizes, SIZES),
    colours: readChoices("colours", cells.Colours, Object.keys(COLOURS)),
  };
}
