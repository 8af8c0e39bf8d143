import {
  entryOf,
  type Flow,
  findStep,
  isUnder,
  loosely,
  type Path,
  partsOf,
  replay,
  type Step,
  stepAfter,
  stepBefore,
  type ValueSource,
  wantingIn,
  withRevealed,
} from "@screenapp/questions";
import { CATCHING_UP, FINISHED, LAST_STEP, NO_BOOKMARKS, stepAt, withPlace } from "../journey/bookmarks.ts";
import { Detour } from "../journey/detour.ts";
import type { Journey } from "../journey/journey.ts";
import { JourneyTrail } from "../page/trail.ts";

import type { Exchange } from "../request/exchange.ts";

const made = new WeakMap<Exchange, Flows>();
export function flowsOf(exchange: Exchange): Flows {
  const flows = made.get(exchange) ?? new Flows(exchange.journey, (screen) => exchange.sourceOf(screen));
  made.set(exchange, flows);
  return flows;
}
const NO_ERRORS: ReadonlyMap<string, string> = new Map();

/** Replays the flows of a request, and keeps the journey's place in them. */
export class Flows {
  readonly #journey: Journey;
  readonly #sourceOf: (screen: string) => ValueSource;
  /** The replay that took the visitor to their next step, which need not be made again to draw it. */
  #last: { screen: string; path: Path; basis: unknown[] } | undefined;

  constructor(journey: Journey, sourceOf: (screen: string) => ValueSource) {
    this.#journey = journey;
    this.#sourceOf = sourceOf;
  }

