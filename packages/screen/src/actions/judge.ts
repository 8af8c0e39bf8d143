import type { After } from "../journey/token.ts";
import { PROGRESS_QUERY } from "../wire/shared-names.ts";
import { type EndedRun, hasEnded, type Reading, type Run, type RunLog } from "./run.ts";

/** A repeat that comes within this time of a run's end is the second half of a double click. */
const DOUBLE_CLICK_MS = 2000;

/** A press of an action's button, as far as it matters for telling a repeat. */
export interface Submission {
  readonly action: string;
  readonly journey: string;
  /** The start of its `actionKey`. It has none if that needs a secret which is gone. */
  readonly key: string | undefined;
  readonly after: After | undefined;
  readonly isFinal: boolean;
  readonly isRepeatable: boolean;
  readonly browser: string;
  readonly user: string | undefined;
  readonly arrivedAt: number;
  /** The ids of the runs that it has had to wait for. */
  readonly awaited: Set<string>;
  /** Nothing if that cannot be told. `journey` is the one that the run belongs to. */
  agreesWith(reading: Reading, journey: string): boolean | undefined;
}

/** Only the visitor can say whether the action should run. */
export interface Doubt {
  kind: "ask";
  why: "alreadySent" | "earlierUnknown" | "cannotTell";
  /** Where the submission stands if they send it as new. */
  onward: { after: string } | "in this journey" | "in a new journey";
}

/** It gets the redirect of `run`. Only a `final` button can repeat a run with other answers. */
export interface Repeat {
  kind: "repeat";
  run: EndedRun;
  as: "double click" | "later" | "other answers";
}

export type Judgement =
  | { kind: "new"; key: string }
  /** It is meant to run once more, and so comes after the latest run. */
  | { kind: "again"; after: string }
  | { kind: "wait"; run: Run & { beat: number } }
  | Repeat
  /** The same submission began a run that never ended. */
  | { kind: "unknown" }
  | Doubt;

/** What a submission gets. It runs none of the app's code. */
export function judge(log: RunLog, submission: Submission): Judgement {
  const { action, journey, key, isFinal, isRepeatable } = submission;
  const runs = log.runs.filter((run) => run.action === action);
  // Until a run ends, nobody knows what it will read.
  const running = runs.find(({ state }) => state === "running");
  if (running && !hasEnded(running)) return { kind: "wait", run: running };

  const latest = runs.at(-1);
  const ask = (why: Doubt["why"], run?: Run): Doubt => ({
    kind: "ask",
    why,
    onward: !latest || (run && !isOwn(run, submission)) ? "in a new journey" : { after: latest.id },
  });
  const agrees = (run: Run): boolean | undefined =>
    run.key === key || (hasEnded(run) && submission.agreesWith(run.reading, journey));
  const repeat = (run: EndedRun): Judgement => ({
    kind: "repeat",
    run,
    as: !agrees(run) ? "other answers" : isDoubleClick(run, submission) ? "double click" : "later",
  });

  const success = runs.findLast(({ state }) => state === "succeeded");
  if (isFinal && success && hasEnded(success))
    return isOwn(success, submission) ? repeat(success) : ask("alreadySent", success);

  const behind = runsBehind(runs, submission.after);
  const open = runs.filter(({ id }) => !behind.has(id));
  const repeated = open.findLast(agrees);
  if (repeated && !hasEnded(repeated))
    return isOwn(repeated, submission) ? { kind: "unknown" } : ask("alreadySent", repeated);
  if (repeated && isOwn(repeated, submission) && stillStands(repeated, runs)) {
    // A run of release 0.2 has no time, so nothing says that this is not a double click.
    if (!isRepeatable || repeated.endedAt === undefined || isDoubleClick(repeated, submission))
      return repeat(repeated);
  }
  const wasSent = repeated !== undefined || (key !== undefined && log.forgotten.includes(key));
  if (wasSent && !isRepeatable) return ask("alreadySent", repeated);

  // A try that threw is on no record, and the provider would not know it under another key.
  if (key === undefined || open.some((run) => agrees(run) === undefined))
    return { kind: "ask", why: "cannotTell", onward: "in a new journey" };
  const silent = open.findLast(({ state }) => state === "silent");
  if (silent) return ask("earlierUnknown", silent);
  return wasSent && latest ? { kind: "again", after: latest.id } : { kind: "new", key };
}

/** Whether no run has followed this one. A declined try changed nothing, so the success before it still stands. */
function stillStands(run: Run, runs: readonly Run[]): boolean {
  const later = runs.slice(runs.indexOf(run) + 1);
  return later.every(({ state }) => state === "declined" && run.state === "succeeded");
}

function isDoubleClick({ id, endedAt, location }: EndedRun, { awaited, arrivedAt }: Submission): boolean {
  // Until long work has ended, its run leads to the progress page.
  if (location?.includes(PROGRESS_QUERY)) return true;
  if (endedAt === undefined) return awaited.has(id);
  // An end far in the future that was not waited for comes from another server's clock, and proves nothing.
  const since = arrivedAt - endedAt;
  return since <= DOUBLE_CLICK_MS && (since >= -DOUBLE_CLICK_MS || awaited.has(id));
}

/** A guest's run belongs to whoever logs in on that browser, unless the run itself logged someone in. */
function isOwn({ browser, users }: Run, submission: Submission): boolean {
  const isGuests = users.every((user) => user === null);
  return browser === submission.browser && (isGuests || users.includes(submission.user ?? null));
}

/** The runs whose redirects a page descends from. */
function runsBehind(runs: readonly Run[], after: After | undefined): Set<string> {
  const behind = new Set<string>();
  let next = after;
  for (const run of runs.toReversed()) {
    const isNext = run.id === next?.run;
    if (isNext && next?.hasSeenAll) {
      for (const { id } of runs.slice(0, runs.indexOf(run) + 1)) behind.add(id);
      break;
    }
    if (!isNext) continue;
    behind.add(run.id);
    next = run.after;
  }
  return behind;
}
