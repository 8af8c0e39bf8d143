import type { Exit } from "./exits.ts";
import type { Place } from "./report.ts";

type Kind = "move" | "action" | "errands" | "tour" | "variant" | "repeat";
type Task = () => Promise<void>;

/** How many buttons or links of one screen that lead to the same method are tried: think of a list of products. */
const MAX_ALIKE = { screen: 10, action: 3 };
/** On how many differing showings of a screen a button is tried: think of a list that grows. */
const MAX_SHAPES = 3;

/**
 * A sweep through the app after something has changed, such as a choice or the cart. The effect may
 * show many screens later, so a line visits each screen once more, and presses each primary button.
 */
export class Line {
  readonly #done = new Set<Place | string>();

  constructor(readonly isVariant = false) {}

  visit(place: Place): void {
    this.#done.add(place);
    if (place.step !== undefined) this.#done.add(place.id.slice(0, -place.step.length - 1));
  }

  goesOn(from: Place, exit: Exit, target: Place | undefined): boolean {
    // Within a flow, the primary buttons lead everywhere that a change can show.
    if (exit.via === "back" || (!exit.isPrimary && from.step !== undefined)) return false;
    if (!exit.isPrimary && target && this.#done.has(target)) return false;
    const key = exit.isPrimary ? from.id + exit.key : (target?.id ?? exit.path);
    return !this.#done.has(key) && !!this.#done.add(key);
  }
}

/** What has been tried, and what is to come. Whatever changes nothing comes before the next action. */
export class Agenda {
  readonly #tasks: Record<Kind, Task[]> = {
    move: [],
    action: [],
    errands: [],
    tour: [],
    variant: [],
    repeat: [],
  };
  readonly #seen = new Map<string, Set<string>>();

  add(kind: Kind, task: Task): void {
    this.#tasks[kind].push(task);
  }

  async run(): Promise<void> {
    const { move, action, errands, tour, variant, repeat } = this.#tasks;
    // The choices of later screens go first, so that those of earlier ones find the way on already known.
    const next = (): Task | undefined =>
      move.shift() ?? action.shift() ?? errands.shift() ?? tour.shift() ?? variant.pop() ?? repeat.shift();
    for (let task = next(); task; task = next()) await task();
  }

  isFirst(...key: unknown[]): boolean {
    return this.#admit(key, "", 1) === "new";
  }

  isUntried(from: Place, exit: Exit, isAction: boolean, shape: string): boolean {
    // A button such as Save stands on every step of a flow, and does the same on each.
    if (isAction && !exit.isPrimary && from.step !== undefined)
      return this.isFirst(from.path, from.name, exit.key);
    const alike = [from.id, exit.path.replace(/\d+/g, "0"), exit.target, exit.via];
    if (this.#admit(alike, exit.key, MAX_ALIKE[isAction ? "action" : "screen"]) === "full") return false;
    return this.#admit([from.id, exit.key], isAction ? "" : shape, MAX_SHAPES) === "new";
  }

  #admit(key: unknown[], member: string, most: number): "new" | "known" | "full" {
    const name = JSON.stringify(key);
    const members = this.#seen.get(name) ?? new Set();
    if (members.has(member)) return "known";
    if (members.size >= most) return "full";
    this.#seen.set(name, members.add(member));
    return "new";
  }
}
