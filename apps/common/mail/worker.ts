import type { Kysely } from "kysely";
import { type MailRow, queuesIn } from "./queue.ts";
import { outboxSender, type Send, smtpSender } from "./senders.ts";

const POLL_MS = 5000;
/** How long a mail is left to the worker that claimed it. If that one has died, another then takes over. */
const LEASE_MS = 5 * 60_000;
const LONGEST_WAIT_MS = 60 * 60_000;

const fromNow = (ms: number): string => new Date(Date.now() + ms).toISOString();

export interface MailSettings {
  /** Without it, mail is written to the folder `outbox`. */
  smtpUrl?: string | undefined;
  outbox: string;
  mailFrom: string;
  /** Hears of mail that could not be sent. */
  log(message: string): void;
}

/** Sends the queued mail. Every server runs one, and a mail goes to whichever claims it first. */
export class MailWorker<Tables = unknown> {
  readonly #db: Kysely<Record<string, MailRow>>;
  readonly #table: string;
  readonly #settings: MailSettings;
  readonly #send: Send;
  readonly #timer: NodeJS.Timeout;
  #current: Promise<void> = Promise.resolve();
  #next: Promise<void> | undefined;
  #isStopped = false;

  constructor(db: Kysely<Tables>, table: string, settings: MailSettings) {
    this.#db = queuesIn(db);
    this.#table = table;
    this.#settings = settings;
    this.#send = settings.smtpUrl ? smtpSender(settings.smtpUrl) : outboxSender(settings.outbox);
    this.#timer = setInterval(() => this.wake(), POLL_MS).unref();
  }

  /** Sends whatever is due, after the round that is under way. It never rejects. */
  wake(): Promise<void> {
    this.#next ??= this.#current.then(() => {
      this.#next = undefined;
      this.#current = this.#round().catch((error) => this.#settings.log(`The mail queue failed: ${error}`));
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
    while (!this.#isStopped) {
      const due = this.#db.selectFrom(this.#table).selectAll().where("due_at", "<=", fromNow(0));
      const mail = await due.orderBy("due_at").limit(1).executeTakeFirst();
      if (!mail) return;
      if (!(await this.#claim(mail))) continue;
      const result = await this.#deliver(mail);
      await this.#db.updateTable(this.#table).set(result).where("reference", "=", mail.reference).execute();
    }
  }

  /** Of workers that have read the same row, the update finds it unchanged for only one. */
  async #claim({ reference, attempts }: MailRow): Promise<boolean> {
    const { numUpdatedRows } = await this.#db
      .updateTable(this.#table)
      .set({ attempts: attempts + 1, due_at: fromNow(LEASE_MS) })
      .where("reference", "=", reference)
      .where("attempts", "=", attempts)
      .executeTakeFirst();
    return numUpdatedRows === 1n;
  }

  async #deliver(mail: MailRow): Promise<Partial<MailRow>> {
    const { reference, subject, body, attempts } = mail;
    const { mailFrom: from, log } = this.#settings;
    try {
      // Given apart, a name is encoded as a name, whatever it holds.
      const to = { name: mail.to_name, address: mail.to_address };
      await this.#send(reference, { from, to, subject, text: body });
      return { due_at: null, sent_at: fromNow(0), last_error: null };
    } catch (error) {
      const {
        message,
        command,
        responseCode = 0,
      } = error as Error & { command?: string; responseCode?: number };
      // Only "no such mailbox" is final. Other refusals, such as a wrong login, pass once someone mends them.
      const isFinal = command === "RCPT TO" && responseCode >= 500 && /\b5\.1\.[1-3]\b/.test(message);
      const due_at = isFinal ? null : fromNow(Math.min(10_000 * 2 ** attempts, LONGEST_WAIT_MS));
      log(`The mail for ${reference} was not sent (${message}). Next try: ${due_at ?? "none"}.`);
      return { due_at, last_error: message };
    }
  }
}
