import type { Context } from "hono";
import type { Drafts } from "../drafts/drafts.ts";
import type { HistoryEntry } from "../journey/history.ts";
import type { Intent, Move } from "../journey/intent.ts";
import { Refusal } from "../journey/refusal.ts";
import type { Targets } from "../journey/targets.ts";
import type { Login } from "../login/login.ts";
import type { Language } from "../page/language.ts";
import type { Notice, Notices } from "../wire/notices.ts";
import type { Arrival } from "../wire/read.ts";
import type { Gate } from "./gate.ts";
import type { LoginScreen } from "./login-screen.ts";
import type { Reply } from "./respond.ts";
import type { Router } from "./router.ts";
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
    const { intent, fault, loss } = this.#arrival;
    await this.#needs.language.load();
    if (fault) throw fault.error;
    await this.#needs.gate.open();
    if (loss) throw new Refusal(400, loss, undefined, await this.#afterLoss(intent));
    return await (intent.kind === "logIn" ? this.#logIn(intent) : this.#move(intent, false));
  }

  async #logIn({ user, password, next }: Intent & { kind: "logIn" }): Promise<Reply> {
    const { gate, login, loginScreen, address } = this.#needs;
    const check = (name: string, typed: string): unknown => gate.hooks.checkAuthUser?.(name, typed);
    const failure = await login.attempt(user, password, address(), check);
    return failure
      ? loginScreen.refuse(failure, user, this.#arrival.loginForm.next ?? "")
      : this.#move(next, true);
  }

  async #move(move: Move, hasLoggedIn: boolean): Promise<Reply> {
    if (move.kind === "resume") return this.#resume(move, hasLoggedIn);
    const { gate, screens, router } = this.#needs;
    const to = move.to ?? (await screens.opening("main"));
    const notice = this.#arrival.notice === undefined ? undefined : await this.#receive(this.#arrival.notice);
    if (to.name === "login" && gate.hooks.checkAuthUser) return this.#showLogin(notice);
    return await router.follow(move, to, { errors: notice && new Map(notice.errors), hasLoggedIn });
  }

  async #resume(move: Move & { kind: "resume" }, hasLoggedIn: boolean): Promise<Reply> {
    const { targets, gate, login, language, drafts, loginScreen } = this.#needs;
    const { journey } = this.#arrival;
    const { user, screen, saved } = await drafts.open(move.ticket, targets.isRecorded);
    if (user !== undefined && user !== login.user) {
      if (login.user === undefined && gate.hooks.checkAuthUser) return loginScreen.demand(move, undefined);
      throw new Refusal(403, "draftOfAnother");
    }
    journey.takeUp(saved);
    await language.pickAgain().load();
    return this.#move({ kind: "follow", to: screen }, hasLoggedIn);
  }

  #receive(ticket: string): Promise<Notice | undefined> {
    return this.#needs.notices.receive(ticket, this.#needs.context.req.method === "HEAD");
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
    return this.#arrival.journey.cameBy.at(-1) ?? this.#needs.screens.opening("main");
  }
}
