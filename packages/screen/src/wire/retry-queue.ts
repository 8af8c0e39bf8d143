import { setTimeout as sleep } from "node:timers/promises";
import { inBackground } from "../events/idle.ts";
import type { Reporter } from "../events/reporter.ts";

const MOST_TASKS = 1000;
const PATIENCE_MS = 5 * 60_000;
const LONGEST_PAUSE_MS = 2000;

interface Task {
  what: string;
  work(): Promise<unknown>;
  since: number;
}

/** Writes that a visitor must not wait for or hear of, tried again until the store is back. Each must bear repeating. */
export class RetryQueue {
  readonly #reporter: Reporter;
  readonly #tasks = new Set<Task>();
  #round: Promise<void> | undefined;
  #isWorking = false;

  constructor(reporter: Reporter) {
    this.#reporter = reporter;
  }

  /** Tries now, and never throws. */
  async ensure(what: string, work: () => Promise<unknown>): Promise<void> {
    try {
      await work();
    } catch (error) {
      this.#reporter.error(what, error);
      this.add(what, work);
    }
  }

  add(what: string, work: () => Promise<unknown>): void {
    if (this.#tasks.size >= MOST_TASKS) {
      this.#reporter.error(what, new Error(`${MOST_TASKS} writes are waiting for the store already.`));
      return;
    }
    this.#tasks.add({ what, work, since: performance.now() });
    if (!this.#isWorking) inBackground(this.#work());
  }

  /** Tries all that waits, for a request that may depend on it. */
  catchUp(): Promise<void> | undefined {
    if (this.#tasks.size === 0) return undefined;
    this.#round ??= Promise.all([...this.#tasks].map((task) => this.#try(task))).then(() => {
      this.#round = undefined;
    });
    return this.#round;
  }

  async #work(): Promise<void> {
    this.#isWorking = true;
    for (let pause = 20; this.#tasks.size > 0; pause = Math.min(pause * 2, LONGEST_PAUSE_MS)) {
      await sleep(pause, undefined, { ref: false });
      await this.catchUp();
    }
    this.#isWorking = false;
  }

  async #try(task: Task): Promise<void> {
    try {
      await task.work();
    } catch (error) {
      if (performance.now() - task.since < PATIENCE_MS) return;
      this.#reporter.error(`the last try at ${task.what}`, error);
    }
    this.#tasks.delete(task);
  }
}
