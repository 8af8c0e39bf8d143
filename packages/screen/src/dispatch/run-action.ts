import type { Context } from "hono";
import type { Store } from "screenapp/session";
import { type Claim, type Claimed, claimOnce } from "../actions/claim.ts";
import { DoubleClick } from "../actions/double-click.ts";
import { format1Record, format1Redirect, type Identity, isFormat1 } from "../actions/format-1.ts";
import type { Submission } from "../actions/judge.ts";
import { Ledger } from "../actions/ledger.ts";
import { LongWork } from "../actions/long-work.ts";
import { Sent } from "../actions/sent.ts";
import { watchRequest } from "../actions/watch-request.ts";
import type { Reporter } from "../events/reporter.ts";
import { Detour } from "../journey/detour.ts";
import type { HistoryEntry } from "../journey/history.ts";
import type { Press } from "../journey/intent.ts";
import type { Journey } from "../journey/journey.ts";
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
import type { Login } from "../login/login.ts";
import type { Language } from "../page/language.ts";
import { NO_BROWSER, withAlias } from "../wire/browser.ts";
import { digest } from "../wire/digest.ts";
import type { Keys } from "../wire/query.ts";
import type { RetryQueue } from "../wire/retry-queue.ts";
import type { SessionParam } from "../wire/session-param.ts";
import type { Outcomes } from "./outcomes.ts";
import type { PlainPages } from "./plain-pages.ts";
import type { Reply } from "./respond.ts";

interface Needs {
  context: Context;
  path: string;
  address(): string;
  store: Store;
  retries: RetryQueue;
  reporter: Reporter;
  keys: Keys;
  journey: Journey;
  language: Language;
  login: Login;
  sessionParam: SessionParam;
  plainPages: PlainPages;
  outcomes: Outcomes;
}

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

/** Runs an action once for one intent. Every repeat, on any server, gets the first run's redirect. */
export class ActionRunner {
  readonly #needs: Needs;
  #key: string | undefined;

  constructor(needs: Needs) {
    this.#needs = needs;
  }

  /** The key of the action that is running. */
  get key(): string | undefined {
    return this.#key;
  }

  /** Set once an action's method has returned. */
  get returned(): Outcomes["returned"] {
    return this.#needs.outcomes.returned;
  }

  /** For a request that is for an action, before any of the app's code can read or change a param. */
  watch(): void {
    const { context, journey, keys } = this.#needs;
    journey.marks.token ??= newToken(keys.seals.secretId);
    journey.remember();
    journey.reads = new Reads();
    watchRequest(context, journey.reads);
  }

  async once(target: Target, to: HistoryEntry, press: Press, approach: Approach): Promise<Reply> {
    const { journey, store, retries, path, outcomes } = this.#needs;
    const attempt = this.#attemptOf(target, to, press);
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
    if (location) return outcomes.redirect(location);

    const claimed = await claimOnce(
      new Ledger(store, attempt.token.journey, path),
      attempt.submission,
      retries,
    );
    return claimed.kind === "claimed"
      ? this.#run(attempt, claimed.claim, approach)
      : this.#answer(attempt, claimed);
  }

  #attemptOf(target: Target, to: HistoryEntry, press: Press): Attempt {
    const { context, journey, store, path, address, keys, language, login, sessionParam } = this.#needs;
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
    const doubleClick = new DoubleClick(context, address(), sessionParam);
    return { target, to, press, token, sent, actionKey, submission, format1, doubleClick };
  }

  async #run(attempt: Attempt, claim: Claim, approach: Approach): Promise<Reply> {
    const { journey, reporter, outcomes } = this.#needs;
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
      this.#key = attempt.actionKey;
      journey.marks.token = after;
      result = await method();
      hasReturned = true;
    } catch (error) {
      if (this.#key !== undefined && !(error instanceof Detour))
        reporter.emit({ type: "actionFailed", action: target.name, ms: performance.now() - started });
      throw error;
    } finally {
      if (!hasReturned) {
        journey.marks.token = writeToken(token);
        await claim.free();
      }
    }
    const run = { target, claim, sent, doubleClick, started, user: submission.user };
    return result instanceof LongWork ? outcomes.begin(run, result) : outcomes.publish(run, result);
  }

  /** The reply to a submission that does not run. */
  async #answer(attempt: Attempt, claimed: Exclude<Claimed, { kind: "claimed" }>): Promise<Reply> {
    const { context, journey, keys, login, reporter, plainPages, outcomes } = this.#needs;
    const { target, to, press, token, doubleClick } = attempt;
    reporter.emit({ type: "actionRepeated", action: target.name, asked: claimed.kind === "ask" });
    if (claimed.kind === "repeat") {
      // Whoever has logged in again since must not be shown "logged out", and left logged in.
      if (claimed.run.hasLoggedOut && login.user !== undefined) await login.logOut();
      doubleClick.take(claimed.run.cookies, keys.browser.id !== NO_BROWSER);
      return outcomes.repeat(claimed.run.location, claimed.differs);
    }
    if (claimed.kind === "stillRunning") throw new Refusal(409, "stillRunning");
    context.status(409);
    if (claimed.kind === "unknown") return plainPages.draw({ title: "problem", message: "outcomeUnknown" });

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
    return plainPages.draw({ title, message: claimed.why, button: { to, title: "sendAsNew", press } });
  }
}

function shortName({ name }: Target): string {
  return digest("action", name).toString("base64url", 0, 3);
}
