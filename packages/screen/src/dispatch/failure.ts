import type { Context } from "hono";
import { StoreUnavailableError } from "screenapp/session";
import type { Reporter } from "../events/reporter.ts";
import type { Journey } from "../journey/journey.ts";
import { Refusal } from "../journey/refusal.ts";
import type { Notices } from "../wire/notices.ts";
import type { Parking } from "../wire/parking.ts";
import { retryUrl } from "../wire/retry.ts";
import type { Gate } from "./gate.ts";
import type { PlainPage, PlainPages } from "./plain-pages.ts";
import { forgetHeaders, isHttpException, type Reply } from "./respond.ts";
import type { ActionRunner } from "./run-action.ts";
import type { Stage } from "./stage.ts";
import type { Trace } from "./trace.ts";

interface Needs {
  context: Context;
  app: string;
  debug: boolean;
  reporter: Reporter;
  journey: Journey;
  gate: Gate;
  stage: Stage;
  plainPages: PlainPages;
  actions: ActionRunner;
  notices: Notices;
  parking: Parking;
  trace: Trace;
}

/** Refusals that say nothing against the journey, so that it can go on. */
const PASSING = new Set([400, 408, 409, 413]);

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
    const { context, app, debug, reporter, journey, gate, stage, plainPages, actions, notices, trace } =
      this.#needs;
    stage.begin();
    notices.flash.length = 0;
    forgetHeaders(context);

    const { returned } = actions;
    if (error instanceof Refusal && !returned) {
      this.#needs.parking.discard();
      context.status(error.status);
      return plainPages.draw({
        ...this.#offersAfter(error),
        title: "problem",
        message: error.key,
        values: error.values,
      });
    }
    if (isHttpException(error) && !returned) return error.getResponse();

    trace.thrown ??= error;
    reporter.error(`${app}${trace.ran ? `.${trace.ran}` : ""}`, error);
    const isOutage = error instanceof StoreUnavailableError;
    context.status(isOutage ? 503 : 500);

    const reply = mayAskApp && gate.isOpen ? await gate.hooks.onError(error) : undefined;
    // An app's own page would say to try again.
    if (reply instanceof Response && !returned) return reply;
    if (reply !== undefined && !(reply instanceof Response) && !returned)
      return stage.finish(gate.hooks, journey.history.at(-1) ?? { name: "main", title: "" }, reply);

    const details = debug ? await (await import("../page/debug.ts")).describeError(error) : undefined;
    if (returned) {
      const link =
        returned.location !== undefined && ({ href: returned.location, title: "continue" } as const);
      return plainPages.draw({ title: "actionRanTitle", message: "actionRan", link, details });
    }
    const ways = isOutage && context.req.method !== "POST" ? this.#retry() : this.#goBack();
    return plainPages.draw({
      ...ways,
      title: "problem",
      message: isOutage ? "unavailable" : "serverError",
      details,
    });
  }

  #offersAfter({ goOn, status }: Refusal): Pick<PlainPage, "button" | "link"> {
    if (goOn) return { button: { to: goOn, title: "continue" }, link: false };
    return PASSING.has(status) ? this.#goBack() : {};
  }

  /** Offers the last screen, with the answers that arrived. To start again after an action's button could be to pay twice. */
  #goBack(): Pick<PlainPage, "button" | "link"> {
    const { journey } = this.#needs;
    journey.restore();
    const to = journey.incomingHistory.at(-1);
    return to ? { button: { to, title: "continue" }, link: journey.reads && false } : {};
  }

  #retry(): Pick<PlainPage, "link"> {
    return { link: { href: retryUrl(this.#needs.context), title: "continue" } };
  }
}
