export interface Paged<Item> {
  items: Item[];
  /** From 1. */
  page: number;
  pages: number;
  total: number;
}

/** Fetches the page that a visitor asked for, or the nearest one that exists. */
export async function paged<Item>(
  { asked, size, total }: { asked: string | undefined; size: number; total: number },
  fetch: (offset: number) => Promise<Item[]>,
): Promise<Paged<Item>> {
  const pages = Math.max(1, Math.ceil(total / size));
  const page = Math.min(pages, Math.max(1, Math.trunc(Number(asked)) || 1));
  return { items: await fetch((page - 1) * size), page, pages, total };
}
