import { Agenda, Line } from "./agenda.ts";
import type { Atlas } from "./atlas.ts";
import { runErrands } from "./errands.ts";
import { examinePage, examineStep } from "./examine.ts";
import { type Exit, exitsOf } from "./exits.ts";
import { type Field, fieldsOf, variantsOf } from "./fields.ts";
import type { Forms } from "./forms/forms.ts";
import type { Place } from "./report.ts";
import { Tours, variantKey } from "./tours.ts";
import type { Trials } from "./trials.ts";
import { isLogin, type Position, plainStep, type Step, type Walker } from "./walker.ts";

/** Decides what to try on each page that is reached. */
export class Crawler {
  readonly #agenda = new Agenda();
  /** For each button or link, the screen that had it first; on any other it is part of the frame. */
  readonly #owners = new Map<string, Place>();
  readonly #tours: Tours;
  #furthest = 0;

  constructor(
    readonly walker: Walker,
    readonly trials: Trials,
    readonly atlas: Atlas,
    forms: Forms,
    readonly runsActions: boolean,
  ) {
    const arrive = (from: Position, reached: Position, isLast: boolean): Promise<void> =>
      this.#arrive(from.place, reached, isLast ? new Line(true) : undefined);
    this.#tours = new Tours(trials, forms, this.#agenda, runsActions, arrive);
  }

  async run(starts: Position[]): Promise<void> {
    for (const start of starts) await this.#arrive(undefined, start, new Line());
    await this.#agenda.run();
  }

  async #try(from: Position, step: Step, line: Line | undefined, isNew = false): Promise<void> {
    const reached = await this.trials.make(from, step, isNew);
    if (reached) await this.#arrive(from.place, reached, line, isNew);
  }

  async #arrive(
    from: Place | undefined,
    reached: Position,
    line: Line | undefined,
    isNew = false,
  ): Promise<void> {
    examineStep(this.atlas, from, reached, reached.steps.at(-1)?.exit);
    this.#plan(reached, line, isNew);
    const inside = await this.walker.logIn(reached);
    if (inside === reached) return;
    examineStep(this.atlas, undefined, inside);
    this.#plan(inside, this.#agenda.isFirst("logged in", inside.place?.path) ? new Line() : line, isNew);
  }

  /** Without a line, it plans only what has never been tried. */
  #plan(at: Position, line: Line | undefined, isNew: boolean): void {
    const { place, document } = at;
    if (!place || at.failure) return;
    line?.visit(place);
    if (!document.isHtml) return;
    const exits = exitsOf(document, this.atlas);
    examinePage(this.atlas, place, at, exits);
    for (const { key } of exits) if (!this.#owners.has(key)) this.#owners.set(key, place);
    if (this.#agenda.isFirst("seen", place.id)) this.#discover(place, at, exits);
    this.#tours.plan(place, at, exits);

    for (const exit of exits.filter(({ isOnSite }) => isOnSite)) {
      const fields = exit.button ? fieldsOf(document, exit.button.form, at.fields) : [];
      if (isLogin(at) && exit.button && exit.target === "login") continue;
      const isAction = this.atlas.isAction(exit);
      if (isAction && !this.runsActions) {
        this.atlas.skip(exit);
        continue;
      }
      const step = plainStep(at, exit);
      const target = this.atlas.find(exit);
      const shape = JSON.stringify(exit.button ? [fields.map(({ name }) => name), exits.length] : []);
      const isOnLine = line?.goesOn(place, exit, target);

      // Back into a flow, as by a Change link. Steps are skipped from there, so the plain way goes first.
      const isReturn =
        exit.via === "link" && place.step === undefined && this.atlas.hasLeft(at.steps, target);

      if (isReturn) {
        if (this.#agenda.isUntried(place, exit, false, ""))
          this.#agenda.add("repeat", () => this.#try(at, step, line));
      } else if (this.#agenda.isUntried(place, exit, isAction, shape)) {
        this.#agenda.add(isAction ? "action" : "move", () =>
          this.#try(at, step, isAction ? new Line() : line, true),
        );
      } else if (isAction) {
        if (isOnLine && line?.isVariant && exit.isPrimary)
          this.#agenda.add("repeat", () => this.#try(at, step, line));
      } else if (isOnLine || (isNew && exit.isPrimary && at.tasksLeft.length === 0)) {
        // To press on from a task list is to do all its tasks, which is too much for each new way back to it.
        this.#agenda.add("move", () => this.#try(at, step, line));
      }
      if (exit.isPrimary) for (const field of fields) this.#vary(at, step, field);
    }
  }

  #vary(at: Position, step: Step, field: Field): void {
    for (const answer of variantsOf(field)) {
      const key = variantKey(step.from, field.name, answer);
      if (!this.#agenda.isFirst("variant", key)) continue;
      const words = `${step.words} (${field.label}: ${answer.join(", ") || "blank"})`;
      const varied = { ...step, words, picks: new Map([[field.name, answer]]) };
      this.#agenda.add("variant", async () => {
        if (!this.#tours.hasTaken(key)) await this.#try(at, varied, new Line(true));
      });
    }
  }

  #discover(place: Place, at: Position, exits: Exit[]): void {
    const depth = new Set(at.steps.map(({ from }) => from)).size;
    if (depth > this.#furthest)
      for (const { from, picks } of at.steps) this.walker.filler.prefer(from, picks);
    this.#furthest = Math.max(depth, this.#furthest);

    // A flow's own task list is worked through when its button is refused.
    if (place.step !== undefined) return;
    const mayPress = (exit: Exit): boolean =>
      exit.isOnSite && (this.runsActions || !this.atlas.isAction(exit));
    const isErrand = (exit: Exit): boolean =>
      exit.isOnSite &&
      exit.via !== "back" &&
      this.atlas.find(exit)?.kind === "screen" &&
      (this.#owners.get(exit.key) ?? place) === place;
    if (new Set(exits.filter(isErrand).map(({ target }) => target)).size < 2) return;
    this.#agenda.add("errands", async () => {
      const done = await runErrands(this.walker, (await this.walker.replay(at)) ?? at, isErrand, mayPress);
      if (done) this.#plan(done, new Line(), true);
    });
  }
}
