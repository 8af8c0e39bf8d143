import { type Store, StoreUnavailableError } from "screenapp/session";
import { ACTION_MEMORY_MS } from "../journey/token.ts";
import { EncryptedRecord } from "../wire/encrypted-record.ts";
import { hasEnded, type Run, type RunLog } from "./run.ts";

const RUNS_OF_AN_ACTION = 10;
const MOST_FORGOTTEN = 200;
export const MOST_RACES = 20;
const FENCE_MS = 10 * 60_000;

export interface VersionedLog {
  log: RunLog;
  version: string | undefined;
}

/** The one record that holds a journey's runs. Every change to it is a compare-and-set. */
export class Ledger {
  readonly #stored: EncryptedRecord;

  constructor(store: Store, journey: string, path: string) {
    this.#stored = new EncryptedRecord(store, "action", JSON.stringify(["ledger", journey, path]));
  }

  /** Nothing if the record is damaged. */
  async read(): Promise<VersionedLog | undefined> {
    const record = await this.#stored.read();
    if (!record) return { log: { runs: [], forgotten: [] }, version: undefined };
    return record.text === undefined ? undefined : { log: JSON.parse(record.text), version: record.version };
  }

  write({ log, version }: VersionedLog): Promise<boolean> {
    const isEmpty = log.runs.length === 0 && log.forgotten.length === 0;
    // An expiry in the past removes the record, and only if nobody has written since.
    const lifetime = !isEmpty ? ACTION_MEMORY_MS : log.isFenced ? FENCE_MS : -ACTION_MEMORY_MS;
    return this.#stored.write(JSON.stringify(log), Date.now() + lifetime, version);
  }

  /** `change` gives nothing to leave the record as it is. */
  async update(change: (log: RunLog) => RunLog | undefined): Promise<void> {
    for (let race = 0; race < MOST_RACES; race++) {
      const current = await this.read();
      const log = current && change(current.log);
      if (!current || !log || (await this.write({ log, version: current.version }))) return;
    }
    throw new StoreUnavailableError("The record of a journey's actions kept changing.");
  }
}

/** The log with a run in it, in place of an earlier state of that run. An action's last success always stays. */
export function withRun(log: RunLog, run: Run): RunLog {
  const isKnown = log.runs.some(({ id }) => id === run.id);
  const runs = isKnown ? log.runs.map((old) => (old.id === run.id ? run : old)) : [...log.runs, run];
  if (!hasEnded(run)) return { ...log, runs };

  const siblings = runs.filter(({ action }) => action === run.action);
  const success = siblings.findLast(({ state }) => state === "succeeded");
  const old = siblings
    .slice(0, -RUNS_OF_AN_ACTION)
    .filter((one) => one !== success && one.state !== "running");
  return {
    ...log,
    runs: runs.filter((one) => !old.includes(one)),
    forgotten: [...log.forgotten, ...old.map(({ key }) => key)].slice(-MOST_FORGOTTEN),
  };
}
