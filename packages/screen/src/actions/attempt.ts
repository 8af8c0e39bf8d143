import type { HistoryEntry } from "../journey/history.ts";
import type { Press } from "../journey/intent.ts";
import type { Target } from "../journey/targets.ts";
import { type After, readToken, secretIdOf, type Token, withAfter } from "../journey/token.ts";
import type { Exchange } from "../request/exchange.ts";
import { NO_BROWSER, withAlias } from "../wire/browser.ts";
import { digest } from "../wire/digest.ts";
import { NO_HMAC } from "../wire/sealer.ts";
import { DoubleClick } from "./double-click.ts";
import { format1Record, type Identity, isFormat1 } from "./format-1.ts";
import type { Submission } from "./judge.ts";
import { Sent } from "./sent.ts";
import { mindsSiblings, Siblings } from "./siblings.ts";

/** A press of an action's button, as it arrived. */
interface Pressed {
  target: Target;
  to: HistoryEntry;
  press: Press;
  sent: Sent;
  doubleClick: DoubleClick;
  timing: Pick<Submission, "arrivedAt" | "awaited">;
}

/** A press, with all that is worked out from it before any of the app's code runs. */
export interface Attempt extends Pressed {
  token: Token;
  /** Absent if it needs a secret that is gone. Such an attempt never runs. */
  actionKey: string | undefined;
  submission: Submission;
  siblings: Siblings | undefined;
  format1: Identity | undefined;
}

export function attemptOf(exchange: Exchange, target: Target, to: HistoryEntry, press: Press): Attempt {
  const { context, journey, address, keys, language, sessionParam } = exchange;
  const arrived = journey.remember();
  const sent = new Sent(arrived, {
    isLanguage: (name) => language.isPickedBy(name),
    typedIn: language.typedIn,
    seals: keys.seals,
  });
  const doubleClick = new DoubleClick(context, address, sessionParam);
  const timing = { arrivedAt: Date.now(), awaited: new Set<string>() };
  const pressed = { target, to, press, sent, doubleClick, timing };
  return withToken(exchange, pressed, readToken(arrived.marks.token ?? ""));
}

/** The same press from a page that has seen every run up to `run`. That gives it a new `actionKey`. */
export function attemptAfter(exchange: Exchange, attempt: Attempt, run: string): Attempt {
  return withToken(exchange, attempt, tokenAfter(attempt, { run, hasSeenAll: true }));
}

export function tokenAfter({ token, target }: Attempt, after: After): Token {
  return withAfter(token, shortName(target), after);
}

function withToken(exchange: Exchange, pressed: Pressed, token: Token): Attempt {
  const { keys, login } = exchange;
  const { store } = exchange.site;
  const { path } = exchange.mount;
  const { target, press, sent, timing } = pressed;
  const { journey, address, alias } = token;
  const secretId = secretIdOf(journey);
  const after = token.after.get(shortName(target));
  const { values, files, hasPrivate } = sent.carriedBy(press);

  const format1: Identity | undefined =
    secretId === undefined && !after
      ? [journey, path, target.name, login.user ?? null, values, files]
      : undefined;
  const hmac = hasPrivate ? keys.seals.hmacFor(secretId) : NO_HMAC;
  const facts = JSON.stringify([journey, after, path, target.name, values, files]);
  const actionKey =
    format1 && isFormat1(journey)
      ? format1Record(store, format1).id
      : hmac && digest("action key", hmac.of(facts)).toString("hex");

  const submission: Submission = {
    ...timing,
    action: target.name,
    journey,
    key: actionKey?.slice(0, 20),
    after,
    isFinal: press.isFinal,
    isRepeatable: press.isRepeatable,
    browser: withAlias(keys.browser.id, alias),
    user: login.user,
    agreesWith: (reading, ofJourney) => sent.agreesWith(reading, ofJourney),
  };
  // Browsers that send no cookie all look like one, and would be asked about each other's answers.
  const hasSiblings = address !== undefined && mindsSiblings(press) && keys.browser.id !== NO_BROWSER;
  const siblings = hasSiblings ? new Siblings(store, path, address, submission) : undefined;
  return { ...pressed, token, actionKey, submission, siblings, format1 };
}

function shortName({ name }: Target): string {
  return digest("action", name).toString("base64url", 0, 3);
}
