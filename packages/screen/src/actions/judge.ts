import type { After } from "../journey/token.ts";
import { type EndedRun, hasEnded, type Reading, type Run, type RunLog } from "./run.ts";

/** A press of an action's button, as far as it matters for telling a repeat. */
export interface Submission {
  readonly action: string;
  readonly key: string;
  readonly after: After | undefined;
  readonly isFinal: boolean;
  readonly browser: string;
  readonly user: string | undefined;
  agreesWith(reading: Reading): boolean;
}

export type Judgement =
  | { kind: "new" }
  | { kind: "wait"; run: Run & { beat: number } }
  | { kind: "repeat"; run: EndedRun; differs: boolean }
  /** The same submission began a run that never ended. */
  | { kind: "unknown" }
  /** Only the visitor can say. If they send it as new, it comes after the run `seen`, or else starts a new journey. */
  | { kind: "ask"; why: "alreadySent" | "earlierUnknown"; seen: string | undefined };

/** What a submission gets. It runs none of the app's code. */
export function judge(log: RunLog, submission: Submission): Judgement {
  const runs = log.runs.filter(({ action }) => action === submission.action);
  // Until a run ends, nobody knows what it will read.
  const running = runs.find(({ state }) => state === "running");
  if (running && !hasEnded(running)) return { kind: "wait", run: running };

  const ask = (why: "alreadySent" | "earlierUnknown", run?: Run): Judgement => ({
    kind: "ask",
    why,
    seen: run && !isOwn(run, submission) ? undefined : runs.at(-1)?.id,
  });
  const agrees = (run: Run): boolean =>
    run.key === submission.key || (hasEnded(run) && submission.agreesWith(run.reading));

  const success = runs.findLast(({ state }) => state === "succeeded");
  if (submission.isFinal && success && hasEnded(success))
    return isOwn(success, submission)
      ? { kind: "repeat", run: success, differs: !agrees(success) }
      : ask("alreadySent", success);

  const behind = runsBehind(runs, submission.after);
  const open = runs.filter(({ id }) => !behind.has(id));
  const repeated = open.findLast(agrees);
  if (repeated) {
    if (!isOwn(repeated, submission)) return ask("alreadySent", repeated);
    if (!hasEnded(repeated)) return { kind: "unknown" };
    const later = runs.slice(runs.indexOf(repeated) + 1);
    // A declined try changed nothing, so the success before it still stands.
    const isLatest = later.every(({ state }) => state === "declined" && repeated.state === "succeeded");
    return isLatest ? { kind: "repeat", run: repeated, differs: false } : ask("alreadySent");
  }
  if (log.forgotten.includes(submission.key)) return ask("alreadySent");
  const silent = open.findLast(({ state }) => state === "silent");
  return silent ? ask("earlierUnknown", silent) : { kind: "new" };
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
