import type { Line } from "./cart.ts";
import { type Paged, paged } from "./paging.ts";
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

/** The newest first: one member's, or else everyone's. */
export async function listOrders(
  db: Database,
  { member, page, size }: { member?: string; page?: string | undefined; size: number },
): Promise<Paged<Order>> {
  const all = db.selectFrom("shopOrders");
  const orders = member === undefined ? all : all.where("member", "=", member);
  const { total } = await orders.select(db.fn.countAll().as("total")).executeTakeFirstOrThrow();
  return paged({ asked: page, size, total: Number(total) }, async (offset) => {
    const sorted = orders.selectAll().orderBy("placedAt", "desc").orderBy("reference", "desc");
    return withLines(db, await sorted.limit(size).offset(offset).execute());
  });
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
