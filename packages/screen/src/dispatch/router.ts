import { Flow, isUnder } from "@screenapp/questions";
import { runOnce } from "../actions/run-action.ts";
import { flowsOf } from "../forms/flows.ts";
import { Leaving } from "../forms/leave.ts";
import { stepAt, withPlace } from "../journey/bookmarks.ts";
import { Detour } from "../journey/detour.ts";
import type { HistoryEntry } from "../journey/history.ts";
import type { Move } from "../journey/intent.ts";
import { Refusal } from "../journey/refusal.ts";
import type { Target } from "../journey/targets.ts";
import { demandLogin } from "../login/screen.ts";
import type { Exchange } from "../request/exchange.ts";
import { type Closed, isPass, type Pass } from "../request/gate.ts";
import { forgetHeaders, OwnRedirect, type Reply } from "../request/reply.ts";
import { arrive, entryFor, showScreen } from "../request/screens.ts";

type Pressed = Move & { kind: "press" };

/** How a move arrived. */
export interface Manner {
  move: Move;
  to: HistoryEntry;
  /** What a redirect has to say about the target's fields. */
  errors: ReadonlyMap<string, string> | undefined;
  /** The visitor has just logged in. */
  hasLoggedIn: boolean;
}

export async function route(exchange: Exchange, manner: Manner): Promise<Reply> {
  const { move, to } = manner;
  const { context, journey } = exchange;
  const { targets } = exchange.site;
  const target = targets.byName.get(to.name);
  const from = journey.incomingHistory.at(-1);
  const step = stepAt(journey.marks.flows, from?.name);
  try {
    if (from && step !== undefined && continues(move, step)) {
      const reply = await toNextStep(exchange, move, from, to, manner);
      if (reply !== undefined) return reply;
    }
    if (target?.kind === "action") return await toAction(exchange, move, to, target);
    return await toPage(exchange, move, to, target, manner);
  } catch (error) {
    if (target?.kind === "data" && error instanceof Detour) forgetHeaders(context);
    return takeDetours(exchange, error, move, to, step);
  }
}

/** A button that validates leads through a flow's steps. After the last it gives nothing, and goes on to its target. */
async function toNextStep(
  exchange: Exchange,
  move: Pressed,
  from: HistoryEntry,
  to: HistoryEntry,
  manner: Manner,
): Promise<Reply | undefined> {
  const { journey, gate, moves } = exchange;
  const { targets } = exchange.site;
  arrive(exchange, from);
  const pass = await gate.admit(from);
  if (!isPass(pass)) return turnAway(exchange, pass, move, to);
  const asked = targets.fields.has(from.name) && (await pass.fields());
  if (!(asked instanceof Flow)) {
    const { marks } = journey;
    marks.flows &&= {
      ...marks.flows,
      places: new Map([...marks.flows.places].filter(([screen]) => screen !== from.name)),
    };
    return undefined;
  }

  try {
    if (await flowsOf(exchange).advance(from.name, asked)) return undefined;
  } catch (error) {
    const target = targets.byName.get(to.name);
    // A check may fail for the very thing that an earlier run of the action did.
    if (error instanceof Detour && target?.kind === "action" && !(await gate.needsLogin(to.name)))
      return runOnce(exchange, target, to, move.press, () => Promise.reject(error));
    throw error;
  }
  if (exchange.mount.urls.addressesPages || manner.hasLoggedIn) return new OwnRedirect(moves.onward(from));
  return showScreen(exchange, pass, `${from.name}Screen`, from);
}

async function toPage(
  exchange: Exchange,
  move: Move,
  to: HistoryEntry,
  target: Target | undefined,
  manner: Manner,
): Promise<Reply> {
  const { context, gate, moves } = exchange;
  // `notFound` shows main by default, so it is guarded as main is.
  const entry = target ? to : { name: "main", title: to.title };
  exchange.beginPage({ errors: manner.errors });
  arrive(exchange, entry);
  const pass = await gate.admit(entry);
  if (!isPass(pass)) return turnAway(exchange, pass, move, entry);
  if (!target) {
    context.status(404);
    return showScreen(exchange, pass, "notFound", entry, to.name);
  }

  if (move.kind !== "follow") {
    const next = await new Leaving(exchange).leave(move, to, pass);
    if (next instanceof Response) return next;
    if (exchange.mount.urls.addressesPages && target.kind === "screen") {
      if (next.name === to.name) await findStep(exchange, to.name, pass);
      return new OwnRedirect(moves.onward(next, { named: namedBy(move) }));
    }
    if (next.name !== to.name) return enter(exchange, next, move);
    arrive(exchange, to);
  } else await new Leaving(exchange).enter(to, pass);
  // A redirect keeps the password out of the browser's history, where a reload would send it again.
  if (manner.hasLoggedIn) return new OwnRedirect(moves.onward(to, { named: namedBy(move) }));
  if (manner.errors?.size) context.status(422);
  return target.kind === "screen"
    ? showScreen(exchange, pass, target.method, to)
    : runData(exchange, pass, target, to);
}

