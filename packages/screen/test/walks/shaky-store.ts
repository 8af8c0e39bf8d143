import { type Store, type StoreEntry, StoreUnavailableError } from "screenapp/session";

/**
 * `refusal` fails one call, and `outage` all from then on. `lost reply` does the work and fails.
 * `stall` fails as a time-out does, and the work is done some calls later.
 */
export const TROUBLES = ["refusal", "outage", "lost reply", "stall"] as const;

export interface Trouble {
  kind: (typeof TROUBLES)[number];
  /** How many calls go well first. */
  after: number;
  /** How many calls overtake one that stalls. */
  delay: number;
}

/** A store in memory that fails when it is told to. */
export class ShakyStore implements Store {
  readonly #records = new Map<string, StoreEntry>();
  #versions = 0;
  #trouble: Trouble | undefined;
  #stalled: { key: string; delay: number; work(): unknown }[] = [];
  /** Whether a call has failed since `expect`. */
  hasFailed = false;

  expect(trouble: Trouble | undefined): void {
    this.#trouble = trouble && { ...trouble };
    this.hasFailed = false;
  }

  /** Ends the trouble. A session's stalled write lands now, so that who is logged in is settled. */
  recover(): void {
    this.#trouble = undefined;
    this.#land(({ key }) => key.startsWith("session:"));
  }

  async read(key: string) {
    return this.#call(key, () => this.#records.get(key));
  }

  async write(key: string, value: string, { expected, expiresAt }: Parameters<Store["write"]>[2]) {
    return this.#call(key, () => {
      if (this.#records.get(key)?.version !== expected) return false;
      if (expiresAt <= Date.now()) this.#records.delete(key);
      else this.#records.set(key, { value, version: String(++this.#versions) });
      return true;
    });
  }

  async delete(key: string) {
    this.#call(key, () => this.#records.delete(key));
  }

  #call<Result>(key: string, work: () => Result): Result {
    if (this.#stalled.length > 0) this.#land((call) => call.delay-- === 0);
    const trouble = this.#trouble;
    if (!trouble || trouble.after-- > 0) return work();

    this.hasFailed = true;
    if (trouble.kind !== "outage") this.#trouble = undefined;
    if (trouble.kind === "lost reply") work();
    if (trouble.kind === "stall") this.#stalled.push({ key, delay: trouble.delay, work });
    throw new StoreUnavailableError(`A planned ${trouble.kind}.`);
  }

  #land(isDue: (call: { key: string; delay: number }) => boolean): void {
    this.#stalled = this.#stalled.filter((call) => {
      if (!isDue(call)) return true;
      call.work();
      return false;
    });
  }
}