  /** A path that has reached its end, or a detour to the first step that is wanting. */
  async finished(screen: string, flow: Flow): Promise<Path> {
    const path = await replay(flow, this.#sourceOf(screen), new JourneyTrail(this.#journey));
    const step = wantingIn(path.root);
    if (step) throw new Detour(screen, this.#errorsOf(step), { step: step.name, returns: true });
    return path;
  }

  /** Checks the step that a screen is at, and moves on. It says whether that was the last. */
  async advance(screen: string, flow: Flow): Promise<boolean> {
    const { marks } = this.#journey;
    const place = stepAt(marks.flows, screen) ?? "";
    const path = await replay(flow, this.#sourceOf(screen), new JourneyTrail(this.#journey, place, true));
    const step = path.steps.get(place);
    const isGood = step?.isAnswered && step.errors.size === 0;
    const part = step?.kind === "page" ? partsOf(step).find(({ result }) => !result) : undefined;
    if (!step) {
      // A deploy has dropped the step, or put a new one before it. Its answers are checked if it comes up again.
      new JourneyTrail(this.#journey).confirm(place, []);
      this.#catchUp();
    }
    const pace = this.#isHurried ? { through: marks.flows?.through } : "inOrder";
    const next = isGood ? stepAfter(step, pace) : ((part && wantingIn(part)) ?? step ?? wantingIn(path.root));

    this.#goTo(screen, next?.name ?? FINISHED);
    this.#last = { screen, path, basis: this.#basis() };
    // A step that comes up in its turn has not been sent yet, whatever was left in it.
    const errors = next ? this.#errorsOf(next, isGood && pace === "inOrder") : NO_ERRORS;
    if (next && errors.size > 0) throw new Detour(screen, errors, { step: next.name, returns: false });
    return next === undefined;
  }

  /** The step that a screen is to show. `errors` lead to the first step that they are about, and those of that step are given back. */
  async locate(
    screen: string,
    flow: Flow,
    errors = NO_ERRORS,
  ): Promise<{ step: Step; path: Path; errors: ReadonlyMap<string, string> }> {
    const journey = this.#journey;
    const place = stepAt(journey.marks.flows, screen);
    const path =
      this.#replayed(screen) ??
      (await replay(flow, this.#sourceOf(screen), new JourneyTrail(journey, place)));
    const { root } = path;
    const fallback =
      journey.marks.flows?.places.get(screen) === LAST_STEP ? root.steps.at(-1) : root.steps[0];
    const named = place === undefined ? undefined : findStep(path, place);
    if (place !== undefined && !named && journey.marks.flows?.answered.size) this.#catchUp();
    let step = named ?? wantingIn(root) ?? (fallback && entryOf(fallback));
    if (!step)
      throw new TypeError(
        `The flow of "${screen}" returned without asking anything, so it has no step to show.`,
      );

    let shownErrors = errors;
    if (errors.size > 0) [step, shownErrors] = this.#refuse(screen, path, step, errors);
    this.#goTo(screen, step.name);
    this.#noteThrough(path, step, place);
    this.#dropUnfinished(path, step);
    return { step, path, errors: shownErrors };
  }

  removeItem(list: string, id: string): void {
    const { params } = this.#journey;
    const ids = params.values.get(list)?.filter((other) => other !== id);
    if (!ids) return;
    params.set(list, ids);
    new JourneyTrail(this.#journey).keepItems(list, ids);
  }

  /** A button that checks nothing leads back into a finished flow, and so to its last step. */
  comeBackTo(screen: string): void {
    const { marks } = this.#journey;
    if (marks.flows?.through === CATCHING_UP) marks.flows = { ...marks.flows, through: undefined };
    if (this.#journey.marks.flows?.places.get(screen) === FINISHED) this.#goTo(screen, LAST_STEP);
  }

  #refuse(
    screen: string,
    { steps }: Path,
    current: Step,
    errors: ReadonlyMap<string, string>,
  ): [Step, Map<string, string>] {
    const journey = this.#journey;
    const namesOn = (step: Step): string[] => [
      step.name,
      ...(step.kind === "page" ? withRevealed(step.questions).map(({ name }) => name) : []),
    ];
    const refused = [...steps.values()].filter((step) => namesOn(step).some((name) => errors.has(name)));
    const step = refused[0] ?? current;
    const later = new Set(refused.slice(1).flatMap(namesOn));
    const all = [...errors];
    // A list or a task list that is refused can be put right in one of its parts, and needs no second look.
    const reopened = refused.filter((one) => one.kind === "page").flatMap(namesOn);
    new JourneyTrail(journey).reopen(
      reopened,
      all.filter(([name]) => later.has(name)),
    );
    const from = journey.incomingHistory.at(-1)?.name;
    if (from !== undefined && from !== screen) journey.marks.returnTo ??= from;
    return [step, new Map(all.filter(([name]) => !later.has(name)))];
  }

  /** After a Change link, a list that has shown and an item that was opened are still gone through in order. */
  #noteThrough({ runs }: Path, step: Step, place: string | undefined): void {
    const { marks } = this.#journey;
    const flows = marks.flows ?? NO_BOOKMARKS;
    let through =
      flows.through !== undefined && isUnder(step.name, flows.through) ? flows.through : undefined;
    if (through === undefined && this.#isHurried) {
      const opened =
        place === undefined ? undefined : [...runs.keys()].find((name) => loosely(name) === loosely(place));
      const hasParts = step.kind === "tasks" || (step.kind === "page" && step.lists.length > 0);
      through = opened ?? (hasParts ? step.name : marks.returnTo === undefined ? CATCHING_UP : undefined);
    }
    if (through !== flows.through) marks.flows = { ...flows, through };
  }

  /** A new item is dropped when the visitor backs out of it: to its list, or past a list that it was the first of. */
  #dropUnfinished(path: Path, shown: Step): void {
    for (const step of path.steps.values()) {
      for (const { name, items, adding } of step.kind === "page" ? step.lists : []) {
        const isLeft = adding && !isUnder(shown.name, adding.name) && stepBefore(step) === shown;
        if (step === shown || isLeft) new JourneyTrail(this.#journey).keepItems(name, [...items.keys()]);
      }
    }
  }

  /** Whether the visitor goes only by the steps that are wanting. */
  get #isHurried(): boolean {
    const { returnTo, flows } = this.#journey.marks;
    return returnTo !== undefined || flows?.through !== undefined;
  }

  #catchUp(): void {
    const { marks } = this.#journey;
    if (!this.#isHurried) marks.flows = { ...(marks.flows ?? NO_BOOKMARKS), through: CATCHING_UP };
  }

  /** What a step's checks say, or else what an action has said of it. */
  #errorsOf(step: Step, skipsChecks = false): ReadonlyMap<string, string> {
    if (step.errors.size > 0 && !skipsChecks) return step.errors;
    if (step.kind !== "page" || this.#journey.sealed.size === 0) return NO_ERRORS;
    return new JourneyTrail(this.#journey).errorsOf(withRevealed(step.questions));
  }

  #goTo(screen: string, step: string): void {
    const { marks } = this.#journey;
    marks.flows = withPlace(marks.flows, screen, step);
    if (step === FINISHED) marks.flows = { ...marks.flows, through: undefined };
  }

  #replayed(screen: string): Path | undefined {
    const last = this.#last;
    return last?.screen === screen && this.#basis().every((part, at) => part === last.basis[at])
      ? last.path
      : undefined;
  }

  #basis(): unknown[] {
    const { params, marks, stateText } = this.#journey;
    return [params, params.revision, stateText, marks.flows];
  }
}
