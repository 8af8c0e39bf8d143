import { CsvError, parse } from "csv-parse/sync";
import { Unreadable } from "./unreadable.ts";

export interface SheetRow<Column extends string> {
  /** As a spreadsheet numbers it. */
  number: number;
  cells: Record<Column, string>;
  /** All of its cells, those of other columns too. */
  all: string[];
  /** It has more cells than the header, so its cells may stand under the wrong columns. */
  overflows: boolean;
}

export interface Sheet<Column extends string> {
  /** Those below the header, less the empty ones and repeats of the header. */
  rows: SheetRow<Column>[];
  /** The headings of the columns that were not asked for. */
  otherColumns: string[];
}

const DELIMITERS = [",", ";", "\t", "|"];
const MOST_ROWS_ABOVE_HEADER = 50;

/** Finds the header and the delimiter of a CSV file. `columns` has the pattern of each column's heading. */
export function readSheet<Column extends string>(
  text: string,
  columns: Record<Column, RegExp>,
): Sheet<Column> {
  const names = Object.keys(columns) as Column[];
  const placesOf = (row: string[], name: Column): number[] =>
    row.flatMap((cell, index) => (columns[name].test(cell) ? [index] : []));
  const missingFrom = (row: string[]): Column[] => names.filter((name) => placesOf(row, name).length === 0);

  // The header is the row that names the most columns, and it shows which delimiter the file has.
  const [header] = DELIMITERS.flatMap((delimiter) =>
    split(text, delimiter, MOST_ROWS_ABOVE_HEADER).rows.map((row, index) => ({
      delimiter,
      row,
      index,
      missing: missingFrom(row),
    })),
  ).sort((one, other) => one.missing.length - other.missing.length);
  if (!header || header.missing.length > 0)
    throw new Unreadable(`The file needs a header row with ${(header?.missing ?? names).join(", ")}`);
  const twice = names.find((name) => placesOf(header.row, name).length > 1);
  if (twice) throw new Unreadable(`The file has two columns for ${twice}. Remove one`);

  const { rows, isWhole } = split(text, header.delimiter);
  if (!isWhole)
    throw new Unreadable(`Row ${rows.length + 1}: a quotation mark is not closed, or text follows it`);

  const places = names.map((name) => [name, placesOf(header.row, name)[0] ?? 0] as const);
  const width = header.row.findLastIndex(Boolean) + 1;
  const below = rows.flatMap((all, index) => {
    if (index <= header.index || !all.some(Boolean) || all.join() === header.row.join()) return [];
    const cells = Object.fromEntries(places.map(([name, at]) => [name, all[at] ?? ""])) as Record<
      Column,
      string
    >;
    return { number: index + 1, cells, all, overflows: all.slice(width).some(Boolean) };
  });
  const otherColumns = header.row.flatMap((heading, at) => {
    if (places.some(([, place]) => place === at)) return [];
    return heading || (below.some(({ all }) => all[at]) ? `No. ${at + 1}` : []);
  });
  return { rows: below, otherColumns };
}

/** The rows as far as they can be read. With the wrong delimiter, quotes may make no sense. */
function split(text: string, delimiter: string, to = -1): { rows: string[][]; isWhole: boolean } {
  const rows: string[][] = [];
  try {
    parse(text, {
      delimiter,
      to,
      record_delimiter: ["\r\n", "\n", "\r"],
      relax_column_count: true,
      relax_quotes: true,
      trim: true,
      on_record(row: string[]) {
        rows.push(row.map((cell) => cell.normalize().trim()));
        return row;
      },
    });
    return { rows, isWhole: true };
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    return { rows, isWhole: false };
  }
}
