import type { Content } from "screenapp/html";
import { refuseUnknown } from "../request/options.ts";

/**
 * The rows that a table asks for.
 *
 * @example
 * const load = ({ search, offset, limit }: TableQuery) => members.page(search, offset, limit);
 */
export interface TableQuery<Key extends string = string> {
  /** What the visitor typed, trimmed, or `""`. Pass it to a database as a bound value. */
  search: string;
  /** Always the key of a column, whatever the URL says. */
  sort: Key;
  descending: boolean;
  offset: number;
  limit: number;
}

/**
 * One column of a table.
 *
 * @example
 * const price: TableColumn<Product> = { label: "Price", sortable: true, cell: (row) => euros(row.price) };
 */
export interface TableColumn<Row> {
  label: string;
  sortable?: boolean | undefined;
  /** By default the row's value under the column's key, as text. */
  cell?(row: Row): Content;
}

interface Loaded<Row> {
  rows: readonly Row[];
  /** How many rows match on all pages together. */
  total: number;
}

/**
 * The options of `dataTable()`.
 *
 * @example
 * const members: TableOptions<Member> = { columns: { name: { label: "Name" } }, load };
 */
export interface TableOptions<Row, Key extends string = string> {
  load(query: TableQuery<NoInfer<Key>>): Loaded<Row> | Promise<Loaded<Row>>;
  /** By key. The first column names its row to a screen reader. */
  columns: { readonly [Name in Key]: TableColumn<Row> };
  /** The order until the visitor picks one, with `-` for descending. By default the first sortable column, or the first. */
  sort?: NoInfer<Key | `-${Key}`> | undefined;
  /** Rows on a page. By default 20. */
  pageSize?: number | undefined;
  /** The label of the search box, or `false` for none. */
  search?: string | false | undefined;
  caption?: string | undefined;
  /** Gives each row a checkbox, which adds this value to the param `ticked`. */
  tick?(row: Row): string | number;
  /** Further params that its links keep, such as a filter. */
  carry?: readonly string[] | undefined;
  /** For a second table on one screen. Its params are then `name.q`, `name.sort`, `name.page` and `name.ticked`. */
  name?: string | undefined;
}

const OPTIONS = ["load", "columns", "sort", "pageSize", "search", "caption", "tick", "carry", "name"];

export function checkOptions<Row>(options: TableOptions<Row>): void {
  refuseUnknown("dataTable()", options, OPTIONS);
  const { load, columns = {}, sort, pageSize = 1 } = options;
  if (typeof load !== "function" || Object.keys(columns).length === 0)
    throw new TypeError("dataTable() needs a function load, and at least one of columns.");
  if (sort !== undefined && !Object.hasOwn(columns, sort.replace(/^-/, "")))
    throw new TypeError(
      `dataTable() cannot sort by "${sort}". Its columns are ${Object.keys(columns).join(", ")}.`,
    );
  if (!Number.isSafeInteger(pageSize) || pageSize < 1)
    throw new RangeError(`The pageSize of dataTable() is a whole number from 1, not ${pageSize}.`);
}

export async function loadRows<Row>({ load }: TableOptions<Row>, query: TableQuery): Promise<Loaded<Row>> {
  const loaded = await load(query);
  // PostgreSQL's drivers give a count as a string.
  const total = Number(loaded?.total ?? Number.NaN);
  if (Array.isArray(loaded?.rows) && Number.isSafeInteger(total) && total >= 0)
    return { rows: loaded.rows, total };
  throw new TypeError(
    "The load of dataTable() must give { rows, total }: an array, and the count of all matches.",
  );
}
