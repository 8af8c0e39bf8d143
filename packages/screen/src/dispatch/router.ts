import { Flow, isUnder } from "@screenapp/questions";
import type { Context } from "hono";
import { stepAt, withPlace } from "../journey/bookmarks.ts";
import { Detour } from "../journey/detour.ts";
import type { HistoryEntry } from "../journey/history.ts";
import type { Move } from "../journey/intent.ts";
import type { Journey } from "../journey/journey.ts";
import { Refusal } from "../journey/refusal.ts";
import type { Target, Targets } from "../journey/targets.ts";
import type { Moves } from "../page/moves.ts";
import type { Acquaintance } from "./acquaintance.ts";
import type { Flows } from "./flows.ts";
import { type Closed, type Gate, isPass, type Pass } from "./gate.ts";
import type { Leaving } from "./leave.ts";
import type { LoginScreen } from "./login-screen.ts";
import { forgetHeaders, OwnRedirect, type Reply } from "./respond.ts";
import type { ActionRunner } from "./run-action.ts";
import type { Screens } from "./screens.ts";
import type { Stage } from "./stage.ts";

interface Needs {
  context: Context;
  journey: Journey;
  targets: Targets;
  known: Acquaintance;
  gate: Gate;
  leaving: Leaving;
  flows: Flows;
  screens: Screens;
  stage: Stage;
  loginScreen: LoginScreen;
  actions: ActionRunner;
  moves: Moves;
  hasPaths: boolean;
}

type Pressed = Move & { kind: "press" };

/** How a move arrived. */
export interface Manner {
  /** What a redirect has to say about the target's fields. */
  errors: ReadonlyMap<string, string> | undefined;
  /** The visitor has just logged in. */
  hasLoggedIn: boolean;
}

/** Takes a move to the method that answers it. */
export class Router {
  readonly #needs: Needs;

  constructor(needs: Needs) {
    this.#needs = needs;
  }

  async follow(move: Move, to: HistoryEntry, manner: Manner): Promise<Reply> {
    const { context, journey, targets } = this.#needs;
    const target = targets.byName.get(to.name);
    const from = journey.incomingHistory.at(-1);
    const step = stepAt(journey.marks.flows, from?.name);
    try {
      if (from && step !== undefined && continues(move, step)) {
        const reply = await this.#toNextStep(move, from, to, manner);
        if (reply !== undefined) return reply;
      }
      if (target?.kind === "action") return await this.#toAction(move, to, target);
      return await this.#toPage(move, to, target, manner);
    } catch (error) {
      if (target?.kind === "data" && error instanceof Detour) forgetHeaders(context);
      return this.#takeDetours(error, move, to, step);
    }
  }

