import { setTimeout as sleep } from "node:timers/promises";
import { ACTION_MEMORY_MS } from "../journey/token.ts";
import type { Locker } from "../wire/locker.ts";

const HEARTBEAT_MS = 2000;
/** A run that has given no sign of life for this long is taken to have died. */
const SILENCE_MS = 10_000;
/** How long a repeat waits for a run that is alive. */
const PATIENCE_MS = 30_000;

type State<Outcome> = { running: number } | { outcome: Outcome } | { unknown: true };

export type Claimed<Outcome> =
  { claim: Claim<Outcome> } | { outcome: Outcome } | "outcomeUnknown" | "stillRunning";

/** Claims an action's key, or waits for whoever has. Nothing ever takes over a claim, so nothing runs twice. */
export async function claimOnce<Outcome>(locker: Locker): Promise<Claimed<Outcome>> {
  const started = Date.now();
  for (let pause = 5, isFree = true; Date.now() - started < PATIENCE_MS; pause = Math.min(pause * 2, 250)) {
    if (isFree && (await write(locker, { running: Date.now() }))) return { claim: new Claim(locker) };

    const record = await locker.read();
    isFree = record === undefined;
    if (record) {
      const state: State<Outcome> = record.text === undefined ? { unknown: true } : JSON.parse(record.text);
      if ("outcome" in state) return state;
      if ("unknown" in state || Date.now() - state.running > SILENCE_MS) return "outcomeUnknown";
    }
    await sleep(pause);
  }
  return "stillRunning";
}

/** The right to run an action. It shows signs of life until it is finished or freed. */
export class Claim<Outcome> {
  readonly #locker: Locker;
  readonly #heart: NodeJS.Timeout;
  #beat: Promise<void> | undefined;

  constructor(locker: Locker) {
    this.#locker = locker;
    this.#heart = setInterval(() => {
      // A missed beat only makes a repeat give up sooner.
      this.#beat ??= this.#replace({ running: Date.now() })
        .catch(() => {})
        .finally(() => {
          this.#beat = undefined;
        });
    }, HEARTBEAT_MS).unref();
  }

  /** Without an outcome, a repeat is told that it is unknown. */
  async finish(outcome: Outcome | undefined): Promise<void> {
    await this.#stop(() => this.#replace(outcome === undefined ? { unknown: true } : { outcome }));
  }

  async free(): Promise<void> {
    await this.#stop(() => this.#locker.delete());
  }

  /** The action has had its effect or its error, which a failing store must not hide. The key stays claimed. */
  async #stop(lastStep: () => Promise<void>): Promise<void> {
    clearInterval(this.#heart);
    await this.#beat;
    await lastStep().catch((error) =>
      console.error("screenapp: could not record the end of an action:", error),
    );
  }

  async #replace(state: State<Outcome>): Promise<void> {
    // Only a heartbeat that timed out and landed late can come between the read and the write.
    for (let tries = 0; tries < 3; tries++) {
      if (await write(this.#locker, state, (await this.#locker.read())?.version)) return;
    }
    throw new Error("The action's record kept changing.");
  }
}

function write(locker: Locker, state: State<unknown>, expected?: string): Promise<boolean> {
  return locker.write(JSON.stringify(state), Date.now() + ACTION_MEMORY_MS, expected);
}
