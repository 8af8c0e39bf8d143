import type { Selectable } from "kysely";
import type { TableQuery } from "screenapp";
import { type CaseEvent, historyOf, type Sending } from "./events.ts";
import { adoptOldApplications } from "./old-applications.ts";
import type { Database, Tables } from "./schema.ts";
import { fold } from "./search-text.ts";

export type CaseRow = Selectable<Tables["permit_applications"]>;
export type Proof = Omit<Tables["permit_proofs"], "reference" | "position">;

/** An application with all that has happened to it. */
export interface Case extends CaseRow {
  history: CaseEvent[];
  /** The number of its latest event. */
  version: number;
  /** Its latest answers, and those that they amended. */
  sending: Sending;
  earlier: Sending | undefined;
}

export async function findCase(
  db: Database,
  by: "reference" | "receipt_key",
  value = "",
): Promise<Case | undefined> {
  if (!/^[\w-]+$/.test(value)) return undefined;
  const row = await db.selectFrom("permit_applications").selectAll().where(by, "=", value).executeTakeFirst();
  if (!row) return undefined;
  // During a deploy, a server of the release before may have filed it.
  if (row.search_text === null) await adoptOldApplications(db);

  const history = await historyOf(db, row.reference);
  const [sending, earlier] = history.filter((event) => event.kind === "sent").reverse();
  const last = history.at(-1);
  return last && sending && { ...row, status: last.kind, history, version: last.number, sending, earlier };
}

/** Every document that a case has had, by position. */
export async function proofsOf(db: Database, reference: string): Promise<Map<number, Proof>> {
  const rows = await db.selectFrom("permit_proofs").selectAll().where("reference", "=", reference).execute();
  return new Map(rows.map((row) => [row.position, row]));
}

/** A page of the cases that hold every word of the search. */
export async function listCases(
  db: Database,
  { search, sort, descending, offset, limit }: TableQuery<"reference" | "name" | "received_at" | "status">,
): Promise<{ rows: CaseRow[]; total: number }> {
  await adoptOldApplications(db);
  let matches = db.selectFrom("permit_applications");
  for (const word of search.split(/\s+/)) matches = matches.where("search_text", "like", `%${fold(word)}%`);
  const { total } = await matches.select(db.fn.countAll<number>().as("total")).executeTakeFirstOrThrow();
  const sorted = matches.orderBy(sort === "name" ? "search_text" : sort, descending ? "desc" : "asc");
  const page = sorted.orderBy("received_at").orderBy("reference").offset(offset).limit(limit);
  return { rows: await page.selectAll().execute(), total };
}
