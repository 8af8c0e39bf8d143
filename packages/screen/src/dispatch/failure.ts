import type { Context } from "hono";
import type { Content } from "screenapp/html";
import { StoreUnavailableError } from "screenapp/session";
import type { HistoryEntry } from "../journey/history.ts";
import type { Journey } from "../journey/journey.ts";
import { Refusal } from "../journey/refusal.ts";
import type { Frame } from "../page/frame.ts";
import type { Language } from "../page/language.ts";
import type { Moves } from "../page/moves.ts";
import type { Notices } from "../wire/notices.ts";
import type { Gate } from "./gate.ts";
import { forgetHeaders, isHttpException, type Reply } from "./respond.ts";
import type { Stage } from "./stage.ts";
import type { Trace } from "./trace.ts";

interface Needs {
  context: Context;
  app: string;
  debug: boolean;
  journey: Journey;
  language: Language;
  gate: Gate;
  stage: Stage;
  frame: Frame;
  moves: Moves;
  notices: Notices;
  trace: Trace;
}

/** The replies to a request that ended in an error. */
export class Failures {
  readonly #needs: Needs;

  constructor(needs: Needs) {
    this.#needs = needs;
  }

  /** Lets the app's `onError` try first. */
  explain(error: unknown): Promise<Reply> {
    return this.#explain(error, true).catch((next) => this.explainPlainly(next));
  }

  explainPlainly(error: unknown): Promise<Reply> {
    return this.#explain(error, false);
  }

  async #explain(error: unknown, mayAskApp: boolean): Promise<Reply> {
    const { context, app, debug, journey, language, gate, stage, notices, trace } = this.#needs;
    stage.begin();
    notices.flash.length = 0;
    forgetHeaders(context);

    if (error instanceof Refusal) {
      context.status(error.status);
      return this.#plainPage(language.locale.say(error.key, error.values), error.goOn);
    }
    if (isHttpException(error)) return error.getResponse();

    trace.thrown ??= error;
    console.error(`screenapp: ${app}${trace.ran ? `.${trace.ran}` : ""} failed:`, error);
    const isOutage = error instanceof StoreUnavailableError;
    context.status(isOutage ? 503 : 500);

    const reply = mayAskApp && gate.isOpen ? await gate.hooks.onError(error) : undefined;
    if (reply instanceof Response) return reply;
    if (reply !== undefined)
      return stage.finish(gate.hooks, journey.history.at(-1) ?? { name: "main", title: "" }, reply);

    const details = debug ? await (await import("../page/debug.ts")).describeError(error) : undefined;
    return this.#plainPage(language.locale.say(isOutage ? "unavailable" : "serverError"), undefined, details);
  }

  #plainPage(message: string, goOn: HistoryEntry | undefined, details?: Content): Promise<string> {
    const { language, stage, frame, moves } = this.#needs;
    const { locale } = language;
    const { drawing } = stage;
    const button = goOn && drawing.button(goOn, locale.say("continue"), { validate: false, primary: true });
    const link = goOn ? undefined : { href: moves.startUrl(), title: locale.say("startAgain") };
    return frame.plain({ title: locale.say("problem"), message, drawing, button, link, details });
  }
}
