import type { Database } from "./schema.ts";

/** The flow's answer data as it is stored. Each file is its position in `permit_proofs`. */
export type StoredAnswers = {
  tasks: { [task: string]: Record<string, unknown> } & { proof: { files: number[] } };
};

export interface Sending {
  kind: "sent";
  answers: StoredAnswers;
  /** The day by which its dates were judged. Absent if release 0.1 or 0.2 took it. */
  day?: string;
  /** Who sent it through the API. */
  by?: string | undefined;
}

/** A comment on the answer that has this `name` in the summary. */
export interface Comment {
  name: string;
  label: string;
  text: string;
}

export type Decision = { by: string } & (
  | { kind: "approved" }
  | { kind: "refused"; reason: string }
  | { kind: "returned"; comments: Comment[] }
);

export type CaseEvent = (Sending | Decision) & { number: number; at: string };

interface NewEvent {
  reference: string;
  number: number;
  action_key: string;
  at?: string;
}

/** False if the case has an event of this number already. So of two who act on one version of it, only one can. */
export async function addEvent(tx: Database, event: NewEvent, detail: Sending | Decision): Promise<boolean> {
  const { numInsertedOrUpdatedRows } = await tx
    .insertInto("permit_events")
    .values({ at: new Date().toISOString(), ...event, detail: JSON.stringify(detail) })
    .onConflict((conflict) => conflict.doNothing())
    .executeTakeFirstOrThrow();
  return Boolean(numInsertedOrUpdatedRows);
}

export async function historyOf(db: Database, reference: string): Promise<CaseEvent[]> {
  const events = db.selectFrom("permit_events").selectAll().where("reference", "=", reference);
  const rows = await events.orderBy("number").execute();
  return rows.map(({ number, at, detail }) => ({ ...JSON.parse(detail), number, at }));
}
