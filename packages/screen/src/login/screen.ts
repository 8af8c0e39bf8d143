import type { HistoryEntry } from "../journey/history.ts";
import type { Move } from "../journey/intent.ts";
import type { Exchange } from "../request/exchange.ts";
import { isPass } from "../request/gate.ts";
import { OwnRedirect, type Reply } from "../request/reply.ts";
import { arrive, showScreen } from "../request/screens.ts";
import { writeWaiting } from "../wire/intent.ts";
import { recentLogout } from "../wire/logout.ts";
import type { LoginForm, Notice } from "../wire/notices.ts";
import { CONTROLS } from "../wire/shared-names.ts";
import { LONGEST_CREDENTIAL, type LoginFailure, withNewNonce } from "./attempt.ts";
import { repeatedLogout } from "./repeated-logout.ts";

/** Asks for a login, and holds on to a move until then. `from` is the screen that the visitor was on. */
export async function demandLogin(
  exchange: Exchange,
  waiting: Move,
  from: HistoryEntry | undefined,
): Promise<Reply> {
  const { context, gate, login, language, notices } = exchange;
  const repeated = await repeatedLogout(exchange, waiting);
  if (repeated) return repeated;

  const hasEnded = (await login.hasExpired()) || (from && (await gate.needsLogin(from.name)));
  const logout = login.hasLoggedOut ? "new" : recentLogout(context);
  if (logout === "new" || (logout && hasEnded)) {
    // The app may have said so in its own words.
    if (notices.flash.length === 0) notices.flash.push(language.locale.say("loggedOut"));
  } else notices.flash.push(language.locale.say(hasEnded ? "loginExpired" : "loginNeeded"));
  return show(exchange, { next: writeWaiting(waiting), user: undefined, status: 401 }, new Map());
}

/** Shows the login screen again, with the reason why an attempt failed. */
export function refuseLogin(exchange: Exchange, failure: LoginFailure, user: string): Promise<Reply> {
  const { context, language, arrival, site } = exchange;
  const { locale } = language;
  site.reporter.emit({ type: "loginRefused", reason: failure.reason });
  const control = failure.reason === "blank" ? CONTROLS[failure.missing] : CONTROLS.user;
  const form = { next: arrival.loginForm.next ?? "", user: user.slice(0, LONGEST_CREDENTIAL) };
  if (failure.reason !== "locked") {
    const message = locale.say(failure.reason === "blank" ? "loginBlank" : "loginWrong");
    return show(exchange, { ...form, status: 401 }, new Map([[control, message]]));
  }
  const when = new Intl.RelativeTimeFormat(locale.lang).format(Math.ceil(failure.seconds / 60), "minute");
  context.header("Retry-After", String(failure.seconds));
  return show(exchange, { ...form, status: 429 }, new Map([[control, locale.say("loginLocked", { when })]]));
}

/** For a request that names the login screen itself, as the redirect to it does. */
export function showLogin(exchange: Exchange, notice: Notice | undefined): Promise<Reply> {
  const { req } = exchange.context;
  const { user, next = "" } = exchange.arrival.loginForm;
  // Anyone can get a notice that holds an action, so a link to it from elsewhere must not queue that action.
  const isTrusted = req.method !== "POST" && req.header("sec-fetch-site") === "same-origin";
  const form = (isTrusted ? notice?.login : undefined) ?? { user, next, status: 401 };
  return show(exchange, form, new Map(notice?.errors));
}

async function show(
  exchange: Exchange,
  login: LoginForm,
  errors: ReadonlyMap<string, string>,
): Promise<Reply> {
  const { context, gate, language, moves } = exchange;
  const entry = { name: "login", title: language.locale.say("logIn") };
  // Back to a posted page is an error page in Chromium if it had a 401, and in Firefox if it had a 429.
  // So a browser is sent on to a GET, which also keeps a reload from counting as another attempt.
  if (context.req.method === "POST" && context.req.header("sec-fetch-mode") === "navigate")
    return new OwnRedirect(moves.onward(entry, { errors, login }));

  context.status(login.status);
  exchange.beginPage({ errors, login: { user: login.user, next: withNewNonce(login.next) } });
  arrive(exchange, entry);
  const pass = await gate.admit(entry);
  return isPass(pass) ? showScreen(exchange, pass, "loginScreen", entry) : (pass as Response);
}
