// The two things that can happen to a case. Each stores its event and its mail in one transaction.
import { randomBytes, randomInt } from "node:crypto";
import { type AnswerData, runFlow } from "screenapp";
import { queueMail } from "../common/mail/queue.ts";
import type { MailWorker } from "../common/mail/worker.ts";
import { remarksOn, summaryOf } from "./case-file.ts";
import { type Case, findCase } from "./database/cases.ts";
import { addEvent, type Decision, type StoredAnswers } from "./database/events.ts";
import { type Database, MAIL, type Tables } from "./database/schema.ts";
import { storeApplication } from "./database/store-application.ts";
import { listZones } from "./database/zones.ts";
import { mailTo, paragraphsOf } from "./letters.ts";
import { readProof } from "./proof.ts";
import { type Application, application } from "./questions.ts";
import { textFor } from "./text/index.ts";

export interface Services {
  db: Database;
  mail: Pick<MailWorker, "wake">;
  /** Where residents reach the app, for links in mail. */
  publicUrl: string;
}

interface Submission {
  data: AnswerData;
  /** The same for every repeat of this submission. */
  key: string;
  lang: string;
  /** The caller of the API. */
  by?: string | undefined;
  /** The returned case that it amends, with the version that the resident opened. */
  amends?: Case | undefined;
  /** The reference of the permit that it renews. */
  renews?: string | undefined;
}

// No vowels, so that it spells nothing, and no two characters that look alike.
const ALPHABET = "34679CDFHJKMNPRTVWXY";

function newIdentity() {
  const group = (): string => Array.from({ length: 4 }, () => ALPHABET[randomInt(ALPHABET.length)]).join("");
  return { reference: `PP-${group()}-${group()}`, receipt_key: randomBytes(16).toString("hex") };
}

/** Thrown to roll an amendment back. */
const MOVED_ON = new Error("The case has a later event.");

/** Files an application once for each key. It gives nothing for an amendment of a case that has moved on. */
export async function send(
  { db, mail, publicUrl }: Services,
  { day, zone, name, born, address, email, phone, starts, vehicles, proofs }: Application,
  { data, key, lang, by, amends, renews }: Submission,
): Promise<Case | undefined> {
  if (amends && amends.history[amends.version - 1]?.kind !== "returned") return undefined;
  const { reference, receipt_key } = amends ?? newIdentity();
  const number = (amends?.version ?? 0) + 1;
  const row = {
    ...{ reference, receipt_key, action_key: key, received_at: new Date().toISOString(), renews, lang },
    ...{ zone, name, born, street: address.line1, postcode: address.postcode ?? "", email, starts },
    phone: phone ?? null,
    status: "sent" as const,
  };
  const documents = await Promise.all(proofs.map(readProof));
  const { summary } = await runFlow(application(textFor(lang), await listZones(db), { day }), data, { lang });

  const failure = await db
    .transaction()
    .execute(async (tx) => {
      const files = await storeApplication(tx, row, vehicles, documents);
      const answers: StoredAnswers = { ...data, tasks: { ...(data.tasks as object), proof: { files } } };
      if (!(await addEvent(tx, { reference, number, action_key: key }, { kind: "sent", answers, day, by })))
        throw MOVED_ON;
      await queueMail<Tables>(tx, MAIL, mailTo(row, number, paragraphsOf(summary), publicUrl));
    })
    .catch((error: unknown) => error);
  void mail.wake();

  // A repeat fails on the key's unique column, and then finds what the first try filed.
  const events = db.selectFrom("permit_events").select("reference");
  const filed = await events.where("action_key", "=", key).executeTakeFirst();
  if (!filed && failure !== MOVED_ON) throw failure;
  return filed && findCase(db, "reference", filed.reference);
}

/** Decides the version of a case that the caseworker read. False if the case has moved on since. */
export async function decide(
  { db, mail, publicUrl }: Services,
  found: Case,
  decision: Decision,
  { version, key }: { version: number; key: string },
): Promise<boolean> {
  if (found.status !== "sent" || found.version !== version) return false;
  const { reference } = found;
  const [number, status] = [version + 1, decision.kind];
  const remarks = remarksOn(decision, await summaryOf(db, found, found.lang));

  const isFirst = await db.transaction().execute(async (tx) => {
    if (!(await addEvent(tx, { reference, number, action_key: key }, decision))) return false;
    await tx.updateTable("permit_applications").set({ status }).where("reference", "=", reference).execute();
    await queueMail<Tables>(tx, MAIL, mailTo({ ...found, status }, number, remarks, publicUrl));
    return true;
  });
  void mail.wake();
  return isFirst;
}
