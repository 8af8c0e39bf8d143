import { StoreUnavailableError } from "./store.ts";

/** Shorter than the 5 seconds that a request waits by default, so that no command is sent after it has given up. */
export const TIMEOUT_MS = 4000;

/** How long after the time-out a server has to stop a statement, before its connection is cut. */
export const GRACE_MS = 2000;

/** Node fires a timer at once if its delay is longer than this. */
export const LONGEST_TIMER = 2 ** 31 - 1;

/** Tells work that its caller has given up. Node 20 makes the signal when it is first read, which is slow. */
export type Deadline = Pick<AbortController, "signal">;

/** Gives up on `work` after the time-out, and tells it so through the signal. */
export function inTime<T>(backEnd: string, work: (deadline: Deadline) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => {
      const error = new StoreUnavailableError(`${backEnd} did not answer within ${TIMEOUT_MS} ms.`);
      reject(error);
      controller.abort(error);
    }, TIMEOUT_MS);
    const stop = (): void => clearTimeout(timer);
    const working = work(controller);
    working.then(stop, stop);
    working.then(resolve, reject);
  });
}

/** Lets a few tasks run at once. A driver's own queue would keep a task after its caller gave up. */
export class Semaphore {
  #free: number;
  readonly #waiting = new Set<() => void>();

  constructor(width: number) {
    this.#free = width;
  }

  async run<T>(signal: AbortSignal, task: () => Promise<T>): Promise<T> {
    signal.throwIfAborted();
    if (this.#free > 0) this.#free -= 1;
    else await this.#turn(signal);
    try {
      return await task();
    } finally {
      const [next] = this.#waiting;
      if (next) next();
      else this.#free += 1;
    }
  }

  #turn(signal: AbortSignal): Promise<void> {
    return new Promise((resolve, reject) => {
      const enter = (): void => {
        this.#waiting.delete(enter);
        resolve();
      };
      this.#waiting.add(enter);
      signal.addEventListener("abort", () => this.#waiting.delete(enter) && reject(signal.reason));
    });
  }
}
