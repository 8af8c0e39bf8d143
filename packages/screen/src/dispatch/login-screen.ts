import type { Context } from "hono";
import type { HistoryEntry } from "../journey/history.ts";
import type { Move } from "../journey/intent.ts";
import { LONGEST_CREDENTIAL, type Login, type LoginFailure } from "../login/login.ts";
import type { Language } from "../page/language.ts";
import type { Moves } from "../page/moves.ts";
import { writeWaiting } from "../wire/intent.ts";
import type { LoginForm, Notices } from "../wire/notices.ts";
import { CONTROLS } from "../wire/shared-names.ts";
import { type Gate, isPass } from "./gate.ts";
import { OwnRedirect, type Reply } from "./respond.ts";
import type { Screens } from "./screens.ts";
import type { Stage } from "./stage.ts";

interface Needs {
  context: Context;
  gate: Gate;
  login: Login;
  language: Language;
  moves: Moves;
  notices: Notices;
  screens: Screens;
  stage: Stage;
}

/** The screen that stands between a guest and what they asked for. */
export class LoginScreen {
  readonly #needs: Needs;

  constructor(needs: Needs) {
    this.#needs = needs;
  }

  /** Asks for a login, and holds on to a move until then. `from` is the screen that the visitor was on. */
  async demand(waiting: Move, from: HistoryEntry | undefined): Promise<Reply> {
    const { gate, login, language, notices } = this.#needs;
    const hasEnded = (await login.hasExpired()) || (from && (await gate.needsLogin(from.name)));
    notices.flash.push(language.locale.say(hasEnded ? "loginExpired" : "loginNeeded"));
    return this.show({ next: writeWaiting(waiting), user: undefined, status: 401 }, new Map());
  }

  /** Shows the screen again, with the reason why an attempt failed. */
  refuse(failure: LoginFailure, user: string, next: string): Promise<Reply> {
    const { context, language } = this.#needs;
    const { locale } = language;
    const control = failure.reason === "blank" ? CONTROLS[failure.missing] : CONTROLS.user;
    const form = { next, user: user.slice(0, LONGEST_CREDENTIAL) };
    if (failure.reason !== "locked") {
      const message = locale.say(failure.reason === "blank" ? "loginBlank" : "loginWrong");
      return this.show({ ...form, status: 401 }, new Map([[control, message]]));
    }
    const when = new Intl.RelativeTimeFormat(locale.lang).format(Math.ceil(failure.seconds / 60), "minute");
    context.header("Retry-After", String(failure.seconds));
    return this.show({ ...form, status: 429 }, new Map([[control, locale.say("loginLocked", { when })]]));
  }

  async show(login: LoginForm, errors: ReadonlyMap<string, string>): Promise<Reply> {
    const { context, gate, language, moves, screens, stage } = this.#needs;
    const entry = { name: "login", title: language.locale.say("logIn") };
    // Back to a posted page is an error page in Chromium if it had a 401, and in Firefox if it had a 429.
    // So a browser is sent on to a GET, which also keeps a reload from counting as another attempt.
    if (context.req.method === "POST" && context.req.header("sec-fetch-mode") === "navigate")
      return new OwnRedirect(moves.onward(entry, { errors, login }));

    context.status(login.status);
    stage.begin({ errors, login });
    screens.arrive(entry);
    const verdict = await gate.admit(entry);
    return isPass(verdict) ? screens.show(verdict, "loginScreen", entry) : (verdict as Response);
  }
}