  /** A button that validates leads through a flow's steps. After the last it gives nothing, and goes on to its target. */
  async #toNextStep(
    move: Pressed,
    from: HistoryEntry,
    to: HistoryEntry,
    manner: Manner,
  ): Promise<Reply | undefined> {
    const { journey, targets, gate, flows, screens, actions, moves, hasPaths } = this.#needs;
    screens.arrive(from);
    const pass = await gate.admit(from);
    if (!isPass(pass)) return this.#turnAway(pass, move, to);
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
      if (await flows.advance(from.name, asked)) return undefined;
    } catch (error) {
      const target = targets.byName.get(to.name);
      // A check may fail for the very thing that an earlier run of the action did.
      if (error instanceof Detour && target?.kind === "action" && !(await gate.needsLogin(to.name)))
        return actions.once(target, to, move.press, () => Promise.reject(error));
      throw error;
    }
    if (hasPaths || manner.hasLoggedIn) return new OwnRedirect(moves.onward(from));
    return screens.show(pass, `${from.name}Screen`, from);
  }

  async #toPage(move: Move, to: HistoryEntry, target: Target | undefined, manner: Manner): Promise<Reply> {
    const { context, gate, leaving, screens, stage, moves, hasPaths } = this.#needs;
    // `notFound` shows main by default, so it is guarded as main is.
    const entry = target ? to : { name: "main", title: to.title };
    stage.begin({ errors: manner.errors });
    screens.arrive(entry);
    const pass = await gate.admit(entry);
    if (!isPass(pass)) return this.#turnAway(pass, move, entry);
    if (!target) {
      context.status(404);
      return screens.show(pass, "notFound", entry, to.name);
    }

    if (move.kind !== "follow") {
      const next = await leaving.leave(move, to, pass);
      if (next instanceof Response) return next;
      if (hasPaths && target.kind === "screen") {
        if (next.name === to.name) await this.#findStep(to.name, pass);
        return new OwnRedirect(moves.onward(next, { named: namedBy(move) }));
      }
      if (next.name !== to.name) return this.#enter(next, move);
      screens.arrive(to);
    } else await leaving.enter(to, pass);
    // A redirect keeps the password out of the browser's history, where a reload would send it again.
    if (manner.hasLoggedIn) return new OwnRedirect(moves.onward(to, { named: namedBy(move) }));
    if (manner.errors?.size) context.status(422);
    return target.kind === "screen" ? screens.show(pass, target.method, to) : this.#runData(pass, target, to);
  }

  /** A path names the step that a flow will show, so that must be known before the redirect. */
  async #findStep(screen: string, pass: Pass): Promise<void> {
    const { targets, known, flows } = this.#needs;
    if (!targets.fields.has(screen) || known.hasFlow.get(screen) === false) return;
    const asked = await pass.fields();
    known.hasFlow.set(screen, asked instanceof Flow);
    if (asked instanceof Flow) await flows.locate(screen, asked);
  }

  async #runData(pass: Pass, { method }: Target, { name, title }: HistoryEntry): Promise<Response> {
    const data = await pass.run(method, name, title);
    if (data instanceof Response) return data;
    throw new TypeError(
      `${this.#needs.targets.app}.${method} must return a Response. If it is a helper, call it _${method}.`,
    );
  }

  async #toAction(move: Move, to: HistoryEntry, target: Target): Promise<Reply> {
    const { context, gate, leaving, screens, actions } = this.#needs;
    if (move.kind !== "press") {
      context.header("Allow", "POST");
      throw new Refusal(405, "postOnly");
    }
    if (await gate.needsLogin(to.name)) return this.#turnAway("login", move, to);

    return actions.once(target, to, move.press, async () => {
      screens.arrive(to);
      const pass = await gate.admit(to);
      if (!isPass(pass)) return this.#turnAway(pass, move, to);
      const next = await leaving.leave(move, to, pass);
      return next instanceof Response ? next : () => pass.run(target.method, to.name, to.title);
    });
  }

  /** Shows a screen other than the one that was asked for. */
  async #enter(entry: HistoryEntry, move: Move): Promise<Reply> {
    const { targets, gate, screens } = this.#needs;
    const target = targets.byName.get(entry.name);
    if (target?.kind !== "screen")
      throw new TypeError(
        `${targets.app} needs a method ${entry.name}Screen to ask for ${entry.name}Fields.`,
      );
    screens.arrive(entry, true);
    const pass = await gate.admit(entry);
    return isPass(pass) ? screens.show(pass, target.method, entry) : this.#turnAway(pass, move, entry);
  }

  /** A screen that a detour leads to may itself need the answers of an earlier one. `fromStep` is the step that was left. */
  async #takeDetours(
    first: unknown,
    move: Move,
    to: HistoryEntry,
    fromStep: string | undefined,
  ): Promise<Reply> {
    const { context, journey, targets, screens, stage, moves, hasPaths } = this.#needs;
    const from = journey.incomingHistory.at(-1)?.name;
    const tried = new Set<string>();
    let error = first;
    while (error instanceof Detour) {
      const { screen, errors, at } = error;
      if (tried.has(screen))
        throw new Error(
          `${targets.app} cannot show "${screen}": showing it needs that screen's own answers.`,
        );
      tried.add(screen);
      const { marks } = journey;
      if (at) marks.flows = withPlace(marks.flows, screen, at.step);
      const wanted = targets.isRecorded(to.name) ? to.name : from;
      if (at?.returns && wanted !== screen) marks.returnTo ??= wanted;

      stage.begin({ errors });
      context.status(errors.size > 0 ? 422 : 200);
      try {
        const entry =
          journey.incomingHistory.findLast(({ name }) => name === screen) ?? (await screens.opening(screen));
        // A page that only asks again is shown in place. Any other has a path of its own to go to.
        const isInPlace = errors.size > 0 && screen === from && at?.step === fromStep;
        if (hasPaths && !isInPlace && move.kind !== "follow")
          return new OwnRedirect(moves.onward(entry, { errors }));
        return await this.#enter(entry, move);
      } catch (next) {
        error = next;
      }
    }
    throw error;
  }

  async #turnAway(closed: Closed, move: Move, to: HistoryEntry): Promise<Reply> {
    if (closed !== "login") return closed;
    const waiting: Move = move.kind === "resume" ? { kind: "follow", to } : { ...move, to };
    return this.#needs.loginScreen.demand(waiting, this.#needs.journey.incomingHistory.at(-1));
  }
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
