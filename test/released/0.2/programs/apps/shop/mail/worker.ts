import type { Database, Tables } from "../data/tables.ts";
import type { Send } from "./senders.ts";

type Mail = Tables["shopMail"];

const POLL_MS = 5000;
/** How long a mail is left to the worker that claimed it. If that one has died, another then takes over. */
const LEASE_MS = 5 * 60_000;
const LONGEST_WAIT_MS = 60 * 60_000;

const fromNow = (ms: number): string => new Date(Date.now() + ms).toISOString();

interface Parts {
  db: Database;
  send: Send;
  from: string;
  log(message: string): void;
}

/** Sends the queued mail. Every server runs one, and a mail goes to whichever claims it first. */
export class MailWorker {
  readonly #parts: Parts;
  readonly #timer = setInterval(() => this.wake(), POLL_MS).unref();
  #current: Promise<void> = Promise.resolve();
  #next: Promise<void> | undefined;
  #isStopped = false;

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  /** Sends whatever is due, after the round that is under way. It never rejects. */
  wake(): Promise<void> {
    this.#next ??= this.#current.then(() => {
      this.#next = undefined;
      this.#current = this.#round().catch((error) => this.#parts.log(`The mail queue failed: ${error}`));
      return this.#current;
    });
    return this.#next;
  }

  async stop(): Promise<void> {
    this.#isStopped = true;
    clearInterval(this.#timer);
    await this.#current;
  }

  async #round(): Promise<void> {
    const { db } = this.#parts;
    while (!this.#isStopped) {
      const due = db.selectFrom("shopMail").selectAll().where("dueAt", "<=", fromNow(0));
      const mail = await due.orderBy("dueAt").limit(1).executeTakeFirst();
      if (!mail) return;
      if (!(await this.#claim(mail))) continue;
      const result = await this.#deliver(mail);
      await db.updateTable("shopMail").set(result).where("reference", "=", mail.reference).execute();
    }
  }

  /** Of workers that have read the same row, the update finds it unchanged for only one. */
  async #claim({ reference, attempts }: Mail): Promise<boolean> {
    const { numUpdatedRows } = await this.#parts.db
      .updateTable("shopMail")
      .set({ attempts: attempts + 1, dueAt: fromNow(LEASE_MS) })
      .where("reference", "=", reference)
      .where("attempts", "=", attempts)
      .executeTakeFirst();
    return numUpdatedRows === 1n;
  }

  async #deliver({ reference, toName, toAddress, subject, body, attempts }: Mail): Promise<Partial<Mail>> {
    const { send, from, log } = this.#parts;
    try {
      // Given apart, a name is encoded as a name, whatever it holds.
      await send(reference, { from, to: { name: toName, address: toAddress }, subject, text: body });
      return { dueAt: null, sentAt: fromNow(0), lastError: null };
    } catch (error) {
      const {
        message,
        command,
        responseCode = 0,
      } = error as Error & { command?: string; responseCode?: number };
      // Only "no such mailbox" is final. Other refusals, such as a wrong login, pass once someone mends them.
      const isFinal = command === "RCPT TO" && responseCode >= 500 && /\b5\.1\.[1-3]\b/.test(message);
      const dueAt = isFinal ? null : fromNow(Math.min(10_000 * 2 ** attempts, LONGEST_WAIT_MS));
      log(`The mail for ${reference} was not sent (${message}). Next try: ${dueAt ?? "none"}.`);
      return { dueAt, lastError: message };
    }
  }
}

/** How an order's confirmation stands, for the staff. */
export async function mailStatus(db: Database, reference: string): Promise<string> {
  const mail = await db
    .selectFrom("shopMail")
    .selectAll()
    .where("reference", "=", reference)
    .executeTakeFirstOrThrow();
  if (mail.sentAt) return "Sent";
  if (!mail.dueAt) return `Refused: ${mail.lastError}`;
  return mail.lastError ? `Will be tried again: ${mail.lastError}` : "Queued";
}
