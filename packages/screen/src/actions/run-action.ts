import { Detour } from "../journey/detour.ts";
import type { HistoryEntry } from "../journey/history.ts";
import type { Press } from "../journey/intent.ts";
import { Reads } from "../journey/reads.ts";
import { Refusal } from "../journey/refusal.ts";
import type { Target } from "../journey/targets.ts";
import { isTooOld, newToken, writeToken } from "../journey/token.ts";
import type { Exchange } from "../request/exchange.ts";
import type { Reply } from "../request/reply.ts";
import { readQuery } from "../wire/query.ts";
import { Received } from "../wire/received.ts";
import { type Attempt, attemptAfter, attemptOf, tokenAfter } from "./attempt.ts";
import { type Claim, claimOnce } from "./claim.ts";
import { format1Redirect } from "./format-1.ts";
import { Ledger } from "./ledger.ts";
import { LongWork } from "./long-work.ts";
import { repeatRedirect, replyInstead } from "./not-run.ts";
import { beginLongWork, publish, screenLeft } from "./outcomes.ts";
import type { EndedRun } from "./run.ts";
import { watchRequest } from "./watch-request.ts";

/** The guards and the validation. They give the action's method, or a reply in its place. */
type Approach = () => Promise<Reply | (() => Promise<unknown>)>;

/** For a request that is for an action, before any of the app's code can read or change a param. */
export function watchAction(exchange: Exchange): void {
  const { context, journey, keys } = exchange;
  journey.marks.token ??= newToken(keys.seals.secretId);
  journey.remember();
  journey.reads = new Reads();
  watchRequest(context, journey.reads);
}

/** Runs an action once for one intent, on whichever server its repeats arrive. */
export async function runOnce(
  exchange: Exchange,
  target: Target,
  to: HistoryEntry,
  press: Press,
  approach: Approach,
): Promise<Reply> {
  const { journey } = exchange;
  const { store, retries } = exchange.site;
  const { path } = exchange.mount;
  let attempt = attemptOf(exchange, target, to, press);
  if (isTooOld(attempt.token)) {
    journey.marks.token = undefined;
    throw new Refusal(409, "pageTooOld", undefined, screenLeft(exchange));
  }
  const location = attempt.format1 && (await format1Redirect(store, attempt.format1));
  if (location) return repeatRedirect(exchange, attempt, { id: "format1", location }, "later");

  const ledger = new Ledger(store, attempt.token.journey, path);
  for (;;) {
    const claimed = await claimOnce(ledger, attempt.submission, attempt.siblings, retries);
    if (claimed.kind === "claimed") return run(exchange, attempt, claimed.claim, approach);
    if (claimed.kind === "again") attempt = attemptAfter(exchange, attempt, claimed.after);
    else if (claimed.kind === "repeat" && (await wasDeclinedElsewhere(exchange, claimed.run)))
      attempt = attemptAfter(exchange, attempt, claimed.run.id);
    else return replyInstead(exchange, attempt, claimed);
  }
}

/**
 * A draft takes a journey to another browser, where the redirect of a declined run may not open: the
 * visitor would get an empty form on every try. That run changed nothing, so this press is a new one.
 */
async function wasDeclinedElsewhere({ keys }: Exchange, { state, location }: EndedRun): Promise<boolean> {
  const query = state === "declined" ? /\?([^#]+)/.exec(location ?? "")?.[1] : undefined;
  return (
    query !== undefined && (await readQuery(query, new Received(Number.POSITIVE_INFINITY), keys)).isForeign
  );
}

async function run(exchange: Exchange, attempt: Attempt, claim: Claim, approach: Approach): Promise<Reply> {
  const { journey } = exchange;
  const { reporter } = exchange.site;
  const { target, token, sent, submission, doubleClick } = attempt;
  const after = writeToken(tokenAfter(attempt, { run: claim.id, hasSeenAll: false }));
  const started = performance.now();
  let result: unknown;
  let hasReturned = false;
  try {
    // This comes after the claim. A repeat would fail it for the very thing that the first run did,
    // such as taking a user name or emptying a cart.
    const method = await approach();
    if (typeof method !== "function") return method;
    await attempt.siblings?.join();
    exchange.actionKey = attempt.actionKey;
    journey.marks.token = after;
    result = await method();
    hasReturned = true;
  } catch (error) {
    if (exchange.actionKey !== undefined && !(error instanceof Detour))
      reporter.emit({ type: "actionFailed", action: target.name, ms: performance.now() - started });
    throw error;
  } finally {
    if (!hasReturned) {
      journey.marks.token = writeToken(token);
      await claim.free();
    }
  }
  const ended = { target, claim, sent, journey: token.journey, doubleClick, started, user: submission.user };
  return result instanceof LongWork
    ? beginLongWork(exchange, ended, result)
    : publish(exchange, ended, result);
}
