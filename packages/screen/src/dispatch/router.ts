import type { Context } from "hono";
import { Detour } from "../journey/detour.ts";
import type { HistoryEntry } from "../journey/history.ts";
import type { Move } from "../journey/intent.ts";
import type { Journey } from "../journey/journey.ts";
import { Refusal } from "../journey/refusal.ts";
import type { Target, Targets } from "../journey/targets.ts";
import type { Moves } from "../page/moves.ts";
import { seeOther } from "../wire/redirect.ts";
import { type Closed, type Gate, isPass, type Pass } from "./gate.ts";
import type { Leaving } from "./leave.ts";
import type { LoginScreen } from "./login-screen.ts";
import { forgetHeaders, type Reply } from "./respond.ts";
import type { ActionRunner } from "./run-action.ts";
import type { Screens } from "./screens.ts";
import type { Stage } from "./stage.ts";

interface Needs {
  context: Context;
  journey: Journey;
  targets: Targets;
  gate: Gate;
  leaving: Leaving;
  screens: Screens;
  stage: Stage;
  loginScreen: LoginScreen;
  actions: ActionRunner;
  moves: Moves;
  hasPaths: boolean;
}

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
    const target = this.#needs.targets.byName.get(to.name);
    try {
      if (target?.kind === "action") return await this.#toAction(move, to, target);
      return await this.#toPage(move, to, target, manner);
    } catch (error) {
      if (target?.kind === "data" && error instanceof Detour) forgetHeaders(this.#needs.context);
      return this.#takeDetours(error, move);
    }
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
      if (hasPaths && target.kind === "screen") return seeOther(moves.onward(next, { named: namedBy(move) }));
      if (next.name !== to.name) return this.#enter(next, move);
      screens.arrive(to);
    } else await leaving.enter(to, pass);
    // A redirect keeps the password out of the browser's history, where a reload would send it again.
    if (manner.hasLoggedIn) return seeOther(moves.onward(to, { named: namedBy(move) }));
    if (manner.errors?.size) context.status(422);
    return target.kind === "screen" ? screens.show(pass, target.method, to) : this.#runData(pass, target, to);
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

  /** A screen that a detour leads to may itself need the answers of an earlier one. */
  async #takeDetours(first: unknown, move: Move): Promise<Reply> {
    const { context, journey, targets, screens, stage, moves, hasPaths } = this.#needs;
    const tried = new Set<string>();
    let error = first;
    while (error instanceof Detour) {
      const { screen, errors } = error;
      if (tried.has(screen))
        throw new Error(
          `${targets.app} cannot show "${screen}": showing it needs that screen's own answers.`,
        );
      tried.add(screen);
      stage.begin({ errors });
      context.status(errors.size > 0 ? 422 : 200);
      try {
        const entry =
          journey.cameBy.findLast(({ name }) => name === screen) ?? (await screens.opening(screen));
        // A page that only asks again is shown in place. Any other has a path of its own to go to.
        const isInPlace = errors.size > 0 && screen === journey.cameBy.at(-1)?.name && move.kind !== "follow";
        if (hasPaths && !isInPlace && move.kind !== "follow")
          return seeOther(moves.onward(entry, { errors }));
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
    return this.#needs.loginScreen.demand(waiting, this.#needs.journey.cameBy.at(-1));
  }
}

/** The params that a button or a link named itself. */
function namedBy(move: Move): readonly string[] | undefined {
  if (move.kind !== "press") return move.kind === "follow" ? move.named : undefined;
  const { carry, own } = move.press;
  return typeof carry === "object" ? [...carry, ...own] : own;
}