/** A path names the step that a flow will show, so that must be known before the redirect. */
async function findStep(exchange: Exchange, screen: string, pass: Pass): Promise<void> {
  const { targets, known } = exchange.site;
  if (!targets.fields.has(screen) || known.hasFlow.get(screen) === false) return;
  const asked = await pass.fields();
  known.hasFlow.set(screen, asked instanceof Flow);
  if (asked instanceof Flow) await flowsOf(exchange).locate(screen, asked);
}

async function runData(
  exchange: Exchange,
  pass: Pass,
  { method }: Target,
  { name, title }: HistoryEntry,
): Promise<Response> {
  const data = await pass.run(method, name, title);
  if (data instanceof Response) return data;
  throw new TypeError(
    `${exchange.site.targets.app}.${method} must return a Response. If it is a helper, call it _${method}.`,
  );
}

async function toAction(exchange: Exchange, move: Move, to: HistoryEntry, target: Target): Promise<Reply> {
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
    const next = await new Leaving(exchange).leave(move, to, pass);
    return next instanceof Response ? next : () => pass.run(target.method, to.name, to.title);
  });
}

/** Shows a screen other than the one that was asked for. */
async function enter(exchange: Exchange, entry: HistoryEntry, move: Move): Promise<Reply> {
  const { gate } = exchange;
  const { targets } = exchange.site;
  const target = targets.byName.get(entry.name);
  if (target?.kind !== "screen")
    throw new TypeError(`${targets.app} needs a method ${entry.name}Screen to ask for ${entry.name}Fields.`);
  arrive(exchange, entry, true);
  const pass = await gate.admit(entry);
  return isPass(pass)
    ? showScreen(exchange, pass, target.method, entry)
    : turnAway(exchange, pass, move, entry);
}

/** A screen that a detour leads to may itself need the answers of an earlier one. `fromStep` is the step that was left. */
async function takeDetours(
  exchange: Exchange,
  first: unknown,
  move: Move,
  to: HistoryEntry,
  fromStep: string | undefined,
): Promise<Reply> {
  const { context, journey, moves } = exchange;
  const { targets } = exchange.site;
  const from = journey.incomingHistory.at(-1)?.name;
  const tried = new Set<string>();
  let error = first;
  while (error instanceof Detour) {
    const { screen, errors, at } = error;
    if (tried.has(screen))
      throw new Error(`${targets.app} cannot show "${screen}": showing it needs that screen's own answers.`);
    tried.add(screen);
    const { marks } = journey;
    if (at) marks.flows = withPlace(marks.flows, screen, at.step);
    const wanted = targets.isRecorded(to.name) ? to.name : from;
    if (at?.returns && wanted !== screen) marks.returnTo ??= wanted;

    exchange.beginPage({ errors });
    context.status(errors.size > 0 ? 422 : 200);
    try {
      const entry =
        journey.incomingHistory.findLast(({ name }) => name === screen) ?? (await entryFor(exchange, screen));
      // A page that only asks again is shown in place. Any other has a path of its own to go to.
      const isInPlace = errors.size > 0 && screen === from && at?.step === fromStep;
      if (exchange.mount.urls.addressesPages && !isInPlace && move.kind !== "follow")
        return new OwnRedirect(moves.onward(entry, { errors }));
      return await enter(exchange, entry, move);
    } catch (next) {
      error = next;
    }
  }
  throw error;
}

async function turnAway(exchange: Exchange, closed: Closed, move: Move, to: HistoryEntry): Promise<Reply> {
  if (closed !== "login") return closed;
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
