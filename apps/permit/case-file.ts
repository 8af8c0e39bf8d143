import { type AnswerData, runFlow, type SummarySection } from "screenapp";
import { type Case, proofsOf } from "./database/cases.ts";
import type { CaseEvent, Decision, Sending } from "./database/events.ts";
import type { Database } from "./database/schema.ts";
import { listZones } from "./database/zones.ts";
import { plainSummary } from "./plain-summary.ts";
import { application } from "./questions.ts";
import { textFor } from "./text/index.ts";

/** A case's answer data, with its documents back in place. */
export async function answersOf(db: Database, found: Case, { answers } = found.sending): Promise<AnswerData> {
  const proofs = await proofsOf(db, found.reference);
  const files = answers.tasks.proof.files
    .flatMap((position) => proofs.get(position) ?? [])
    .map(({ content, name, type }) => new File([Buffer.from(content)], name, { type }));
  return { ...answers, tasks: { ...answers.tasks, proof: { files } } };
}

/** The flow's summary of a case, as on the day that it was sent. A row that differs from `since` has `was`. */
export async function summaryOf(
  db: Database,
  found: Case,
  lang: string,
  since?: Sending,
): Promise<SummarySection[]> {
  const [t, zones, data] = [textFor(lang), await listZones(db), await answersOf(db, found)];
  const options = { lang, since: since && (await answersOf(db, found, since)) };
  const run = await runFlow(application(t, zones, { day: found.sending.day }), data, options);
  // The flow stops at a question that an earlier release did not ask, or at a street that has gone since.
  return run.status === "done" ? run.summary : plainSummary(data, zones, t, options.since);
}

/** The labels of the answers that an amendment changed. A new document may have the old one's name. */
export function changesIn(summary: SummarySection[], { sending, earlier = sending }: Case): string[] {
  const hasNewFiles = String(sending.answers.tasks.proof.files) !== String(earlier.answers.tasks.proof.files);
  return summary
    .flatMap(({ rows }) => rows)
    .filter(({ name, was }) => was !== undefined || (name === "tasks.proof.files" && hasNewFiles))
    .map(({ label }) => label);
}

/** What a caseworker wrote with a decision. Given a summary, comments take their labels in its language. */
export function remarksOn(event: CaseEvent | Decision | undefined, summary: SummarySection[] = []): string[] {
  if (event?.kind === "refused") return [event.reason];
  if (event?.kind !== "returned") return [];
  const rows = summary.flatMap((section) => section.rows);
  return event.comments.map(
    ({ name, label, text }) => `${rows.find((row) => row.name === name)?.label ?? label}\n${text}`,
  );
}
