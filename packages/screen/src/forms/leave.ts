import {
  type Fields,
  Flow,
  fieldNames,
  type Question,
  toQuestions,
  type ValueSource,
  validate,
} from "@screenapp/questions";
import { Detour } from "../journey/detour.ts";
import type { HistoryEntry } from "../journey/history.ts";
import type { Move, Press } from "../journey/intent.ts";
import type { Journey } from "../journey/journey.ts";
import type { Targets } from "../journey/targets.ts";
import type { Acquaintance, ListOfScreen } from "../request/acquaintance.ts";
import type { Exchange } from "../request/exchange.ts";
import { type Gate, isPass, type Pass } from "../request/gate.ts";
import { type Flows, flowsOf } from "./flows.ts";
import { changeItem, fileItem, followShortcut, openItem } from "./list-items.ts";

/** Does what a button asks on the way out of its screen. */
export class Leaving {
  readonly #gate: Gate;
  readonly #journey: Journey;
  readonly #targets: Targets;
  readonly #sourceOf: (screen: string) => ValueSource;
  readonly #known: Acquaintance;
  readonly #flows: Flows;

  constructor(exchange: Exchange) {
    const {
      gate,
      journey,
      site: { targets, known },
    } = exchange;
    const flows = flowsOf(exchange);
    const sourceOf = (screen: string) => exchange.sourceOf(screen);
    this.#gate = gate;
    this.#journey = journey;
    this.#targets = targets;
    this.#sourceOf = sourceOf;
    this.#known = known;
    this.#flows = flows;
  }

  /** Says where the request goes from there. `pass` is that of `to`. */
  async leave(move: Move, to: HistoryEntry, pass: Pass): Promise<HistoryEntry | Response> {
    const journey = this.#journey;
    const from = journey.incomingHistory.at(-1);
    if (move.kind === "changeItem" && from && journey.hasFlowOn(from.name)) {
      if (move.change.verb === "remove") this.#flows.removeItem(move.change.list, move.change.id);
    } else if (move.kind === "changeItem" && from) {
      const questions = await this.#questionsOf(from, to, pass);
      if (Array.isArray(questions)) changeItem(journey, from.name, questions, move.change);
    }
    if (move.kind !== "press") return to;

    const { press } = move;
    const isLeaving = from !== undefined && from.name !== to.name;
    let next = isLeaving && press.validates ? await this.#check(from, to, press, pass) : to;
    if (isLeaving && next === to) next = followShortcut(journey, from.name, to, press.validates);
    if (isLeaving && next === to) await this.enter(to, pass);
    if (!press.validates) this.#flows.comeBackTo(to.name);
    journey.keepOnly(press.carry, press.own);
    return next;
  }

  /**
   * A screen may ask for a list's item before the list has shown. If another screen has an answer
   * under one of its names, the item must be opened now, so that the two are kept apart.
   */
  async enter({ name: screen }: HistoryEntry, pass: Pass): Promise<void> {
    const journey = this.#journey;
    const known = this.#known;
    if (journey.marks.item?.place.screen === screen || known.lists.get(screen) === null) return;
    if (!this.#targets.fields.has(screen) || !known.mayShare(screen)) return;

    const questions = await this.#fieldsOf(screen, pass).catch(() => []);
    known.meet(screen, questions);
    const names = fieldNames(Object.fromEntries(questions.map(({ name, field }) => [name, field])));
    const shared = names.filter((name) => journey.params.has(name) && known.isShared(name, screen));
    const list = shared.length > 0 && (known.lists.get(screen) ?? (await this.#findList(screen)));
    if (list) openItem(journey, { ...list, screen, id: undefined, names }, shared);
  }

  async #findList(itemScreen: string): Promise<ListOfScreen | undefined> {
    const known = this.#known;
    for (const name of this.#targets.fields.keys()) {
      if (name === itemScreen) continue;
      try {
        const verdict = await this.#gate.admitOther({ name, title: name });
        if (isPass(verdict)) known.meet(name, await this.#fieldsOf(name, verdict), true);
      } catch {
        // A screen that is not due yet may well be unable to say what it asks.
      }
      const list = known.lists.get(itemScreen);
      if (list) return list;
    }
    known.lists.set(itemScreen, null);
    return undefined;
  }

  async #fieldsOf(screen: string, pass: Pass): Promise<Question[]> {
    return this.#toQuestions(screen, await pass.fields());
  }

  /** A flow has no questions but those of its steps. */
  #toQuestions(screen: string, asked: Fields | Flow): Question[] {
    this.#known.hasFlow.set(screen, asked instanceof Flow);
    return asked instanceof Flow ? [] : toQuestions(this.#sourceOf(screen), asked);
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
      this.#known.meet(from.name, questions);
      const { errors } = await validate(questions);
      // A button answers only for the questions of its own form.
      for (const name of press.elsewhere) errors.delete(name);
      if (errors.size > 0) throw new Detour(from.name, errors);

      const mayHaveList = this.#targets.fields.has(to.name);
      if (mayHaveList && fileItem(journey, from.name, to.name, await this.#fieldsOf(to.name, pass))) {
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
    // A flow's step has been checked before the request got here.
    if (!this.#targets.fields.has(from.name) || this.#journey.hasFlowOn(from.name)) return undefined;
    const verdict = from.name === to.name ? passOfTo : await this.#gate.admitOther(from);
    if (isPass(verdict)) {
      const asked = await verdict.fields();
      // The page was drawn before its screen had a flow.
      if (asked instanceof Flow) await this.#flows.finished(from.name, asked);
      return this.#toQuestions(from.name, asked);
    }
    if (verdict === "login" || this.#targets.byName.get(to.name)?.kind !== "action") return undefined;
    if (verdict instanceof Error) throw verdict;
    return verdict;
  }
}
