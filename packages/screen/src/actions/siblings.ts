// A browser keeps one copy of each URL. On Back it may show the newest, with that copy's token, and put the older
// typed values into it. So the journeys that one browser began at one address, its siblings, may be one and the
// same to the visitor, and the server cannot tell. Answers that a sibling has sent are therefore asked about.
import { type Store, StoreUnavailableError } from "screenapp/session";
import type { Press } from "../journey/intent.ts";
import { DAY_MS } from "../journey/time.ts";
import { EncryptedRecord } from "../wire/encrypted-record.ts";
import type { Doubt, Judgement, Submission } from "./judge.ts";
import { Ledger, MOST_RACES, type VersionedLog } from "./ledger.ts";
import { hasEnded, type RunLog } from "./run.ts";

const MEMORY_MS = DAY_MS;
const MOST_SIBLINGS = 20;

type Entry = [journey: string, ranAt: number];

/** A judgement, with the record that it rests on. */
export interface Judged {
  judgement: Judgement;
  ledger: Ledger;
  stored: VersionedLog;
}

/**
 * A plain button is meant to run again in a new journey. So it asks only where Back would look just like
 * the page that was sent: on the first page itself, with something typed into it.
 */
export function mindsSiblings({ isFinal, isRepeatable, isFromFilledStart }: Press): boolean {
  return isFinal || (!isRepeatable && isFromFilledStart === true);
}

/** The journeys that a browser began at one address, and in which it has lately run one action. */
export class Siblings {
  readonly #store: Store;
  readonly #path: string;
  readonly #submission: Submission;
  readonly #list: EncryptedRecord;

  constructor(store: Store, path: string, address: string, submission: Submission) {
    const { browser, action } = submission;
    this.#store = store;
    this.#path = path;
    this.#submission = submission;
    this.#list = new EncryptedRecord(
      store,
      "action",
      JSON.stringify(["siblings", browser, address, path, action]),
    );
  }

  /** What stands against a submission that is new in its own journey, if anything does. */
  async judge(): Promise<Judged | undefined> {
    const { others } = await this.#read();
    const all = await Promise.all(
      others.map(async ([journey]) => {
        const ledger = new Ledger(this.#store, journey, this.#path);
        const stored = await ledger.read();
        const judgement = stored && judgeSibling(stored.log, journey, this.#submission);
        return judgement && { judgement, ledger, stored };
      }),
    );
    return all.findLast((one) => one !== undefined);
  }

  /** Adds the submission's journey. It comes before the action's method, so that no run is missing from the list. */
  async join(): Promise<void> {
    for (let race = 0; race < MOST_RACES; race++) {
      const { others, version } = await this.#read();
      const entries = [...others.slice(1 - MOST_SIBLINGS), [this.#submission.journey, Date.now()]];
      if (await this.#list.write(JSON.stringify(entries), Date.now() + MEMORY_MS, version)) return;
    }
    throw new StoreUnavailableError("The list of a browser's journeys kept changing.");
  }

  async #read(): Promise<{ others: Entry[]; version: string | undefined }> {
    const record = await this.#list.read();
    const entries: Entry[] = JSON.parse(record?.text ?? "[]");
    const others = entries.filter(
      ([journey, ranAt]) => journey !== this.#submission.journey && Date.now() - ranAt < MEMORY_MS,
    );
    return { others, version: record?.version };
  }
}

function judgeSibling(log: RunLog, journey: string, submission: Submission): Judgement | undefined {
  const ask = (why: Doubt["why"]): Doubt => ({ kind: "ask", why, onward: "in this journey" });
  for (const run of log.runs.toReversed()) {
    if (run.action !== submission.action) continue;
    if (!hasEnded(run)) return run.state === "running" ? { kind: "wait", run } : ask("earlierUnknown");
    // People log in and out with the same answers on purpose, many times a day.
    const isLogin = run.users[0] !== run.users[1] && !submission.isFinal;
    if (run.state === "declined" || run.hasLoggedOut || isLogin) continue;
    const agrees = submission.agreesWith(run.reading, journey);
    if (agrees !== false) return ask(agrees ? "alreadySent" : "cannotTell");
  }
  return undefined;
}
