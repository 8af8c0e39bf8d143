import { CsvError, parse } from "csv-parse/sync";

/** Says what is wrong with a file or a cell, in words for the person who saved it. */
export class Unreadable extends Error {}

export interface SheetRow<Column extends string> {
  /** As a spreadsheet numbers it. */
  number: number;
  cells: Record<Column, string>;
  /** It has more cells than the header, so its cells may stand under the wrong columns. */
  overflows: boolean;
}

const DELIMITERS = [",", ";", "\t", "|"];
const MOST_ROWS_ABOVE_HEADER = 50;

/** The rows below the header, less the empty ones. `columns` has the pattern of each column's heading. */
export function readSheet<Column extends string>(
  bytes: Uint8Array,
  columns: Record<Column, RegExp>,
): SheetRow<Column>[] {
  const text = decode(bytes);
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
  if (!isWhole) throw new Unreadable(`Row ${rows.length + 1}: a quotation mark is not closed`);

  const places = names.map((name) => [name, placesOf(header.row, name)[0] ?? 0] as const);
  const width = header.row.findLastIndex(Boolean) + 1;
  return rows.flatMap((row, index) => {
    if (index <= header.index || !row.some(Boolean)) return [];
    const cells = Object.fromEntries(places.map(([name, at]) => [name, row[at] ?? ""]));
    return {
      number: index + 1,
      cells: cells as Record<Column, string>,
      overflows: row.slice(width).some(Boolean),
    };
  });
}

function decode(bytes: Uint8Array): string {
  const start = Buffer.from(bytes.subarray(0, 4)).toString("hex");
  if (start === "504b0304" || start === "d0cf11e0")
    throw new Unreadable("That is a workbook. Save it as CSV, and choose that file");
  if (start.startsWith("fffe")) return new TextDecoder("utf-16le").decode(bytes);
  if (start.startsWith("feff")) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    // Without `stream`, some releases of Node read this as Latin-1, which has no euro sign.
    return new TextDecoder("windows-1252").decode(bytes, { stream: true });
  }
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
      ltrim: true,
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
