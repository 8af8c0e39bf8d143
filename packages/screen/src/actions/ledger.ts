import { type Store, StoreUnavailableError } from "screenapp/session";
import { ACTION_MEMORY_MS } from "../journey/token.ts";
import { Locker } from "../wire/locker.ts";
import { type Book, hasEnded, type Run } from "./run.ts";

const RUNS_OF_AN_ACTION = 10;
const MOST_FORGOTTEN = 200;
const MOST_RACES = 20;
const FENCE_MS = 10 * 60_000;

export interface Edition {
  book: Book;
  version: string | undefined;
}

/** The one record that holds a journey's runs. Every change to it is a compare-and-set. */
export class Ledger {
  readonly #locker: Locker;

  constructor(store: Store, journey: string, path: string) {
    this.#locker = new Locker(store, "action", JSON.stringify(["ledger", journey, path]));
  }

  /** Nothing if the record is damaged. */
  async read(): Promise<Edition | undefined> {
    const record = await this.#locker.read();
    if (!record) return { book: { runs: [], forgotten: [] }, version: undefined };
    return record.text === undefined ? undefined : { book: JSON.parse(record.text), version: record.version };
  }

  write({ book, version }: Edition): Promise<boolean> {
    const isEmpty = book.runs.length === 0 && book.forgotten.length === 0;
    // An expiry in the past removes the record, and only if nobody has written since.
    const lifetime = !isEmpty ? ACTION_MEMORY_MS : book.isFenced ? FENCE_MS : -ACTION_MEMORY_MS;
    return this.#locker.write(JSON.stringify(book), Date.now() + lifetime, version);
  }

  /** `change` gives nothing to leave the record as it is. */
  async update(change: (book: Book) => Book | undefined): Promise<void> {
    for (let race = 0; race < MOST_RACES; race++) {
      const edition = await this.read();
      const book = edition && change(edition.book);
      if (!edition || !book || (await this.write({ book, version: edition.version }))) return;
    }
    throw new StoreUnavailableError("The record of a journey's actions kept changing.");
  }
}

/** The book with a run in it, in place of an earlier state of that run. An action's last success always stays. */
export function withRun(book: Book, run: Run): Book {
  const isKnown = book.runs.some(({ id }) => id === run.id);
  const runs = isKnown ? book.runs.map((old) => (old.id === run.id ? run : old)) : [...book.runs, run];
  if (!hasEnded(run)) return { ...book, runs };

  const siblings = runs.filter(({ action }) => action === run.action);
  const success = siblings.findLast(({ state }) => state === "succeeded");
  const old = siblings
    .slice(0, -RUNS_OF_AN_ACTION)
    .filter((one) => one !== success && one.state !== "running");
  return {
    ...book,
    runs: runs.filter((one) => !old.includes(one)),
    forgotten: [...book.forgotten, ...old.map(({ key }) => key)].slice(-MOST_FORGOTTEN),
  };
}
