import { type Store, type StoreEntry, StoreUnavailableError, ValueTooLargeError } from "@screenapp/stores";

/** Gives the next value of a key, or nothing to leave it. It runs again after each lost race. */
export type Edit = (current: string | undefined) => { value: string; expiresAt: number } | undefined;

interface Job {
  edit: Edit;
  resolve(): void;
  reject(error: unknown): void;
}

const MOST_ATTEMPTS = 200;

/**
 * Read, change and compare-and-set, without losing a write. Within a process one write to a key is
 * under way at a time, and all the edits that arrive meanwhile share the next one.
 */
export class Editor {
  readonly #store: Store;
  readonly #waiting = new Map<string, Job[]>();

  constructor(store: Store) {
    this.#store = store;
  }

  /** `seen` is what the caller last read; it saves a round trip when nobody has written since. */
  edit(key: string, edit: Edit, seen?: StoreEntry): Promise<void> {
    return new Promise((resolve, reject) => {
      const waiting = this.#waiting.get(key);
      if (waiting) waiting.push({ edit, resolve, reject });
      else void this.#drain(key, { edit, resolve, reject }, seen);
    });
  }

  async #drain(key: string, first: Job, seen: StoreEntry | undefined): Promise<void> {
    const waiting: Job[] = [];
    this.#waiting.set(key, waiting);
    await this.#run(key, [first], seen);
    while (waiting.length > 0) await this.#run(key, waiting.splice(0));
    this.#waiting.delete(key);
  }

  async #run(key: string, jobs: Job[], seen?: StoreEntry): Promise<void> {
    try {
      const failures = await this.#write(key, jobs, seen);
      for (const job of jobs) {
        if (failures.has(job)) job.reject(failures.get(job));
        else job.resolve();
      }
    } catch (error) {
      // Only a refusal is known not to have landed. After any other fault a retry could apply an edit twice.
      if (error instanceof ValueTooLargeError && jobs.length > 1) {
        for (const job of jobs) await this.#run(key, [job]);
      } else {
        for (const job of jobs) job.reject(error);
      }
    }
  }

  async #write(key: string, jobs: Job[], seen: StoreEntry | undefined): Promise<Map<Job, unknown>> {
    for (let attempt = 0; ; attempt++) {
      const entry = attempt === 0 && seen ? seen : await this.#store.read(key);
      const failures = new Map<Job, unknown>();
      let next: ReturnType<Edit>;
      for (const job of jobs) {
        try {
          next = job.edit(next ? next.value : entry?.value) ?? next;
        } catch (error) {
          failures.set(job, error);
        }
      }
      if (!next) return failures;
      const options = { expected: entry?.version, expiresAt: next.expiresAt };
      if (await this.#store.write(key, next.value, options)) return failures;
      await backOff(attempt);
    }
  }
}

/** Waits a random, growing while after a lost race, and throws once there have been too many. */
export async function backOff(attempt: number): Promise<void> {
  if (attempt + 1 >= MOST_ATTEMPTS) {
    throw new StoreUnavailableError(`A write lost ${MOST_ATTEMPTS} races in a row and was not saved.`);
  }
  if (attempt === 0) return;
  await new Promise((resolve) => setTimeout(resolve, Math.random() * Math.min(2 ** attempt, 40)));
}
