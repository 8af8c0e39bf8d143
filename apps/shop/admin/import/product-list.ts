import type { Imported } from "../../data/import-products.ts";
import { LIMITS, nameKey, type Product, type ProductDetails } from "../../data/products.ts";
import { COLOURS, SIZES } from "../../data/range.ts";
import { count, quoted } from "../../look/wording.ts";
import { readCents, readChoices, readText } from "./cells.ts";
import { CHARSETS, decode, readingsOf } from "./decode.ts";
import { readSheet, type SheetRow } from "./sheet.ts";
import { Unreadable } from "./unreadable.ts";

const COLUMNS = {
  Name: /^(product[\s_-]*)?name\W*$/i,
  Description: /^description\W*$/i,
  Price: /^price([\W_]*(in[\s_]+)?eur(os?)?)?\W*$/i,
  Sizes: /^sizes?\W*$/i,
  Colours: /^colou?rs?\W*$/i,
};
const TOTAL = /^((sub|grand)[ -]?)?totals?\b|^sum\b/i;
const MOST_NAMED = 5;

type Row = SheetRow<keyof typeof COLUMNS>;

export interface ProductList {
  products: Imported[];
  /** The columns and rows that were passed over, in words. */
  ignored: string[];
}

/** The products in a CSV file. It throws `Unreadable`, naming the bad rows, unless every row is good. `known` has the shop's products by `nameKey`. */
export function readProductList(
  bytes: Uint8Array,
  known: ReadonlyMap<string, Product[]>,
  charset?: string,
): ProductList {
  const { text, isCertain } = decode(bytes, charset);
  const { rows, otherColumns } = readSheet(text, COLUMNS);
  if (!isCertain) refuseAccents(rows);

  const products: Imported[] = [];
  const ignored = otherColumns.map((heading) => `The column ${quoted(heading)}`);
  const faults: string[] = [];
  const rowOf = new Map<string, number>();
  for (const row of rows) {
    if (isTotal(row)) {
      ignored.push(`Row ${row.number}, which is a total`);
      continue;
    }
    try {
      const details = readRow(row);
      const key = nameKey(details.name);
      const [before, ...others] = known.get(key) ?? [];
      if (rowOf.has(key)) throw new Unreadable(`${quoted(details.name)} is in row ${rowOf.get(key)} too`);
      if (others.length > 0)
        throw new Unreadable(`several products are called ${quoted(details.name)}. Rename all but one`);
      rowOf.set(key, row.number);
      products.push({ before, details });
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      faults.push(`Row ${row.number}: ${error.message}`);
    }
  }
  const more = faults.splice(MOST_NAMED).length;
  if (more > 0) faults.push(`And ${count(more, "more bad row")}`);
  if (faults.length > 0) throw new Unreadable(faults.join(". "));
  if (products.length === 0) throw new Unreadable("The file has no products below its header");
  return { products, ignored };
}

/** In a file whose character set is not known, only ASCII can be read for certain. */
function refuseAccents(rows: Row[]): void {
  const doubts = rows.flatMap(({ number, cells }) => {
    const words = Object.values(cells)
      .join(" ")
      .split(/[ \t\r\n]/);
    return words.filter((word) => /\P{ASCII}/u.test(word)).map((word) => ({ number, word }));
  });
  // "Café" is the same in two of the sets, so a word that tells them all apart is the better one to show.
  const doubt =
    doubts.slice(0, 1000).find(({ word }) => new Set(readingsOf(word)).size === CHARSETS.length) ?? doubts[0];
  if (!doubt) return;
  const readings = readingsOf(doubt.word).map((text, at) => `${quoted(text)} (${CHARSETS[at]?.label})`);
  throw new Unreadable(
    `Row ${doubt.number} can be read as ${readings.join(" or ")}. Choose the character set that is right, or save the file as CSV UTF-8`,
  );
}

const isTotal = ({ all, cells }: Row): boolean =>
  !cells.Sizes && !cells.Colours && TOTAL.test(all.find(Boolean) ?? "");

/**
 * A stray quotation mark that a later one closes makes one row of several lines, which is still valid CSV.
 * It shows in that more than one of the lines has a number, a size and a colour of its own.
 */
function holdsSeveralProducts({ all }: Row): boolean {
  const lines = all
    .join(",")
    .toLowerCase()
    .split(/[\r\n]+/);
  const isProduct = (line: string): boolean => {
    const pieces = line.split(/[,;\t|/"]/).map((piece) => piece.trim());
    const hasOneOf = (choices: string[]): boolean =>
      choices.some((choice) => pieces.includes(choice.toLowerCase()));
    return /\d/.test(line) && hasOneOf(SIZES) && hasOneOf(Object.keys(COLOURS));
  };
  return lines.length > 1 && lines.filter(isProduct).length > 1;
}

function readRow(row: Row): ProductDetails {
  const { cells, overflows } = row;
  if (holdsSeveralProducts(row))
    throw new Unreadable("a quotation mark is not closed, so the row swallows those below it");
  if (overflows)
    throw new Unreadable("it has more cells than the header. Put quotes round text with a comma");
  if (!cells.Sizes && !cells.Colours)
    throw new Unreadable("it has no sizes and no colours. If it is not a product, delete it");
  if (/[\r\n]/.test(cells.Name)) throw new Unreadable("the name runs over several lines");
  return {
    name: readText("name", cells.Name.replace(/\s+/g, " "), LIMITS.name),
    description: readText("description", cells.Description, LIMITS.description),
    priceCents: readCents(cells.Price),
    sizes: readChoices("sizes", cells.Sizes, SIZES),
    colours: readChoices("colours", cells.Colours, Object.keys(COLOURS)),
  };
}
