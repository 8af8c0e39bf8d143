import { withoutIds } from "../names.ts";
import type { Option } from "./options.ts";
import type { Decision, Guide, Run } from "./run.ts";

/** The options that a run is to take, by the question's name. */
export type Script = ReadonlyMap<string, string>;

export const scriptOf = (decisions: readonly Decision[]): Map<string, string> =>
  new Map(decisions.map(({ name, option }) => [name, option.key]));

/** Takes the options that a script names, and else the usual ones. */
export const following =
  (script: Script): Guide["choose"] =>
  (name, options) =>
    options.find(({ key }) => key === script.get(name)) ?? options[0];

/** Pairs grow with the square of this. The options of later questions are each tried once. */
const MOST_PAIRED = 200;
const PAIR = 2 ** 24;

/**
 * Keeps track of which options have been taken together in one run. A pair is known to be possible once a
 * run has taken the one and then met the question of the other. The start of that run is the way to it.
 */
export class Pairs {
  readonly #ids = new Map<string, number>();
  readonly #idsOfDecisions = new WeakMap<Option, number>();
  readonly #tried = new Set<number>();
  readonly #untried = new Map<
    number,
    { earlier: readonly Decision[]; name: string; key: string; after: number }
  >();
  /** For each option: how many untried pairs begin with it, or were met straight after it. */
  readonly #promise = new Map<number, number>();
  readonly #uses = new Map<number, number>();
  /** Options that some run has got further after, and options after which one has ended early. */
  readonly #open = new Set<number>();
  readonly #closed = new Set<number>();

  get triedCount(): number {
    return this.#tried.size;
  }

  /** A script that leads to a pair which has not been tried. */
  takeScript(): Script | undefined {
    for (const [pair, { earlier, name, key }] of this.#untried) {
      this.#try(pair);
      return scriptOf(earlier).set(name, key);
    }
    return undefined;
  }

  /** Past the end of the script, it takes the option that makes the most new pairs. */
  chooser(script: Script, isUsual: boolean): Guide["choose"] {
    return (name, options, decisions) => {
      const earlier = [...decisions];
      const question = withoutIds(name);
      const paired = earlier.length > MOST_PAIRED ? [] : earlier.filter((one) => one.options.length > 1);
      // With 0, a pair stands for one option alone.
      const others = [
        0,
        ...paired
          .filter((one) => withoutIds(one.name) !== question)
          .map((one) => this.#idOf(one.name, one.option)),
      ];
      const after = others.at(-1) ?? 0;
      const scored = options.map((option) => {
        const id = this.#idOf(name, option);
        const pairs = (options.length > 1 ? others : [0])
          .map((other) => other * PAIR + id)
          .filter((pair) => !this.#tried.has(pair));
        for (const pair of pairs) {
          if (this.#untried.has(pair)) continue;
          this.#untried.set(pair, { earlier, name, key: option.key, after });
          this.#countPromise(pair, after, 1);
        }
        const promise = (this.#promise.get(id) ?? 0) / 4;
        const score = this.#isDeadEnd(id) ? -1 : pairs.length + promise + 1 / (2 + (this.#uses.get(id) ?? 0));
        return { option, id, pairs, score };
      });
      const chosen =
        scored.find(({ option }) => option.key === script.get(name)) ??
        (isUsual ? scored[0] : scored.toSorted((one, other) => other.score - one.score)[0]);
      if (!chosen) return undefined;
      for (const pair of chosen.pairs) this.#try(pair);
      this.#uses.set(chosen.id, (this.#uses.get(chosen.id) ?? 0) + 1);
      return chosen.option;
    };
  }

  noteEnding({ decisions, moves, ending }: Run): void {
    const last = ending === "done" ? undefined : moves.findLast((move) => move.decisions.length > 0)?.step;
    for (const { name, option, step } of decisions) {
      const isLast = ending !== "done" && (step === last || step === moves.at(-1)?.step);
      (isLast ? this.#closed : this.#open).add(this.#idOf(name, option));
    }
  }

  /** Whether every run that took this option ended on that page. */
  isDeadEnd(name: string, option: Option): boolean {
    return this.#isDeadEnd(this.#idOf(name, option));
  }

  #isDeadEnd(id: number): boolean {
    return this.#closed.has(id) && !this.#open.has(id);
  }

  #try(pair: number): void {
    const untried = this.#untried.get(pair);
    if (untried) this.#countPromise(pair, untried.after, -1);
    this.#tried.add(pair);
    this.#untried.delete(pair);
  }

  #countPromise(pair: number, after: number, by: 1 | -1): void {
    for (const id of [Math.floor(pair / PAIR), after])
      this.#promise.set(id, (this.#promise.get(id) ?? 0) + by);
  }

  #idOf(name: string, option: Option): number {
    let id = this.#idsOfDecisions.get(option);
    if (id !== undefined) return id;
    const key = `${withoutIds(name)}\n${option.key}`;
    id = this.#ids.get(key) ?? this.#ids.size + 1;
    this.#ids.set(key, id);
    this.#idsOfDecisions.set(option, id);
    return id;
  }
}
