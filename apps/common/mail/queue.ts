import type { Kysely } from "kysely";

/** A plain-text mail to one person. */
export interface Mail {
  /** Unique in its queue, and safe as a file's name. */
  reference: string;
  to: { name: string; address: string };
  subject: string;
  text: string;
}

/** A row of a queue. Each app has a table of its own for one, which its migrations make. */
export interface MailRow {
  reference: string;
  to_name: string;
  to_address: string;
  subject: string;
  body: string;
  attempts: number;
  /** Null once it has been sent or refused for good. */
  due_at: string | null;
  sent_at: string | null;
  last_error: string | null;
}

/** An app's database, with the names as SQL has them, whichever plugins the app uses. */
export const queuesIn = <Tables>(db: Kysely<Tables>): Kysely<Record<string, MailRow>> =>
  db.withoutPlugins() as unknown as Kysely<Record<string, MailRow>>;

/** Call it in the transaction that stores what the mail is about, so that there is never one without the other. */
export async function queueMail<Tables>(tx: Kysely<Tables>, table: string, mail: Mail): Promise<void> {
  const { reference, to, subject, text } = mail;
  const row = { reference, to_name: to.name, to_address: to.address, subject, body: text };
  await queuesIn(tx)
    .insertInto(table)
    .values({ ...row, attempts: 0, due_at: new Date().toISOString() })
    .execute();
}

/** How a queued mail stands, in words for the staff. */
export async function mailStatus<Tables>(
  db: Kysely<Tables>,
  table: string,
  reference: string,
): Promise<string> {
  const mails = queuesIn(db).selectFrom(table).selectAll();
  const mail = await mails.where("reference", "=", reference).executeTakeFirstOrThrow();
  if (mail.sent_at) return "Sent";
  if (!mail.due_at) return `Refused: ${mail.last_error}`;
  return mail.last_error ? `Will be tried again: ${mail.last_error}` : "Queued";
}
