/** Some of the rows that match, and how many match in all. */
export interface Found<Row> {
  rows: Row[];
  total: number;
}

/** Which rows of a list to fetch, and in which order. */
export interface Query {
  search?: string | undefined;
  /** A column of the admin area's table. */
  sort?: string;
  descending?: boolean;
  offset?: number;
  limit: number;
}

export interface Paged<Item> {
  items: Item[];
  /** From 1. */
  page: number;
  pages: number;
  total: number;
}

/** Fetches the page that a visitor asked for, or the nearest one that exists. */
export async function paged<Item>(
  asked: string | undefined,
  size: number,
  fetch: (range: { offset: number; limit: number }) => Promise<Found<Item>>,
): Promise<Paged<Item>> {
  const first = await fetch({ offset: 0, limit: size });
  const pages = Math.max(1, Math.ceil(first.total / size));
  const page = Math.min(pages, Math.max(1, Math.trunc(Number(asked)) || 1));
  const { rows, total } = page === 1 ? first : await fetch({ offset: (page - 1) * size, limit: size });
  return { items: rows, page, pages, total };
}
