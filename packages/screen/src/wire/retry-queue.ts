import { setTimeout as sleep } from "node:timers/promises";
import { inBackground } from "../events/idle.ts";
import type { Reporter } from "../events/reporter.ts";

const MOST_TASKS = 1000;
const MOST_BYTES = 32 * 2 ** 20;
const PATIENCE_MS = 5 * 60_000;
const LONGEST_PAUSE_MS = 2000;

interface Task {
  what: string;
  work(): Promise<unknown>;
  since: number;
  bytes: number;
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

  /** Tries now, and never throws. `bytes` is how much the work holds on to, if that can be much. */
  async ensure(what: string, work: () => Promise<unknown>, bytes = 0): Promise<void> {
    try {
      await work();
    } catch (error) {
      this.#reporter.error(what, error);
      this.add(what, work, bytes);
    }
  }

  add(what: string, work: () => Promise<unknown>, bytes = 0): void {
    const held = [...this.#tasks].reduce((sum, task) => sum + task.bytes, bytes);
    if (this.#tasks.size >= MOST_TASKS || (bytes > 0 && held > MOST_BYTES)) {
      this.#reporter.error(what, new Error(`${this.#tasks.size} writes are waiting for the store already.`));
      return;
    }
    this.#tasks.add({ what, work, since: performance.now(), bytes });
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
