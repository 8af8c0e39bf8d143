import type { ReadRecord } from "../journey/reads.ts";
import type { After } from "../journey/token.ts";

/** What a run has read, and a hash of the values that it found. */
export interface Reading {
  record: ReadRecord;
  hash: string;
  /** A value was private, so the hash needs the app's secret. */
  isDisguised: boolean;
  /** Which secret that was. Release 0.2 did not say, and used the one that the journey began with. */
  secretId?: string | undefined;
}

/** How a run ended. */
export interface Outcome {
  state: "succeeded" | "declined";
  reading: Reading;
  /** When it ended. Release 0.2 did not say. */
  endedAt?: number | undefined;
  /** Absent if the method returned no redirect. */
  location: string | undefined;
  /** Who was logged in before the run and after it. */
  users: (string | null)[];
  /** It called `logout()`, which a repeat does again. */
  hasLoggedOut: boolean;
  /** The cookies that it set, encrypted for the client that sent it. */
  cookies: string | undefined;
}

/** One run of an action. A `silent` one stopped showing signs of life before it ended. */
export type Run = {
  id: string;
  action: string;
  /** The start of its `actionKey`. */
  key: string;
  after: After | undefined;
  browser: string;
  users: (string | null)[];
} & ({ state: "running" | "silent"; beat: number } | Outcome);

export type EndedRun = Run & Outcome;

/** The runs of one journey, the oldest first. */
export interface RunLog {
  runs: Run[];
  /** The keys of runs that have made way for newer ones. */
  forgotten: string[];
  /** A claim that timed out may still be on its way to the store, so the record must outlast it. */
  isFenced?: boolean;
}

export function hasEnded(run: Run): run is EndedRun {
  return run.state === "succeeded" || run.state === "declined";
}
