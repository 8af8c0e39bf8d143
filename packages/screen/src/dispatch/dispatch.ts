import { type Awaitable, andThen, attempt } from "@screenapp/html/internal";
import { showProgress } from "../actions/progress-page.ts";
import { watchAction } from "../actions/run-action.ts";
import { openDraft } from "../drafts/drafts.ts";
import type { HistoryEntry } from "../journey/history.ts";
import type { Intent, Move } from "../journey/intent.ts";
import { Refusal } from "../journey/refusal.ts";
import { attemptLogin } from "../login/attempt.ts";
import { markIfDownload, pageBeforeDownload } from "../login/download.ts";
import { demandLogin, refuseLogin, showLogin } from "../login/screen.ts";
import type { Exchange } from "../request/exchange.ts";
import { OwnRedirect, type Reply } from "../request/reply.ts";
import { entryFor, hasUsers } from "../request/screens.ts";
import { CookiesWithheld } from "../request/session.ts";
import { isFromPerson } from "../wire/body.ts";
import type { Notice } from "../wire/notices.ts";
import { isPostFromElsewhere, restsOnOrigin } from "../wire/origin.ts";
import { isWayBack } from "../wire/way-back.ts";
import { route } from "./router.ts";

/** Acts on what a request is for. */
export function dispatch(exchange: Exchange): Awaitable<Reply> {
  const { site, context, gate, journey, moves } = exchange;
  const { intent, instead, fault } = exchange.arrival;
  const loading = site.loadMessages();
  if (loading) return loading.then(() => dispatch(exchange));
  if (fault)
    return andThen(isOwnForm(exchange, fault.error) ? gate.open() : undefined, () => {
      throw fault.error;
    });
  if (instead !== undefined) return new OwnRedirect(instead);

  const { to } = intent.kind === "logIn" ? intent.next : intent;
  if (to && site.targets.byName.get(to.name)?.kind === "action") watchAction(exchange);
  else if (site.hasLaxCookie && intent.kind !== "logIn" && isPostFromElsewhere(context, site.reading))
    exchange.session.withhold();
  return attempt(
    () => andThen(gate.open(), () => act(exchange)),
    (error) => {
      if (!(error instanceof CookiesWithheld)) throw error;
      journey.restore();
      return new OwnRedirect(moves.onward(to ?? { name: "main", title: "" }));
    },
  );
}

/** The rest of `dispatch`, once the visitor's address has been let in. */
function act(exchange: Exchange): Awaitable<Reply> {
  const { site, context } = exchange;
  const { intent, loss } = exchange.arrival;
  // Over plain HTTP a logout cannot clear the browser's cache, but it does change the cookies.
  if (hasUsers(site) && exchange.login.user !== undefined && restsOnOrigin(context))
    context.header("Vary", "Cookie", { append: true });
  if (loss && !needsNoAnswers(exchange, intent))
    return screenAfterLoss(exchange, intent).then((next) => {
      throw new Refusal(400, loss, undefined, next);
    });
  if (intent.kind === "watch") return showProgress(exchange, intent.ticket);
  return intent.kind === "logIn" ? logIn(exchange, intent) : take(exchange, intent, false);
}

async function logIn(
  exchange: Exchange,
  { user, password, next }: Intent & { kind: "logIn" },
): Promise<Reply> {
  const failure = await attemptLogin(exchange, user, password);
  return failure
    ? refuseLogin(exchange, failure, user)
    : markIfDownload(exchange, await take(exchange, next, true));
}

function take(exchange: Exchange, move: Move, hasLoggedIn: boolean): Awaitable<Reply> {
  if (move.kind === "resume") return resume(exchange, move, hasLoggedIn);
  const { gate, notices, language, arrival } = exchange;
  return andThen(move.to ?? entryFor(exchange, "main"), (to) => {
    const beforeDownload = pageBeforeDownload(exchange, to.name);
    if (beforeDownload) return beforeDownload;
    return andThen(arrival.notices.length > 0 ? storedNotice(exchange) : undefined, (stored) => {
      const notice = stored ?? arrival.notice;
      if (arrival.isForeign) notices.flash.push(language.locale.say("linkOfAnotherBrowser"));
      if (to.name === "login" && gate.hooks.checkAuthUser) return showLogin(exchange, notice);
      return route(exchange, { move, to, errors: notice && new Map(notice.errors), hasLoggedIn });
    });
  });
}

async function resume(
  exchange: Exchange,
  move: Move & { kind: "resume" },
  hasLoggedIn: boolean,
): Promise<Reply> {
  const { gate, login, language, notices } = exchange;
  const { user, screen, takeUp } = await openDraft(exchange, move.ticket);
  if (user !== undefined && user !== login.user) {
    if (login.user === undefined && gate.hooks.checkAuthUser) return demandLogin(exchange, move, undefined);
    throw new Refusal(403, "draftOfAnother");
  }
  const { isOutdated } = await takeUp();
  language.pickAgain();
  if (isOutdated) notices.flash.push(language.locale.say("newerDraft"));
  return take(exchange, { kind: "follow", to: screen }, hasLoggedIn);
}

/** A page shows without its flash when the store is down: it may be the receipt of an action that has run. */
async function storedNotice({ site, context, arrival, notices }: Exchange): Promise<Notice | undefined> {
  let notice: Notice | undefined;
  try {
    for (const ticket of arrival.notices)
      notice = (await notices.receive(ticket, context.req.method === "HEAD")) ?? notice;
  } catch (error) {
    site.reporter.error("reading a notice", error);
  }
  return notice;
}

/** Whether a request that could not be read is a person's, from the app's own page. Its refusal then gets the app's frame. */
function isOwnForm({ context, site }: Exchange, error: unknown): boolean {
  if (!(error instanceof Refusal) || error.status === 403 || error.status === 405) return false;
  return isFromPerson(context) && !isWayBack(context) && !isPostFromElsewhere(context, site.reading);
}

/** A button that takes nothing along, such as Log out, is none the worse for answers that have expired. */
function needsNoAnswers({ journey }: Exchange, intent: Intent): boolean {
  if (intent.kind !== "press") return false;
  const { carry, own } = intent.press;
  return carry === false && own.every((name) => journey.params.has(name));
}

/** Where to go on to once some answers are lost. An action is not run on what is left. */
async function screenAfterLoss(exchange: Exchange, intent: Intent): Promise<HistoryEntry> {
  const to = intent.kind === "logIn" ? undefined : intent.to;
  if (to && exchange.site.targets.isRecorded(to.name)) return to;
  return exchange.journey.incomingHistory.at(-1) ?? entryFor(exchange, "main");
}
