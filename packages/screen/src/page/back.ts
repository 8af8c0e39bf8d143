import { isUnder, type Step, stepBefore } from "@screenapp/questions";
import type { Journey } from "../journey/journey.ts";

/**
 * Whether this page is part of a change that Back can give up: it is the one that a Change link opened, or one
 * that the new answer has led to. What is done within a list or a task list counts at once, and is not.
 */
export function isPartOfChange(
  { place: { changing, through }, screen }: Journey,
  step: Step | undefined,
): boolean {
  if (!changing || changing.screen !== screen) return false;
  return !step || step.name === changing.step || through === undefined || !isUnder(step.name, through);
}

/** Where Back leads from a page: to a step, or back to the summary with the old answers. Nothing for the last screen. */
export function backFrom(journey: Journey, step: Step | undefined): Step | "summary" | undefined {
  if (!isPartOfChange(journey, step)) return step && stepBefore(step);
  const opened = journey.place.changing?.step;
  if (!step || step.name === opened) return "summary";
  // Continue has skipped the steps that were answered already, so Back skips them too.
  const wasShown = (one: Step): boolean =>
    one.name === opened ||
    (one.kind === "page" && one.questions.some(({ name }) => journey.previous?.names.has(name)));
  let earlier = stepBefore(step);
  while (earlier && !wasShown(earlier)) earlier = stepBefore(earlier);
  return earlier ?? "summary";
}
