import { type RawBuilder, sql } from "kysely";
import type { Line } from "./cart.ts";
import type { Found, Query } from "./paging.ts";
import { containing, wordsOf } from "./search.ts";
import type { Database, Tables } from "./tables.ts";

type Row = Tables["shopOrders"];
export type Order = Row & { lines: Line[] };

async function withLines(db: Database, rows: Row[]): Promise<Order[]> {
  if (rows.length === 0) return [];
  const references = rows.map((row) => row.reference);
  const lines = await db
    .selectFrom("shopOrderLines")
    .selectAll()
    .where("reference", "in", references)
    .orderBy("title")
    .execute();
  return rows.map((row) => ({ ...row, lines: lines.filter((line) => line.reference === row.reference) }));
}

export async function findOrder(
  db: Database,
  by: "reference" | "receiptKey" | "actionKey" | "cartRevision",
  value = "",
): Promise<Order | undefined> {
  const rows = await db.selectFrom("shopOrders").selectAll().where(by, "=", value).execute();
  return (await withLines(db, rows))[0];
}

const SORTS: Record<string, RawBuilder<unknown>> = {
  reference: sql`reference`,
  name: sql`lower(name)`,
  total: sql`delivery_cents + (select sum(price_cents * quantity) from shop_order_lines line
    where line.reference = shop_orders.reference)`,
};

/** One member's orders, or else everyone's. Unless told otherwise, the newest come first. */
export async function listOrders(db: Database, query: Query & { member?: string }): Promise<Found<Order>> {
  const { member, search = "", sort = "", descending = true, offset = 0, limit } = query;
  let orders = db.selectFrom("shopOrders");
  if (member !== undefined) orders = orders.where("member", "=", member);
  // A reference is also found without its hyphens.
  const text = sql`lower(replace(reference, '-', '') || ' ' || name || ' ' || email)`;
  for (const word of wordsOf(search)) {
    // SQLite's lower() knows only ASCII, so "łukasz" is also tried as "Łukasz".
    const spellings = [word, word.toLowerCase().replace(/^./u, (letter) => letter.toUpperCase())];
    const holds = (each: string) => sql<boolean>`${text} like lower(${containing(each)}) escape '!'`;
    orders = orders.where((eb) => eb.or(spellings.map(holds)));
  }
  const { total } = await orders.select(db.fn.countAll().as("total")).executeTakeFirstOrThrow();
  const direction = descending ? "desc" : "asc";
  const sorted = orders.orderBy(SORTS[sort] ?? "placedAt", direction).orderBy("reference", direction);
  const rows = await sorted.selectAll().limit(limit).offset(offset).execute();
  return { rows: await withLines(db, rows), total: Number(total) };
}

/** Every order, the oldest first, fetched a batch at a time. */
export async function* allOrders(db: Database, batchSize = 200): AsyncGenerator<Order> {
  for (let last: Pick<Row, "placedAt" | "reference"> | undefined = { placedAt: "", reference: "" }; last; ) {
    const { placedAt, reference } = last;
    const rows: Row[] = await db
      .selectFrom("shopOrders")
      .selectAll()
      .where((eb) => eb(eb.refTuple("placedAt", "reference"), ">", eb.tuple(placedAt, reference)))
      .orderBy("placedAt")
      .orderBy("reference")
      .limit(batchSize)
      .execute();
    yield* await withLines(db, rows);
    last = rows.at(-1);
  }
}
