import { idOf } from "@screenapp/questions";
import { attribute } from "../visitor/dom.ts";
import type { Agenda } from "./agenda.ts";
import type { Atlas } from "./atlas.ts";
import { stepsTo } from "./examine.ts";
import { type Exit, exitsOf } from "./exits.ts";
import type { Answer } from "./fields.ts";
import type { Forms } from "./forms/forms.ts";
import { ANY } from "./forms/options.ts";
import { findStepByPosition } from "./forms/positions.ts";
import type { Decision, Move, Run } from "./forms/run.ts";
import { withoutIds } from "./names.ts";
import type { Place } from "./report.ts";
import type { Trials } from "./trials.ts";
import { type Position, plainStep, type Step } from "./walker.ts";

/** Names one answer to one field of a place, whichever item it is about. */
export const variantKey = (place: string, name: string, answer: Answer): string =>
  JSON.stringify([place, withoutIds(name).replace(/\d+/g, "0"), answer]);

/** The answer in words, unless it is the usual one. */
function inWords({ label, option, options, answer }: Decision): string[] {
  if (option === options[0] || !answer) return [];
  return [
    `${label}: ${answer.map((value) => (typeof value === "string" ? value : value.name)).join(", ") || "blank"}`,
  ];
}

/** `button` is the text of the one that continues. */
function describeMove({ task, list, decisions }: Move, button: string): string {
  if (task !== undefined || list !== undefined) return task ?? `Add to ${list}`;
  const unusual = decisions.flatMap(inWords);
  return unusual.length > 0 ? `${button} (${unusual.join("; ")})` : button;
}

/** Where any answer will do, the page gets a fresh one, so that no email address is sent twice. */
function picksOf({ decisions }: Move, { fields }: Position): Map<string, Answer> {
  const isSearch = (name: string): boolean =>
    fields.some((one) => one.name === name && one.kind === "search");
  // The later items of a list have answers of their own, so that they differ from the first.
  const isLaterItem = (name: string): boolean => /\.([2-9]|\d\d+)\./.test(name);
  const isFree = ({ name, option, answer }: Decision): boolean =>
    option.key === ANY && (isSearch(name) || (answer === option.answers[0] && !isLaterItem(name)));
  return new Map(decisions.filter((one) => !isFree(one)).map(({ name, answer = [] }) => [name, answer]));
}

/** The step that makes a move on this page. Nothing if the site has gone another way than the engine did. */
function stepFor(at: Position, move: Move, atlas: Atlas): Step | undefined {
  if (at.step !== move.step) return undefined;
  const { task, list } = move;
  const exit = exitsOf(at.document, atlas).find(({ via, label, button, isPrimary }) => {
    if (task !== undefined) return via === "link" && label === task;
    return list === undefined ? isPrimary : button && attribute(button.element, "id") === idOf(list);
  });
  if (!exit?.isPrimary) return exit && plainStep(at, exit);
  return { ...plainStep(at, exit), picks: picksOf(move, at), words: describeMove(move, exit.label) };
}

/**
 * Has each form walked on the engine, and takes the ways of a few of those runs through the site. Such a
 * tour sees the pages that the engine does not draw, and what its answers do to the screens after the flow.
 */
export class Tours {
  readonly #taken = new Set<string>();

  constructor(
    readonly trials: Trials,
    readonly forms: Forms,
    readonly agenda: Agenda,
    readonly runsActions: boolean,
    readonly arrive: (from: Position, reached: Position, isLast: boolean) => Promise<void>,
  ) {}

  /** Whether a tour has taken an answer, by its `variantKey`, so that it needs no trial of its own. */
  hasTaken(key: string): boolean {
    return this.#taken.has(key);
  }

  /** A flow is walked each time that it is entered, since earlier screens can change what it asks. */
  plan({ path, name }: Place, at: Position, exits: Exit[]): void {
    const { agenda, forms } = this;
    const { atlas } = this.trials;
    const { form } = at;
    const screen = atlas.find({ path, target: name });
    if (!form || !screen || !forms.wants(screen, form)) return;
    const names = at.fields.map((field) => field.name);
    if (form.isFlow ? atlas.hasLeft(at.steps, screen) : !agenda.isFirst("form", screen.id, names)) return;

    agenda.add("tour", async () => {
      const runs = await forms.walk(screen, form);
      if (forms.surveys.get(screen)?.isCutShort)
        atlas.block(`The form of ${screen.id} is too large to try every pair of choices.`, path);
      for (const run of form.isFlow ? runs : []) {
        agenda.add("tour", () => this.#tour(at, run));
        if (run.ending === "done") await this.#examineLoops(screen, at, run, exits[0]?.label ?? "");
      }
    });
  }

  async #examineLoops(screen: Place, entrance: Position, run: Run, button: string): Promise<void> {
    const found = await findStepByPosition(run);
    if (!found) return;
    const { step, list } = found;
    const count = run.moves.findIndex((move) => move.step === step);
    const steps = [
      ...stepsTo(entrance),
      ...run.moves.slice(0, count).map((move) => describeMove(move, button)),
    ];
    const message = `The step "${step}" is named by an item's position in the list "${list}". When an item is removed, the next one gets its answers. Ask about each item with ask.each().`;
    const place = `${screen.id}/${withoutIds(step)}`;
    this.trials.atlas.fault({ kind: "by-position", place, message, steps }, withoutIds(list), screen.id);
  }

  /** If the site goes another way than the run did, the tour ends, and its choices are left to be tried one by one. */
  async #tour(entrance: Position, { moves }: Run): Promise<void> {
    const { walker, atlas } = this.trials;
    let at = (await walker.replay(entrance)) ?? entrance;
    const taken: string[] = [];
    for (const move of moves) {
      const step = stepFor(at, move, atlas);
      if (!step || (!this.runsActions && atlas.isAction(step.exit))) return;
      const reached = await this.trials.goOn(at, step);
      if (!reached || reached.refused) return;
      taken.push(...move.decisions.map(({ name, answer = [] }) => variantKey(step.from, name, answer)));
      await this.arrive(at, reached, move === moves.at(-1));
      at = reached;
    }
    for (const key of taken) this.#taken.add(key);
  }
}
