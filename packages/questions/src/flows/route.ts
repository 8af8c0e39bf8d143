import { isUnder, loosely, type Path, partsOf, type Run, type Step } from "./steps.ts";

/** How a visitor goes on. After a Change link they go only by what is wanting, except within `through`. */
export type Pace = "inOrder" | { through: string | undefined };

/** The step that a name leads to: its own, or the way into the task, item or sub-flow of that name. */
export function findStep({ steps, runs }: Path, place: string): Step | undefined {
  const run = runs.get(place) ?? (steps.has(place) ? undefined : findLoosely(runs, place));
  if (run) {
    const isBegun = !run.result && run.steps[0]?.isAnswered;
    const first = run.steps[0] ?? run.owner;
    return isBegun ? wantingIn(run) : first && entryOf(first);
  }
  const step = steps.get(place) ?? findLoosely(steps, place);
  if (step) return entryOf(step);
  return [...steps.values()].find(({ name }) => isUnder(loosely(name), loosely(place)));
}

function findLoosely<Value>(all: ReadonlyMap<string, Value>, place: string): Value | undefined {
  const wanted = loosely(place);
  for (const [name, value] of all) if (loosely(name) === wanted) return value;
  return undefined;
}

/** The first step of a run that has no good answer, however deep it lies. */
export function wantingIn(run: Run): Step | undefined {
  const step = run.result ? undefined : run.steps.at(-1);
  if (!step) return undefined;
  // A task list that was never finished is itself the best guide to what is left.
  if (step.kind === "tasks" && !step.isAnswered) return step;
  const part = partsOf(step).find(({ result }) => !result) ?? firstItemOf(step);
  return part ? (wantingIn(part) ?? part.steps.at(-1) ?? step) : step;
}

/** A list that opens on its first item has no page of its own yet. */
export function entryOf(step: Step): Step {
  const first = firstItemOf(step)?.steps[0];
  return first ? entryOf(first) : step;
}

function firstItemOf(step: Step): Run | undefined {
  return step.kind === "page" ? step.lists.find(({ opensItself }) => opensItself)?.adding : undefined;
}

/** Where Continue leads from a step that has been answered. Nothing after the last. */
export function stepAfter(step: Step, pace: Pace): Step | undefined {
  const { run } = step;
  const following = run.steps[run.steps.indexOf(step) + 1];
  const next = following ? entryOf(following) : run.owner;
  if (pace === "inOrder" || (next && pace.through !== undefined && isUnder(next.name, pace.through)))
    return next;

  for (let within: Run | undefined = run; within; within = within.owner?.run) {
    if (!within.result) return wantingIn(within);
    // Whoever has added an item may want to add another.
    if (within.isNew) return within.owner;
  }
  return undefined;
}

/** Where Back leads. Nothing from the first step. */
export function stepBefore(step: Step): Step | undefined {
  const { steps, owner } = step.run;
  const previous = steps[steps.indexOf(step) - 1];
  if (previous || !owner) return previous;
  return firstItemOf(owner) === step.run ? stepBefore(owner) : owner;
}

/** The titles of the tasks and items that a step is in, the outermost first. */
export function titlesAbove({ run }: Step): string[] {
  return run.owner ? [...titlesAbove(run.owner), run.title ?? ""] : [];
}
