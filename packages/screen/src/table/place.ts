import { toLine } from "@screenapp/questions";

/** Which rows a table shows. It is all in the URL, and all the visitor's word. */
export interface Place {
  search: string;
  sort: string;
  descending: boolean;
  /** From 1. */
  page: number;
}

type PlaceParam = "q" | "sort" | "page";

const LONGEST_SEARCH = 200;

/** A `sort` that is not among `sortable` gives way to `usual`. Both are a column's key, after a `-` if descending. */
export function readPlace(
  param: (name: PlaceParam) => string | undefined,
  sortable: readonly string[],
  usual: string,
): Place {
  const given = param("sort") ?? "";
  const sort = sortable.includes(given.replace(/^-/, "")) ? given : usual;
  const page = param("page") ?? "";
  return {
    search: toLine((param("q") ?? "").slice(0, LONGEST_SEARCH).toWellFormed()),
    sort: sort.replace(/^-/, ""),
    descending: sort.startsWith("-"),
    page: /^[1-9]\d{0,6}$/.test(page) ? Number(page) : 1,
  };
}

/** The params of a place. Those that it has by default are left out, so that a URL stays short. */
export function writePlace(
  { search, sort, descending, page }: Place,
  usual: string,
): Record<PlaceParam, string | undefined> {
  const order = descending ? `-${sort}` : sort;
  return {
    q: search || undefined,
    sort: order === usual ? undefined : order,
    page: page > 1 ? String(page) : undefined,
  };
}

/** The first page, the last, and the current one with its neighbours. `undefined` stands for two or more left out. */
export function pagesAround(page: number, count: number): (number | undefined)[] {
  const shown = [...new Set([1, page - 1, page, page + 1, count])].filter((one) => one >= 1 && one <= count);
  return shown.flatMap((one, index) => {
    const skipped = one - (shown[index - 1] ?? 0) - 1;
    return skipped === 0 ? [one] : [skipped === 1 ? one - 1 : undefined, one];
  });
}
