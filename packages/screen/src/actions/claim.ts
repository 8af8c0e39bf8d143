import { randomBytes } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import type { RetryQueue } from "../wire/retry-queue.ts";
import { startHeartbeat, Watch } from "./heartbeat.ts";
import { type Judgement, judge, type Submission } from "./judge.ts";
import { type Ledger, withRun } from "./ledger.ts";
import { hasEnded, type Outcome, type Run, type RunLog } from "./run.ts";
import type { Siblings } from "./siblings.ts";

/** How long a submission waits for a run that is alive. */
const PATIENCE_MS = 30_000;

export type Claimed =
  Exclude<Judgement, { kind: "new" | "wait" }> | { kind: "claimed"; claim: Claim } | { kind: "stillRunning" };

/** Judges a submission, and claims a run for it if it is new. Nothing ever takes over a claim, so nothing runs twice. */
export async function claimOnce(
  ledger: Ledger,
  submission: Submission,
  siblings: Siblings | undefined,
  retries: RetryQueue,
): Promise<Claimed> {
  await retries.catchUp();
  const started = performance.now();
  const watch = new Watch();
  for (let pause = 5; ; pause = Math.min(pause * 2, 250)) {
    // A busy process can sleep past the limit, and the run may have ended meanwhile.
    const isLastLook = performance.now() - started >= PATIENCE_MS;
    const stored = await ledger.read();
    if (!stored) return { kind: "unknown" };
    const own = { judgement: judge(stored.log, submission), ledger, stored };
    const judged = (own.judgement.kind === "new" && (await siblings?.judge())) || own;
    const { judgement } = judged;
    const { log, version } = judged.stored;
    if (judgement.kind === "new") {
      const claim = new Claim(ledger, submission, judgement.key, retries);
      if (await claim.record(log, version)) return { kind: "claimed", claim };
    } else if (judgement.kind === "wait") {
      const { run } = judgement;
      submission.awaited.add(run.id);
      if (watch.isSilent(`${run.id} ${run.beat}`))
        await judged.ledger.write({ log: withRun(log, { ...run, state: "silent" }), version });
      else if (!isLastLook) await sleep(pause);
    } else return judgement;
    if (isLastLook) return { kind: "stillRunning" };
  }
}

/** The right to one run. Its id is its owner's alone, so it can be taken back whenever its write lands. */
export class Claim {
  readonly id = randomBytes(6).toString("base64url");
  readonly #ledger: Ledger;
  readonly #retries: RetryQueue;
  readonly #run: Omit<Run, "state">;
  #stopHeartbeat: (() => Promise<unknown>) | undefined;
  /** The latest word on the run. A write that was put off must not undo a later one. */
  #change: (log: RunLog) => RunLog | undefined = () => undefined;

  constructor(
    ledger: Ledger,
    { action, after, browser, user }: Submission,
    key: string,
    retries: RetryQueue,
  ) {
    this.#ledger = ledger;
    this.#retries = retries;
    this.#run = { id: this.id, action, key, after, browser, users: [user ?? null] };
  }

  async record(log: RunLog, version: string | undefined): Promise<boolean> {
    let beat = 0;
    const alive = (current: RunLog): RunLog =>
      withRun(current, { ...this.#run, state: "running", beat: beat++ });
    try {
      if (!(await this.#ledger.write({ log: alive(log), version }))) return false;
    } catch (error) {
      // The write may yet land. Any write after it makes it fail, or takes it back.
      const takeBack = (current: RunLog): RunLog => ({ ...this.#without(current), isFenced: true });
      this.#retries.add("taking back a claim", () => this.#ledger.update(takeBack));
      throw error;
    }
    const isOpen = (current: RunLog): boolean =>
      current.runs.some((run) => run.id === this.id && !hasEnded(run));
    this.#stopHeartbeat = startHeartbeat(() =>
      this.#ledger.update((current) => (isOpen(current) ? alive(current) : undefined)),
    );
    return true;
  }

  finish(outcome: Outcome): Promise<void> {
    return this.#end("recording the end of an action", (log) => withRun(log, { ...this.#run, ...outcome }));
  }

  /** As if it had never been claimed. */
  free(): Promise<void> {
    return this.#end("freeing a claim", (log) => this.#without(log));
  }

  /** The action has had its effect or its error, which a failing store must not hide. */
  async #end(what: string, change: (log: RunLog) => RunLog): Promise<void> {
    this.#change = change;
    void this.#stopHeartbeat?.();
    await this.#retries.ensure(what, () => this.#ledger.update((log) => this.#change(log)));
  }

  #without(log: RunLog): RunLog {
    return { ...log, runs: log.runs.filter(({ id }) => id !== this.id) };
  }
}
