import type { Context } from "hono";
import type { Drafts } from "../drafts/drafts.ts";
import type { Reporter } from "../events/reporter.ts";
import type { HistoryEntry } from "../journey/history.ts";
import type { Intent, Move } from "../journey/intent.ts";
import { Refusal } from "../journey/refusal.ts";
import type { Targets } from "../journey/targets.ts";
import type { Login } from "../login/login.ts";
import { CookiesWithheld, type RequestSession } from "../login/session.ts";
import type { Language } from "../page/language.ts";
import type { Moves } from "../page/moves.ts";
import type { Notice, Notices } from "../wire/notices.ts";
import type { Arrival } from "../wire/read.ts";
import type { Gate } from "./gate.ts";
import type { LoginScreen } from "./login-screen.ts";
import { OwnRedirect, type Reply } from "./respond.ts";
import type { Router } from "./router.ts";
import type { ActionRunner } from "./run-action.ts";
import type { Screens } from "./screens.ts";

interface Needs {
  context: Context;
  address(): string;
  targets: Targets;
  gate: Gate;
  login: Login;
  language: Language;
  drafts: Drafts;
  notices: Notices;
  screens: Screens;
  loginScreen: LoginScreen;
  router: Router;
  actions: ActionRunner;
  moves: Moves;
  session: RequestSession;
  reporter: Reporter;
  /** A trusted site has sent the request, and the browser has kept its cookies back. */
  lacksCookies: boolean;
  showProgress(ticket: string): Promise<Reply>;
}

/** Acts on what a request is for. */
export class Dispatcher {
  readonly #needs: Needs;
  readonly #arrival: Arrival;

  constructor(needs: Needs, arrival: Arrival) {
    this.#needs = needs;
    this.#arrival = arrival;
  }

  async dispatch(): Promise<Reply> {
    const { targets, gate, actions, session, moves, lacksCookies, showProgress } = this.#needs;
    const { intent, instead, fault, loss } = this.#arrival;
    await this.#needs.language.load();
    if (fault) throw fault.error;
    if (instead !== undefined) return new OwnRedirect(instead);

    const { to } = intent.kind === "logIn" ? intent.next : intent;
    if (to && targets.byName.get(to.name)?.kind === "action") actions.watch();
    else if (lacksCookies && intent.kind !== "logIn") session.withhold();
    try {
      await gate.open();
      if (loss) throw new Refusal(400, loss, undefined, await this.#afterLoss(intent));
      if (intent.kind === "watch") return await showProgress(intent.ticket);
      return await (intent.kind === "logIn" ? this.#logIn(intent) : this.#move(intent, false));
    } catch (error) {
      if (!(error instanceof CookiesWithheld)) throw error;
      this.#arrival.journey.restore();
      return new OwnRedirect(moves.onward(to ?? { name: "main", title: "" }));
    }
  }

  async #logIn({ user, password, next }: Intent & { kind: "logIn" }): Promise<Reply> {
    const { gate, login, loginScreen, address, reporter } = this.#needs;
    const check = (name: string, typed: string): unknown => gate.hooks.checkAuthUser?.(name, typed);
    const failure = await login.attempt(user, password, address(), check);
    if (failure) reporter.emit({ type: "loginRefused", reason: failure.reason });
    return failure
      ? loginScreen.refuse(failure, user, this.#arrival.loginForm.next ?? "")
      : this.#move(next, true);
  }

  async #move(move: Move, hasLoggedIn: boolean): Promise<Reply> {
    if (move.kind === "resume") return this.#resume(move, hasLoggedIn);
    const { gate, screens, router, notices, language } = this.#needs;
    const { told, notices: tickets, isForeign } = this.#arrival;
    const to = move.to ?? (await screens.opening("main"));
    const notice = (tickets.length > 0 ? await this.#receive(tickets) : undefined) ?? told;
    if (isForeign) notices.flash.push(language.locale.say("linkOfAnotherBrowser"));
    if (to.name === "login" && gate.hooks.checkAuthUser) return this.#showLogin(notice);
    return await router.follow(move, to, { errors: notice && new Map(notice.errors), hasLoggedIn });
  }

  async #resume(move: Move & { kind: "resume" }, hasLoggedIn: boolean): Promise<Reply> {
    const { targets, gate, login, language, drafts, loginScreen } = this.#needs;
    const { user, screen, takeUp } = await drafts.open(move.ticket, targets.isRecorded);
    if (user !== undefined && user !== login.user) {
      if (login.user === undefined && gate.hooks.checkAuthUser) return loginScreen.demand(move, undefined);
      throw new Refusal(403, "draftOfAnother");
    }
    takeUp();
    await language.pickAgain().load();
    return this.#move({ kind: "follow", to: screen }, hasLoggedIn);
  }

  /** A page shows without its flash when the store is down: it may be the receipt of an action that has run. */
  async #receive(tickets: readonly string[]): Promise<Notice | undefined> {
    const { context, notices, reporter } = this.#needs;
    let notice: Notice | undefined;
    try {
      for (const ticket of tickets)
        notice = (await notices.receive(ticket, context.req.method === "HEAD")) ?? notice;
    } catch (error) {
      reporter.error("reading a notice", error);
    }
    return notice;
  }

  #showLogin(notice: Notice | undefined): Promise<Reply> {
    const { req } = this.#needs.context;
    const { user, next = "" } = this.#arrival.loginForm;
    // Anyone can get a notice that holds an action, so a link to it from elsewhere must not queue that action.
    const told =
      req.method !== "POST" && req.header("sec-fetch-site") === "same-origin" ? notice?.login : undefined;
    return this.#needs.loginScreen.show(told ?? { user, next, status: 401 }, new Map(notice?.errors));
  }

  /** Where to go on to once some answers are lost. An action is not run on what is left. */
  async #afterLoss(intent: Intent): Promise<HistoryEntry> {
    const to = intent.kind === "logIn" ? undefined : intent.to;
    if (to && this.#needs.targets.isRecorded(to.name)) return to;
    return this.#arrival.journey.incomingHistory.at(-1) ?? this.#needs.screens.opening("main");
  }
}
