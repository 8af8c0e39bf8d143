import type { Context } from "hono";
import type { Store } from "screenapp/session";
import type { Claim } from "../actions/claim.ts";
import type { DoubleClick } from "../actions/double-click.ts";
import type { LongWork } from "../actions/long-work.ts";
import { ProgressWriter } from "../actions/progress.ts";
import type { Sent } from "../actions/sent.ts";
import { inBackground } from "../events/idle.ts";
import type { Reporter } from "../events/reporter.ts";
import { Detour } from "../journey/detour.ts";
import type { Journey } from "../journey/journey.ts";
import { Reads } from "../journey/reads.ts";
import type { Target } from "../journey/targets.ts";
import type { Login } from "../login/login.ts";
import type { RequestSession } from "../login/session.ts";
import type { Language } from "../page/language.ts";
import type { Moves } from "../page/moves.ts";
import type { Links } from "../wire/links.ts";
import type { Notices } from "../wire/notices.ts";
import type { Parking } from "../wire/parking.ts";
import { isRedirect, seeOther, withQuery } from "../wire/redirect.ts";
import type { RetryQueue } from "../wire/retry-queue.ts";
import type { SessionParam } from "../wire/session-param.ts";
import type { PlainPages } from "./plain-pages.ts";
import type { Reply } from "./respond.ts";

interface Needs {
  context: Context;
  app: string;
  path: string;
  store: Store;
  retries: RetryQueue;
  reporter: Reporter;
  journey: Journey;
  language: Language;
  login: Login;
  session: RequestSession;
  sessionParam: SessionParam;
  parking: Parking;
  notices: Notices;
  links: Links;
  moves: Moves;
  plainPages: PlainPages;
}

/** A run whose method has returned. */
interface Returned {
  target: Target;
  claim: Claim;
  sent: Sent;
  doubleClick: DoubleClick;
  started: number;
  /** Who was logged in before it. */
  user: string | undefined;
}

/** What follows an action's method. The world has changed by now, so whatever goes wrong, the run stays on record. */
export class Outcomes {
  readonly #needs: Needs;
  #returned: { location: string | undefined } | undefined;

  constructor(needs: Needs) {
    this.#needs = needs;
  }

  get returned(): { location: string | undefined } | undefined {
    return this.#returned;
  }

  /** Stores what the action's redirect relies on, and then the redirect itself, for the repeats. */
  async publish(run: Returned, result: unknown): Promise<Response> {
    const { context, app, reporter, moves } = this.#needs;
    const given = isRedirect(result) ? (result.headers.get("location") ?? "") : undefined;
    const declined = given !== undefined && moves.declines(given);
    reporter.emit({
      type: "actionRun",
      action: run.target.name,
      declined,
      ms: performance.now() - run.started,
    });

    const known = context.newResponse(null).headers.getSetCookie();
    for (const cookie of isRedirect(result) ? result.headers.getSetCookie() : [])
      if (!known.includes(cookie)) context.header("Set-Cookie", cookie, { append: true });
    const location = await this.#record(run, given, declined);
    if (location === undefined) throw new TypeError(`${app}.${run.target.method} must return a redirect.`);
    return this.redirect(location);
  }

  /** Sends the visitor to a progress page, which is also what a repeat gets until the work has ended. */
  async begin(run: Returned, work: LongWork): Promise<Response> {
    const { context, store, retries, path, links } = this.#needs;
    const progress = new ProgressWriter(store, retries, work.title, path);
    const location = links.toProgress(progress.ticket);
    await progress.start();
    // The work's own flash belongs to its redirect, so it starts only when this one is settled.
    const recorded = this.#record(run, location, false, false);
    const finished = recorded.catch(() => {}).then(() => this.#work(run, work, progress));
    inBackground(finished);
    try {
      context.executionCtx.waitUntil(finished);
    } catch {
      // Only runtimes that end a request's work with its response have this.
    }
    await recorded;
    return this.redirect(location);
  }

  /** An earlier run's redirect. */
  async repeat(location: string | undefined, differs: boolean): Promise<Reply> {
    const { context, language, links, notices, plainPages } = this.#needs;
    if (location !== undefined && (!differs || links.isOwn(location))) {
      if (differs) notices.flash.push(language.locale.say("alreadyFinal"));
      return this.redirect(location);
    }
    context.status(409);
    return location === undefined
      ? plainPages.draw({ title: "actionRanTitle", message: "actionRan", link: false })
      : plainPages.draw({
          title: "alreadySentTitle",
          message: "alreadyFinal",
          link: { href: location, title: "continue" },
        });
  }

  redirect(location: string): Response {
    const { links, sessionParam } = this.#needs;
    return seeOther(links.isOwn(location) ? withQuery(location, sessionParam.inQuery()) : location);
  }

  async #record(
    run: Returned,
    given: string | undefined,
    declined: boolean,
    withFlash = true,
  ): Promise<string | undefined> {
    const { journey, login, session } = this.#needs;
    this.#returned = { location: undefined };
    const location = given === undefined ? undefined : await this.#prepare(given, withFlash);
    this.#returned = { location };
    try {
      // A repeat may follow the redirect at once, and must find the session as the action left it.
      await session.save();
    } finally {
      const { record } = journey.reads ?? new Reads();
      await run.claim.finish({
        state: declined ? "declined" : "succeeded",
        reading: run.sent.reading(record),
        location,
        users: [run.user ?? null, login.user ?? null],
        hasLoggedOut: login.hasLoggedOut,
        cookies: run.doubleClick.leave(),
      });
    }
    return location;
  }

  /** Stores what a location relies on, now or when the store is back. */
  async #prepare(given: string, withFlash: boolean): Promise<string> {
    const { parking, notices, links, sessionParam } = this.#needs;
    const [location] = await Promise.all([
      withFlash && links.isOwn(given) ? notices.send(given) : given,
      parking.saveEventually(),
    ]);
    return sessionParam.strip(location);
  }

  async #work(run: Returned, { work }: LongWork, progress: ProgressWriter): Promise<void> {
    const { app, reporter, links } = this.#needs;
    const { target, claim, started } = run;
    let result: unknown;
    try {
      // The response with the progress page goes out first.
      await new Promise((resolve) => setTimeout(resolve));
      result = await work(progress.report);
    } catch (error) {
      if (!(error instanceof Detour)) reporter.error(`${app}.${target.method}`, error);
      reporter.emit({ type: "actionFailed", action: target.name, ms: performance.now() - started });
      await claim.free();
      return progress.end("failed", await this.#wayBack().catch(() => links.toStart()));
    }
    await this.publish(run, result).catch((error) => reporter.error(`${app}.${target.method}`, error));
    await progress.end("ended", this.#returned?.location ?? links.toStart());
  }

  async #wayBack(): Promise<string> {
    const { journey, moves } = this.#needs;
    journey.restore();
    return this.#prepare(moves.onward(journey.incomingHistory.at(-1) ?? { name: "main", title: "" }), false);
  }
}
