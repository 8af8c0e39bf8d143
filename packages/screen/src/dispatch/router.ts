import { type Awaitable, andThen, attempt } from "@screenapp/html/internal";
import { Flow, isUnder } from "@screenapp/questions";
import { runOnce } from "../actions/run-action.ts";
import { advance } from "../forms/navigation.ts";
import { type Left, leave, lookAhead } from "../forms/press.ts";
import { show } from "../forms/show.ts";
import { Detour } from "../journey/detour.ts";
import type { HistoryEntry } from "../journey/history.ts";
import type { Move } from "../journey/intent.ts";
import { Refusal } from "../journey/refusal.ts";
import type { Target } from "../journey/targets.ts";
import { demandLogin } from "../login/screen.ts";
import type { Exchange } from "../request/exchange.ts";
import { type Closed, isPass, type Pass } from "../request/gate.ts";
import { forgetHeaders, OwnRedirect, type Reply } from "../request/reply.ts";
import { arrive, entryFor } from "../request/screens.ts";

/** A move, with where it leads and what came with it. */
export interface Trip {
  move: Move;
  to: HistoryEntry;
  /** What a redirect has to say about the target's fields. */
  errors: ReadonlyMap<string, string> | undefined;
  /** The visitor has just logged in. */
  hasLoggedIn: boolean;
}

type Pressed = Move & { kind: "press" };

/** Takes a move to the method that answers it. */
export function route(exchange: Exchange, trip: Trip): Awaitable<Reply> {
  const { context, journey, site } = exchange;
  const { move, to } = trip;
  const target = site.targets.byName.get(to.name);
  const from = journey.incomingHistory.at(-1);
  const step = journey.cursor.stepOf(from?.name);
  const toTarget = (): Awaitable<Reply> =>
    target?.kind === "action" ? toAction(exchange, trip, target) : toPage(exchange, trip, target);
  return attempt(
    () =>
      from && step !== undefined && continues(move, step)
        ? toNextStep(exchange, trip, move, from, toTarget)
        : toTarget(),
    (error) => {
      if (target?.kind === "data" && error instanceof Detour) forgetHeaders(context);
      return takeDetours(exchange, error, trip, step);
    },
  );
}

/** A button that validates leads through a flow's steps. After the last it goes on to its target. */
async function toNextStep(
  exchange: Exchange,
  trip: Trip,
  { press }: Pressed,
  from: HistoryEntry,
  toTarget: () => Awaitable<Reply>,
): Promise<Reply> {
  const { journey, gate, moves, site } = exchange;
  const { to } = trip;
  arrive(exchange, from);
  const pass = await gate.admit(from);
  if (!isPass(pass)) return turnAway(exchange, pass, trip.move, to);
  const form = site.targets.fields.has(from.name) && (await pass.fields());
  if (!(form instanceof Flow)) {
    journey.cursor.leaveFlow(from.name);
    return toTarget();
  }

  let wasLast: boolean;
  try {
    wasLast = await advance(exchange, from.name, form);
  } catch (error) {
    const target = site.targets.byName.get(to.name);
    // A check may fail for the very thing that an earlier run of the action did.
    if (error instanceof Detour && target?.kind === "action" && !(await gate.needsLogin(to.name)))
      return runOnce(exchange, target, to, press, () => Promise.reject(error));
    throw error;
  }
  if (wasLast) return toTarget();
  if (mustRedirect(exchange, trip)) return new OwnRedirect(moves.onward(from));
  return await show(exchange, pass, `${from.name}Screen`, from);
}

function toPage(exchange: Exchange, trip: Trip, target: Target | undefined): Awaitable<Reply> {
  const { context, gate } = exchange;
  const { move, to, errors } = trip;
  // `notFound` shows main by default, so it is guarded as main is.
  const entry = target ? to : { name: "main", title: to.title };
  exchange.beginPage({ errors });
  arrive(exchange, entry);
  return andThen(gate.admit(entry), (pass) => {
    if (!isPass(pass)) return turnAway(exchange, pass, move, entry);
    if (target) return toAdmitted(exchange, trip, target, pass);
    context.status(404);
    return show(exchange, pass, "notFound", entry, undefined, to.name);
  });
}

function toAdmitted(exchange: Exchange, trip: Trip, target: Target, pass: Pass): Awaitable<Reply> {
  const { move, to, errors } = trip;
  const redirects = target.kind === "screen" ? mustRedirect(exchange, trip) : trip.hasLoggedIn;
  const isShownNext = target.kind === "screen" && !redirects;
  return andThen(
    move.kind === "follow" ? undefined : leave(exchange, move, to, pass, isShownNext),
    (left) => {
      if (left instanceof Response) return left;
      if (redirects) return redirectOnward(exchange, trip, pass, left);
      if (left && left.next.name !== to.name) return enter(exchange, left.next, move);
      // Filing a list's item has taken its screen out of the history.
      if (left) arrive(exchange, to);
      if (errors?.size) exchange.context.status(422);
      if (target.kind === "data") return runData(exchange, pass, target, to);
      return show(exchange, pass, target.method, to, { checked: left?.checked });
    },
  );
}

