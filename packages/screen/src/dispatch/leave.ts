import { type Question, type Sheet, toQuestions, validate } from "@screenapp/questions";
import { Detour } from "../journey/detour.ts";
import type { HistoryEntry } from "../journey/history.ts";
import type { Move, Press } from "../journey/intent.ts";
import type { Journey } from "../journey/journey.ts";
import type { Targets } from "../journey/targets.ts";
import { type Gate, isPass, type Pass } from "./gate.ts";
import { changeItem, fileItem } from "./list-items.ts";

/** Does what a button asks on the way out of its screen. */
export class Leaving {
  readonly #gate: Gate;
  readonly #journey: Journey;
  readonly #targets: Targets;
  readonly #sheetOf: (screen: string) => Sheet;

  constructor(gate: Gate, journey: Journey, targets: Targets, sheetOf: (screen: string) => Sheet) {
    this.#gate = gate;
    this.#journey = journey;
    this.#targets = targets;
    this.#sheetOf = sheetOf;
  }

  /** Says where the request goes from there. `pass` is that of `to`. */
  async leave(move: Move, to: HistoryEntry, pass: Pass): Promise<HistoryEntry | Response> {
    const journey = this.#journey;
    const from = journey.cameBy.at(-1);
    if (move.kind === "changeItem" && from) {
      const questions = await this.#questionsOf(from, to, pass);
      if (Array.isArray(questions)) changeItem(journey, from.name, questions, move.change);
    }
    if (move.kind !== "press") return to;

    const { press } = move;
    const next =
      from && press.validates && from.name !== to.name ? await this.#check(from, to, press, pass) : to;
    journey.keepOnly(press.carry, press.own);
    return next;
  }

  async #check(
    from: HistoryEntry,
    to: HistoryEntry,
    press: Press,
    pass: Pass,
  ): Promise<HistoryEntry | Response> {
    const journey = this.#journey;
    const questions = await this.#questionsOf(from, to, pass);
    if (questions instanceof Response) return questions;
    if (questions) {
      const { errors } = await validate(questions);
      // A button answers only for the questions of its own form.
      for (const name of press.elsewhere) errors.delete(name);
      if (errors.size > 0) throw new Detour(from.name, errors);

      const mayHaveList = this.#targets.fields.has(to.name);
      if (
        mayHaveList &&
        fileItem(journey, from.name, toQuestions(this.#sheetOf(to.name), await pass.fields()))
      ) {
        // The item's screen is done with: Back from the list should not open it empty.
        journey.forgetLastScreen();
        return to;
      }
    }
    const { returnTo } = journey.marks;
    const returns = returnTo !== undefined && press.isPrimary && this.#targets.isRecorded(to.name);
    return returns ? { name: returnTo, title: to.title } : to;
  }

  /**
   * The history is the visitor's word, so a screen that is closed to them has no questions. They
   * may go on to another screen, but an action does not run on answers that `before()` kept from their checks.
   */
  async #questionsOf(
    from: HistoryEntry,
    to: HistoryEntry,
    passOfTo: Pass,
  ): Promise<Question[] | Response | undefined> {
    if (!this.#targets.fields.has(from.name)) return undefined;
    const verdict = from.name === to.name ? passOfTo : await this.#gate.admitAside(from);
    if (isPass(verdict)) return toQuestions(this.#sheetOf(from.name), await verdict.fields());
    if (verdict === "login" || this.#targets.byName.get(to.name)?.kind !== "action") return undefined;
    if (verdict instanceof Error) throw verdict;
    return verdict;
  }
}
