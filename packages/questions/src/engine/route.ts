import { isUnder, type Path, partsOf, type Sequence, type Step } from "./steps.ts";

/**
 * How a visitor goes on: through every step in order, or, as after a Change link, only to those that are
 * incomplete. The steps of the list, task list or item named `through` are taken in order even then.
 */
export type Pace = "inOrder" | { through: string | undefined };

/** The step that a name leads to: its own, or the way into the task, item or sub-flow of that name. */
export function findStep({ steps, sequences }: Path, place: string): Step | undefined {
  const part = sequences.get(place);
  if (part) {
    const isBegun = !part.result && part.steps[0]?.isAnswered;
    const first = part.steps[0] ?? part.owner;
    return isBegun ? firstIncomplete(part) : first && entryOf(first);
  }
  const step = steps.get(place) ?? [...steps.values()].find(({ name }) => isUnder(name, place));
  return step && entryOf(step);
}

/** The first step of a sequence that has no good answer, however deep it lies. */
export function firstIncomplete(sequence: Sequence): Step | undefined {
  const step = sequence.result ? undefined : sequence.steps.at(-1);
  if (!step) return undefined;
  // A task list that was never finished is itself the best guide to what is left.
  if (step.kind === "tasks" && !step.isAnswered) return step;
  const part = partsOf(step).find(({ result }) => !result) ?? openingItemOf(step);
  return part ? (firstIncomplete(part) ?? part.steps.at(-1) ?? step) : step;
}

/** The page that shows for a step. A list that opens on its first item has no page of its own yet. */
export function entryOf(step: Step): Step {
  const first = openingItemOf(step)?.steps[0];
  return first ? entryOf(first) : step;
}

function openingItemOf(step: Step): Sequence | undefined {
  return step.kind === "page" ? step.lists[0]?.opensOn : undefined;
}

/** Where Continue leads from a step that has been answered. Nothing after the last. */
export function stepAfter(step: Step, pace: Pace): Step | undefined {
  const { sequence } = step;
  const following = sequence.steps[sequence.steps.indexOf(step) + 1];
  const next = following ? entryOf(following) : sequence.owner;
  if (pace === "inOrder" || (next && pace.through !== undefined && isUnder(next.name, pace.through)))
    return next;

  for (let within: Sequence | undefined = sequence; within; within = within.owner?.sequence) {
    if (!within.result) return firstIncomplete(within);
    // Whoever has added an item may want to add another.
    if (within.isNew) return within.owner;
  }
  return undefined;
}

/** Where Back leads. Nothing from the first step. */
export function stepBefore(step: Step): Step | undefined {
  const { steps, owner } = step.sequence;
  const previous = steps[steps.indexOf(step) - 1];
  if (previous || !owner) return previous;
  return openingItemOf(owner) === step.sequence ? stepBefore(owner) : owner;
}

/** The titles of the tasks, items and sections that a step is in, the outermost first. */
export function titlesAbove({ sequence: { owner, label, title = "" }, sections }: Step): string[] {
  return [
    ...(owner ? [...titlesAbove(owner), label ?? title] : []),
    ...sections.map((section) => section.title),
  ];
}

/** The place among `names` of the furthest one that the visitor has reached at a step, or -1. So it never falls on the way forward. */
export function progressAt(step: Step, names: readonly string[]): number {
  const { owner, steps } = step.sequence;
  if (owner) return progressAt(owner, names);
  const passed = steps.slice(0, steps.indexOf(step) + 1);
  return names.findLastIndex((name) => passed.some((one) => isUnder(one.name, name)));
}
