import type { Atlas } from "./atlas.ts";
import { stepsTo } from "./examine.ts";
import { exitsOf } from "./exits.ts";
import type { Position, Step, Walker } from "./walker.ts";

/** Takes a step from a page that was seen earlier, though actions may have changed things since. */
export class Trials {
  /** By place and button: the forms that were accepted at some time, and the first refusal of each. */
  readonly #accepted = new Set<string>();
  readonly #refused = new Map<string, Position>();
  #hasActed = false;

  constructor(
    readonly walker: Walker,
    readonly atlas: Atlas,
  ) {}

  /** Undefined if the result says nothing about the app. */
  async make(from: Position, step: Step, isNew: boolean): Promise<Position | undefined> {
    return this.#note(step, await this.#take(from, step, isNew));
  }

  /** The same for a page that a new visitor has just reached, and that no action can have spoilt. */
  async goOn(from: Position, step: Step): Promise<Position | undefined> {
    this.#hasActed ||= this.atlas.isAction(step.exit);
    return this.#note(step, await this.walker.take(from, step));
  }

  #note(step: Step, reached: Position | undefined): Position | undefined {
    const form = step.from + step.exit.key;
    if (!reached?.refused) this.#accepted.add(form);
    else if (step.picks.size > 0) return undefined;
    else if (!this.#refused.has(form)) this.#refused.set(form, reached);
    return reached;
  }

  /** Reports the forms that were never accepted. */
  conclude(): void {
    for (const [form, at] of this.#refused) {
      if (this.#accepted.has(form) || !at.place) continue;
      this.atlas.block(undefined, at.place.path);
      for (const label of at.refused ?? []) {
        const message = `No answer that was tried satisfies "${label}". Give the field an example.`;
        this.atlas.fault({ kind: "unsatisfied", place: at.place.id, message, steps: stepsTo(at) });
      }
    }
  }

  // An action may have emptied the page's cart or ended its login. So an action, or a step that
  // goes astray, is made by a new visitor who has just come the same way.
  async #take(from: Position, step: Step, isNew: boolean): Promise<Position | undefined> {
    const { exit } = step;
    const isAction = this.atlas.isAction(exit);
    this.#hasActed ||= isAction;
    if (!isAction) {
      const reached = await this.walker.take(from, step);
      const target = this.atlas.find(exit);
      // Only a flow knows which of its steps comes next.
      const isThere = reached.place === target || reached.place?.step !== undefined;
      const isElsewhere = isNew && target !== undefined && !isThere && !reached.refused;
      if (!this.#hasActed || !(reached.failure || reached.document.status === 404 || isElsewhere))
        return reached;
    }
    const again = await this.walker.replay(from);
    const same = again && exitsOf(again.document, this.atlas).find(({ key }) => key === exit.key);
    if (again && same) return this.walker.take(again, { ...step, exit: same });
    return isAction ? this.walker.take(from, step) : undefined;
  }
}
