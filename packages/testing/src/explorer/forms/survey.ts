import { type Question, SEALED } from "@screenapp/questions";
import type { InspectedForm } from "@screenapp/screen/internal";
import { withoutIds } from "../names.ts";
import { Draft } from "./draft.ts";
import type { Option } from "./options.ts";
import { following, Pairs, type Script, scriptOf } from "./pairs.ts";
import { type Decision, type Guide, Run } from "./run.ts";

/** How many steps the engine may replay for one form. A run through 50 steps replays about 1,300. */
const MOST_REPLAYED = 1_000_000;

const isUsual = ({ option, options }: Decision): boolean => option === options[0];
const messageOf = ({ thrown }: Run): string => (thrown instanceof Error ? thrown.message : String(thrown));

/** What a run shows of a form: the options that it took, its moves from step to step, and what it threw. */
function featuresOf(run: Run): string[] {
  if (run.ending === "throws") return [`throws ${messageOf(run)}`];
  const steps = [...run.moves.map(({ step }) => step), run.step?.name ?? ""].map(withoutIds);
  return [
    ...run.decisions.map(({ name, option }) => `takes ${withoutIds(name)} ${option.key}`),
    ...steps.map((step, at) => `goes ${steps[at - 1]} ${step}`),
  ];
}

/** Runs one form on the engine, until every option has been taken together with every other that it can be. */
export class Survey {
  readonly runs: Run[] = [];
  /** A few of those that between them have every feature. */
  readonly samples: Run[] = [];
  readonly #pairs = new Pairs();
  readonly #features = new Set<string>();
  readonly #widened = new Set<string>();
  /** Later runs use the look-ups of earlier ones, as a visitor who goes back does. */
  readonly #lookUps = new Map<string, string>();
  #widensAll = false;
  #cost = 0;

  constructor(readonly listener: Pick<Guide, "arrive" | "leave"> = {}) {}

  get isCutShort(): boolean {
    return this.#cost > MOST_REPLAYED;
  }

  isDeadEnd(name: string, option: Option): boolean {
    return this.#pairs.isDeadEnd(name, option);
  }

  /** Gives the new samples, any that throw first. A form may be walked again, since earlier screens can change what it asks. */
  async walk(form: InspectedForm): Promise<Run[]> {
    const pairs = this.#pairs;
    const from = this.runs.length;
    const scripts: Script[] = [];
    // Free runs cover many pairs at once. When they find no more, each pair that is left gets a run of its own.
    let script: Script | undefined = new Map();
    for (let isFree = true; script && !this.isCutShort; ) {
      const [before, isFirst] = [pairs.triedCount, this.runs.length === from];
      const run = await this.run(form, pairs.chooser(script, isFirst));
      pairs.noteEnding(run);
      if (this.#widen(run)) scripts.push(scriptOf(run.decisions));
      isFree &&= pairs.triedCount > before;
      script = isFree ? new Map() : (scripts.pop() ?? pairs.takeScript() ?? this.#widenAll());
    }
    const samples: Run[] = [];
    for (const run of this.#cover(this.runs.slice(from)))
      if (run.ending === "throws") samples.unshift(await this.#simplify(run));
      else samples.push(run);
    this.samples.push(...samples);
    return samples;
  }

  async run(form: InspectedForm, choose: Guide["choose"]): Promise<Run> {
    const draft = new Draft(form.source);
    draft.state.sealed = this.#lookUps;
    const isWidened = ({ name, field }: Question): boolean =>
      this.#widened.has(withoutIds(name)) ||
      (this.#widensAll && /^(number|money|date)$/.test(field.kind.name));
    const run = await new Run(form, draft, { ...this.listener, choose, isWidened }).finish();
    for (const [key, text] of draft.state.sealed)
      if (key.startsWith(SEALED.lookUp)) this.#lookUps.set(key, text);
    this.#cost += run.cost;
    this.runs.push(run);
    return run;
  }

  /** An age of 1 may lead to an exit. If no answer to a question has led further, other guesses are tried. */
  #widen({ ending, moves }: Run): boolean {
    if (ending !== "exit" && ending !== "back") return false;
    const { size } = this.#widened;
    for (const { name, option, options } of moves.at(-1)?.decisions ?? [])
      if (option.text === undefined && options[0] && this.#pairs.isDeadEnd(name, options[0]))
        this.#widened.add(withoutIds(name));
    return this.#widened.size > size;
  }

  /** The answer that bars the way may have been given long before the exit. */
  #widenAll(): Script | undefined {
    if (this.#widensAll || this.runs.some(({ ending }) => ending === "done")) return undefined;
    this.#widensAll = true;
    return new Map();
  }

  /** Those that finish come first, so that each option is also seen by the screens after the form. */
  #cover(runs: Run[]): Run[] {
    const chosen: Run[] = [];
    for (const isDone of [true, false]) {
      const candidates = runs
        .filter(({ ending }) => (ending === "done") === isDone)
        .map((run) => ({ run, features: featuresOf(run) }));
      for (;;) {
        for (const one of candidates)
          one.features = one.features.filter((feature) => !this.#features.has(feature));
        const [best] = candidates.toSorted((one, other) => other.features.length - one.features.length);
        if (!best?.features.length) break;
        for (const feature of best.features) this.#features.add(feature);
        chosen.push(best.run);
      }
    }
    return chosen;
  }

  /** The same failure, with the usual answer wherever another is not needed for it. */
  async #simplify(failed: Run): Promise<Run> {
    let simplest = failed;
    for (const { name } of failed.decisions.filter((decision) => !isUsual(decision))) {
      const script = scriptOf(simplest.decisions);
      script.delete(name);
      const run = await this.run(failed.form, following(script));
      if (run.ending === "throws" && messageOf(run) === messageOf(failed)) simplest = run;
    }
    return simplest;
  }
}