async function redirectOnward(
  exchange: Exchange,
  { move, to }: Trip,
  pass: Pass,
  left: Left | undefined,
): Promise<Reply> {
  if (left?.next === to && exchange.site.targets.fields.has(to.name))
    await lookAhead(exchange, to.name, left.form ?? (await pass.fields()));
  return new OwnRedirect(exchange.moves.onward(left?.next ?? to, { named: namedBy(move) }));
}

/** After a login, a redirect keeps the password out of the browser's history, where a reload would send it again. */
function mustRedirect({ mount }: Exchange, { move, hasLoggedIn }: Trip): boolean {
  return hasLoggedIn || (mount.urls.addressesPages && move.kind !== "follow");
}

async function runData(
  exchange: Exchange,
  pass: Pass,
  { method }: Target,
  { name, title }: HistoryEntry,
): Promise<Response> {
  const data = await pass.run(method, name, title);
  if (data instanceof Response) return sealLate(exchange, data);
  throw new TypeError(
    `${exchange.site.targets.app}.${method} must return a Response. If it is a helper, call it _${method}.`,
  );
}

async function toAction(exchange: Exchange, { move, to }: Trip, target: Target): Promise<Reply> {
  const { context, gate } = exchange;
  if (move.kind !== "press") {
    context.header("Allow", "POST");
    throw new Refusal(405, "postOnly");
  }
  if (await gate.needsLogin(to.name)) return turnAway(exchange, "login", move, to);

  return runOnce(exchange, target, to, move.press, async () => {
    arrive(exchange, to);
    const pass = await gate.admit(to);
    if (!isPass(pass)) return turnAway(exchange, pass, move, to);
    const left = await leave(exchange, move, to, pass, false);
    if (left instanceof Response) return left;
    return async () => sealLate(exchange, await pass.run(target.method, to.name, to.title));
  });
}

/** Makes an app's redirect again, if one of its params turns out to be private. */
async function sealLate<Result>(exchange: Exchange, result: Result): Promise<Result | Response> {
  const hasLeaked = exchange.isUnsureOfPrivacy && (await exchange.safetyNet.findsLate());
  return hasLeaked && result instanceof Response ? exchange.moves.remake(result) : result;
}

/** Shows a screen other than the one that was asked for. */
async function enter(exchange: Exchange, entry: HistoryEntry, move: Move): Promise<Reply> {
  const { targets } = exchange.site;
  const target = targets.byName.get(entry.name);
  if (target?.kind !== "screen")
    throw new TypeError(`${targets.app} needs a method ${entry.name}Screen to ask for ${entry.name}Fields.`);
  arrive(exchange, entry, true);
  const pass = await exchange.gate.admit(entry);
  return isPass(pass) ? show(exchange, pass, target.method, entry) : turnAway(exchange, pass, move, entry);
}

/** A screen that a detour leads to may itself need the answers of an earlier one. `fromStep` is the step that was left. */
async function takeDetours(
  exchange: Exchange,
  first: unknown,
  trip: Trip,
  fromStep: string | undefined,
): Promise<Reply> {
  const { context, journey, moves, site } = exchange;
  const { move, to } = trip;
  const from = journey.incomingHistory.at(-1)?.name;
  const tried = new Set<string>();
  let error = first;
  while (error instanceof Detour) {
    const { screen, errors, at } = error;
    if (tried.has(screen))
      throw new Error(
        `${site.targets.app} cannot show "${screen}": showing it needs that screen's own answers.`,
      );
    tried.add(screen);
    if (at) journey.cursor.goTo(screen, at.step);
    const wanted = site.targets.isRecorded(to.name) ? to.name : from;
    if (at?.returns && wanted !== screen) journey.cursor.returnLaterTo(wanted);

    exchange.beginPage({ errors });
    context.status(errors.size > 0 ? 422 : 200);
    try {
      const entry =
        journey.incomingHistory.findLast(({ name }) => name === screen) ?? (await entryFor(exchange, screen));
      // A page that only asks again is shown in place. Any other may have a URL of its own to go to.
      const isInPlace = errors.size > 0 && screen === from && at?.step === fromStep;
      if (!isInPlace && mustRedirect(exchange, { ...trip, hasLoggedIn: false }))
        return new OwnRedirect(moves.onward(entry, { errors }));
      return await enter(exchange, entry, move);
    } catch (next) {
      error = next;
    }
  }
  throw error;
}

async function turnAway(exchange: Exchange, closed: Closed, move: Move, to: HistoryEntry): Promise<Reply> {
  if (closed !== "login") return sealLate(exchange, closed);
  const waiting: Move = move.kind === "resume" ? { kind: "follow", to } : { ...move, to };
  return demandLogin(exchange, waiting, exchange.journey.incomingHistory.at(-1));
}

/** Whether a move answers for a flow's step. A button in another form of the page does not. */
function continues(move: Move, step: string): move is Pressed {
  return (
    move.kind === "press" && move.press.validates && !move.press.elsewhere.some((name) => isUnder(name, step))
  );
}

/** The params that a button or a link named itself. */
function namedBy(move: Move): readonly string[] | undefined {
  if (move.kind !== "press") return move.kind === "follow" ? move.named : undefined;
  const { carry, own } = move.press;
  return typeof carry === "object" ? [...carry, ...own] : own;
}
