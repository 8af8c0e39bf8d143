import { inBackground } from "../events/idle.ts";
import { Detour } from "../journey/detour.ts";
import type { HistoryEntry } from "../journey/history.ts";
import { Reads } from "../journey/reads.ts";
import type { Target } from "../journey/targets.ts";
import type { Exchange } from "../request/exchange.ts";
import { isRedirect, seeOther, withQuery } from "../wire/redirect.ts";
import type { Claim } from "./claim.ts";
import type { DoubleClick } from "./double-click.ts";
import type { LongWork } from "./long-work.ts";
import { ProgressWriter } from "./progress.ts";
import type { Sent } from "./sent.ts";

/** A run whose method has returned. The world has changed by now, so whatever goes wrong, the run stays on record. */
interface Returned {
  target: Target;
  claim: Claim;
  sent: Sent;
  journey: string;
  doubleClick: DoubleClick;
  started: number;
  /** Who was logged in before it. */
  user: string | undefined;
}

/** Stores what the action's redirect relies on, and then the redirect itself, for the repeats. */
export async function publish(exchange: Exchange, run: Returned, result: unknown): Promise<Response> {
  const { context, moves } = exchange;
  const { reporter } = exchange.site;
  const { app } = exchange.site.targets;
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
  const location = await recordOutcome(exchange, run, given, declined);
  if (location === undefined) throw new TypeError(`${app}.${run.target.method} must return a redirect.`);
  return redirectTo(exchange, location);
}

/** Sends the visitor to a progress page, which is also what a repeat gets until the work has ended. */
export async function beginLongWork(exchange: Exchange, run: Returned, work: LongWork): Promise<Response> {
  const { context, links } = exchange;
  const { store, retries } = exchange.site;
  const { path } = exchange.mount;
  const progress = new ProgressWriter(store, retries, work.title, path);
  const location = links.toProgress(progress.ticket);
  await progress.start();
  // The work's own flash belongs to its redirect, so it starts only when this one is settled.
  const recorded = recordOutcome(exchange, run, location, false, false);
  const finished = recorded.catch(() => {}).then(() => runLongWork(exchange, run, work, progress));
  inBackground(finished);
  try {
    context.executionCtx.waitUntil(finished);
  } catch {
    // Only runtimes that end a request's work with its response have this.
  }
  await recorded;
  return redirectTo(exchange, location);
}

export function redirectTo(exchange: Exchange, location: string): Response {
  const { links, sessionParam } = exchange;
  return seeOther(links.isOwn(location) ? withQuery(location, sessionParam.inQuery()) : location);
}

/** The screen whose button was pressed. */
export function screenLeft({ journey }: Exchange): HistoryEntry {
  return journey.incomingHistory.at(-1) ?? { name: "main", title: "" };
}

async function recordOutcome(
  exchange: Exchange,
  run: Returned,
  given: string | undefined,
  declined: boolean,
  withFlash = true,
): Promise<string | undefined> {
  const { journey, login, session } = exchange;
  exchange.actionResult = { location: undefined };
  const location = given === undefined ? undefined : await prepare(exchange, given, withFlash);
  exchange.actionResult = { location };
  try {
    // A repeat may follow the redirect at once, and must find the session as the action left it.
    await session.save();
  } finally {
    const { record } = journey.reads ?? new Reads();
    await run.claim.finish({
      state: declined ? "declined" : "succeeded",
      reading: run.sent.reading(record, run.journey),
      endedAt: Date.now(),
      location,
      users: [run.user ?? null, login.user ?? null],
      hasLoggedOut: login.hasLoggedOut,
      cookies: run.doubleClick.leave(),
    });
  }
  return location;
}

/** Stores what a location relies on, now or when the store is back. */
async function prepare(exchange: Exchange, given: string, withFlash: boolean): Promise<string> {
  const { notices, links, sessionParam } = exchange;
  const { parking } = exchange.keys;
  const [location] = await Promise.all([
    withFlash && links.isOwn(given) ? notices.send(given) : given,
    parking.saveEventually(),
  ]);
  return sessionParam.strip(location);
}

async function runLongWork(
  exchange: Exchange,
  run: Returned,
  { work }: LongWork,
  progress: ProgressWriter,
): Promise<void> {
  const { links } = exchange;
  const { reporter } = exchange.site;
  const { app } = exchange.site.targets;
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
    return progress.end("failed", await wayBack(exchange).catch(() => links.toStart()));
  }
  await publish(exchange, run, result).catch((error) => reporter.error(`${app}.${target.method}`, error));
  await progress.end("ended", exchange.actionResult?.location ?? links.toStart());
}

async function wayBack(exchange: Exchange): Promise<string> {
  const { journey, moves } = exchange;
  journey.restore();
  return prepare(exchange, moves.onward(screenLeft(exchange)), false);
}
