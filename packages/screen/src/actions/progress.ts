import { setTimeout as sleep } from "node:timers/promises";
import { type Store, StoreUnavailableError } from "screenapp/session";
import { ACTION_MEMORY_MS } from "../journey/token.ts";
import { EncryptedRecord, newTicket } from "../wire/encrypted-record.ts";
import type { RetryQueue } from "../wire/retry-queue.ts";
import { SILENCE_MS, startHeartbeat, Watch } from "./heartbeat.ts";
import type { ReportProgress } from "./long-work.ts";

const REPORT_MS = 500;

/** Where some long work stands. After a failure, `location` leads back to the answers. */
export type Progress = { title: string; scope: string } & (
  | { state: "working" | "silent"; done: number; total: number; at: number }
  | { state: "ended" | "failed"; location: string }
);

/** Keeps the record from which any server can draw the progress page of one piece of work. */
export class ProgressWriter {
  readonly ticket = newTicket();
  readonly #stored: EncryptedRecord;
  readonly #retries: RetryQueue;
  #progress: Progress;
  #stopHeartbeat: (() => Promise<unknown>) | undefined;

  constructor(store: Store, retries: RetryQueue, title: string, scope: string) {
    this.#stored = new EncryptedRecord(store, "progress", this.ticket);
    this.#retries = retries;
    this.#progress = { title, scope, state: "working", done: 0, total: 0, at: 0 };
  }

  readonly report: ReportProgress = (done, total) => {
    if (!Number.isFinite(done) || !Number.isFinite(total))
      throw new TypeError(
        `report() takes how much is done and the total, as numbers, not ${done} and ${total}.`,
      );
    if (this.#progress.state === "working")
      this.#progress = { ...this.#progress, done: Math.max(0, Math.min(done, total)), total };
  };

  async start(): Promise<void> {
    await this.#retries.ensure("recording the start of long work", () => this.#write());
    this.#stopHeartbeat = startHeartbeat(() => this.#write(), REPORT_MS);
  }

  async end(state: "ended" | "failed", location: string): Promise<void> {
    const { title, scope } = this.#progress;
    this.#progress = { title, scope, state, location };
    await this.#stopHeartbeat?.();
    await this.#retries.ensure("recording the end of long work", () => this.#write());
  }

  async #write(): Promise<void> {
    for (let race = 0; race < 5; race++) {
      const version = (await this.#stored.read())?.version;
      const text = JSON.stringify({ ...this.#progress, at: Date.now() });
      if (await this.#stored.write(text, Date.now() + ACTION_MEMORY_MS, version)) return;
    }
    throw new StoreUnavailableError("The record of some long work kept changing.");
  }
}

/** The writer's clock only raises a doubt. Work is `silent` once this server has itself watched it stand still. */
export async function readProgress(store: Store, ticket: string): Promise<Progress | undefined> {
  const stored = new EncryptedRecord(store, "progress", ticket);
  const watch = new Watch();
  for (let first: number | undefined; ; await sleep(REPORT_MS / 2)) {
    const { text, version } = (await stored.read()) ?? {};
    const progress: Progress | undefined = text === undefined ? undefined : JSON.parse(text);
    if (progress?.state !== "working") return progress;
    first ??= progress.at;
    if (progress.at !== first || Math.abs(Date.now() - first) < SILENCE_MS) return progress;
    if (watch.isSilent(String(first)))
      await stored.write(
        JSON.stringify({ ...progress, state: "silent" }),
        Date.now() + ACTION_MEMORY_MS,
        version,
      );
  }
}
