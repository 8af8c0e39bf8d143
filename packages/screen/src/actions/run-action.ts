import { Detour } from "../journey/detour.ts";
import type { HistoryEntry } from "../journey/history.ts";
import type { Press } from "../journey/intent.ts";
import { Reads } from "../journey/reads.ts";
import { Refusal } from "../journey/refusal.ts";
import type { Target } from "../journey/targets.ts";
import {
  isTooOld,
  newToken,
  readToken,
  secretIdOf,
  type Token,
  withAfter,
  writeToken,
} from "../journey/token.ts";
import type { Exchange } from "../request/exchange.ts";
import { plainPage } from "../request/plain-page.ts";
import type { Reply } from "../request/reply.ts";
import { NO_BROWSER, withAlias } from "../wire/browser.ts";
import { digest } from "../wire/digest.ts";
import { type Claim, type Claimed, claimOnce } from "./claim.ts";
import { DoubleClick } from "./double-click.ts";
import { format1Record, format1Redirect, type Identity, isFormat1 } from "./format-1.ts";
import type { Submission } from "./judge.ts";
import { Ledger } from "./ledger.ts";
import { LongWork } from "./long-work.ts";
import { beginLongWork, publish, redirectTo, repeatRedirect } from "./outcomes.ts";
import { Sent } from "./sent.ts";
import { watchRequest } from "./watch-request.ts";

/** The guards and the validation. They give the action's method, or a reply in its place. */
type Approach = () => Promise<Reply | (() => Promise<unknown>)>;

/** A press of an action's button, with all that is worked out before any of the app's code runs. */
interface Attempt {
  target: Target;
  to: HistoryEntry;
  press: Press;
  token: Token;
  sent: Sent;
  actionKey: string;
  submission: Submission;
  format1: Identity | undefined;
  doubleClick: DoubleClick;
}

/** For a request that is for an action, before any of the app's code can read or change a param. */
export function watchAction(exchange: Exchange): void {
  const { context, journey, keys } = exchange;
  journey.marks.token ??= newToken(keys.seals.secretId);
  journey.remember();
  journey.reads = new Reads();
  watchRequest(context, journey.reads);
}

/** Runs an action once for one intent. Every repeat, on any server, gets the first run's redirect. */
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
  const attempt = attemptOf(exchange, target, to, press);
  if (isTooOld(attempt.token)) {
    journey.marks.token = undefined;
    throw new Refusal(
      409,
      "pageTooOld",
      undefined,
      journey.incomingHistory.at(-1) ?? { name: "main", title: "" },
    );
  }
  const location = attempt.format1 && (await format1Redirect(store, attempt.format1));
  if (location) return redirectTo(exchange, location);

  const claimed = await claimOnce(
    new Ledger(store, attempt.token.journey, path),
    attempt.submission,
    retries,
  );
  return claimed.kind === "claimed"
    ? run(exchange, attempt, claimed.claim, approach)
    : replyInstead(exchange, attempt, claimed);
}

function attemptOf(exchange: Exchange, target: Target, to: HistoryEntry, press: Press): Attempt {
  const { context, journey, address, keys, language, login, sessionParam } = exchange;
  const { store } = exchange.site;
  const { path } = exchange.mount;
  const arrived = journey.remember();
  const token = readToken(arrived.marks.token ?? "");
  const secretId = secretIdOf(token);
  const hmac = (text: string): string => keys.seals.hmac(secretId, text);
  const sent = new Sent(arrived, {
    isLanguage: (name) => language.isPickedBy(name),
    typedIn: language.typedIn,
    hmac,
  });

  const after = token.after.get(shortName(target));
  const { values, files, hasPrivate } = sent.carriedBy(press);
  const format1: Identity | undefined =
    secretId === undefined && !after
      ? [token.journey, path, target.name, login.user ?? null, values, files]
      : undefined;
  const facts = JSON.stringify([token.journey, after, path, target.name, values, files]);
  const actionKey =
    format1 && isFormat1(token.journey)
      ? format1Record(store, format1).id
      : digest("action key", hasPrivate ? hmac(facts) : facts).toString("hex");

  const submission: Submission = {
    action: target.name,
    key: actionKey.slice(0, 20),
    after,
    isFinal: press.isFinal,
    browser: withAlias(keys.browser.id, token.alias),
    user: login.user,
    agreesWith: (reading) => sent.agreesWith(reading),
  };
  const doubleClick = new DoubleClick(context, address, sessionParam);
  return { target, to, press, token, sent, actionKey, submission, format1, doubleClick };
}

async function run(exchange: Exchange, attempt: Attempt, claim: Claim, approach: Approach): Promise<Reply> {
  const { journey } = exchange;
  const { reporter } = exchange.site;
  const { target, token, sent, submission, doubleClick } = attempt;
  const after = writeToken(withAfter(token, shortName(target), { run: claim.id, hasSeenAll: false }));
  const started = performance.now();
  let result: unknown;
  let hasReturned = false;
  try {
    // This comes after the claim. A repeat would fail it for the very thing that the first run did,
    // such as taking a user name or emptying a cart.
    const method = await approach();
    if (typeof method !== "function") return method;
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
  const ended = { target, claim, sent, doubleClick, started, user: submission.user };
  return result instanceof LongWork
    ? beginLongWork(exchange, ended, result)
    : publish(exchange, ended, result);
}

/** The reply to a submission that does not run. */
async function replyInstead(
  exchange: Exchange,
  attempt: Attempt,
  claimed: Exclude<Claimed, { kind: "claimed" }>,
): Promise<Reply> {
  const { context, journey, keys, login } = exchange;
  const { reporter } = exchange.site;
  const { target, to, press, token, doubleClick } = attempt;
  reporter.emit({ type: "actionRepeated", action: target.name, asked: claimed.kind === "ask" });
  if (claimed.kind === "repeat") {
    // Whoever has logged in again since must not be shown "logged out", and left logged in.
    if (claimed.run.hasLoggedOut && login.user !== undefined) await login.logOut();
    doubleClick.take(claimed.run.cookies, keys.browser.id !== NO_BROWSER);
    return repeatRedirect(exchange, claimed.run.location, claimed.differs);
  }
  if (claimed.kind === "stillRunning") throw new Refusal(409, "stillRunning");
  context.status(409);
  if (claimed.kind === "unknown") return plainPage(exchange, { title: "problem", message: "outcomeUnknown" });

  journey.restore();
  const { marks } = journey;
  if (claimed.seen === undefined) {
    // Another person's journey goes on as their own, and leaves the first one's drafts alone.
    marks.token = undefined;
    marks.drafts = undefined;
  } else {
    const seen = withAfter(token, shortName(target), { run: claimed.seen, hasSeenAll: true });
    marks.token = writeToken({ ...seen, renewed: token.renewed });
  }
  const title = claimed.why === "alreadySent" ? "alreadySentTitle" : "problem";
  return plainPage(exchange, { title, message: claimed.why, button: { to, title: "sendAsNew", press } });
}

function shortName({ name }: Target): string {
  return digest("action", name).toString("base64url", 0, 3);
}
