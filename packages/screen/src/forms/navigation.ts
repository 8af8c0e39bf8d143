import {
  dropUnlisted,
  entryOf,
  type Flow,
  findStep,
  firstIncomplete,
  isUnder,
  type Path,
  partsOf,
  replay,
  type Step,
  stepAfter,
  stepBefore,
} from "@screenapp/questions";
import { Detour } from "../journey/detour.ts";
import type { Exchange } from "../request/exchange.ts";
import { pathOfStep } from "../wire/path-urls.ts";
import { keepReplay, resetChanged, takeReplay } from "./replays.ts";
import { dropUnclaimedErrors, errorsOf, placeErrors, waitingErrors } from "./step-errors.ts";

/** Checks the step that a screen's flow is at, and moves on. It says whether that step was the last. */
export async function advance(exchange: Exchange, screen: string, flow: Flow): Promise<boolean> {
  const { cursor, flows } = exchange.journey;
  const place = cursor.stepOf(screen) ?? "";
  const path = await replay(flow, exchange.sourceOf(screen), { step: place, isContinuing: true });
  const step = path.steps.get(place);
  if (!step && !path.wentBackTo) {
    // A deploy has dropped the step, or put a new one before it. Its answers are checked if it comes up again.
    flows.setAnswered(place, true);
    cursor.catchUp();
  }
  const pace = cursor.skipsAnswered ? { through: cursor.place.through } : "inOrder";
  const isGood = step?.isAnswered && step.errors.size === 0;
  const next = isGood ? stepAfter(step, pace) : stepToMend(path, step);

  if (next) cursor.goTo(screen, next.name);
  else {
    cursor.finish(screen);
    dropUnclaimedErrors(exchange, screen, path);
  }
  // The next target's `before()` may change what the flow is given.
  if (next || !exchange.site.hasBefore) keepReplay(exchange, screen, path);
  if (step?.kind === "page" && step.changes.size > 0) resetChanged(exchange, screen, step);
  if (!next) return true;

  // A step that comes up in its turn has not been sent yet, whatever was left in it.
  const errors = isGood && pace === "inOrder" ? waitingErrors(flows, next) : errorsOf(flows, next);
  if (errors.size > 0) throw new Detour(screen, errors, { step: next.name, returns: false });
  return false;
}

/** Where Continue leads from a step that is not in order, or that the path does not reach. */
function stepToMend(path: Path, step: Step | undefined): Step | undefined {
  if (!step) return path.wentBackTo ?? firstIncomplete(path.root);
  const item = step.kind === "page" ? partsOf(step).find(({ result }) => !result) : undefined;
  return (item && firstIncomplete(item)) ?? step;
}

/** The step that a screen is to show. `given` errors lead to the first step that they are about, and those to show there are given back. */
export async function locate(
  exchange: Exchange,
  screen: string,
  flow: Flow,
  given?: ReadonlyMap<string, string>,
): Promise<{ step: Step; path: Path; errors: ReadonlyMap<string, string> }> {
  const { cursor, flows } = exchange.journey;
  const wanted = cursor.stepOf(screen);
  const path =
    takeReplay(exchange, screen) ?? (await replay(flow, exchange.sourceOf(screen), { step: wanted }));
  const { root } = path;
  const place = wanted === undefined ? undefined : nameOnPath(path, wanted);
  const named = place === undefined ? undefined : findStep(path, place);
  if (wanted !== undefined && !named && flows.answered.size > 0) cursor.catchUp();

  const refusal = given?.size ? placeErrors(exchange, screen, path, given) : undefined;
  const fallback = cursor.isAtLastStep(screen) ? root.steps.at(-1) : root.steps[0];
  const step = refusal?.step ?? named ?? firstIncomplete(root) ?? (fallback && entryOf(fallback));
  if (!step)
    throw new TypeError(
      `The flow of "${screen}" returned without asking anything, so it has no step to show.`,
    );

  const hasParts = step.kind === "tasks" || (step.kind === "page" && step.lists.length > 0);
  const opened = place !== undefined && path.sequences.has(place) ? place : undefined;
  cursor.show(screen, step.name, opened ?? (hasParts ? step.name : undefined));
  dropAbandonedItems(exchange, screen, path, step);
  return { step, path, errors: refusal?.shown.size ? refusal.shown : waitingErrors(flows, step) };
}

/** A URL's path spells `homeAddress` and `home-address` alike, so a name that is not on the path is sought by that spelling. */
function nameOnPath(path: Path, name: string): string | undefined {
  if (findStep(path, name)) return name;
  const spelled = pathOfStep(name);
  return [...path.sequences.keys(), ...path.steps.keys()].find((one) =>
    `${pathOfStep(one)}/`.startsWith(`${spelled}/`),
  );
}

/** A new item is dropped when the visitor backs out of it: to its list, or past a list that it was the first of. */
function dropAbandonedItems(exchange: Exchange, screen: string, path: Path, shown: Step): void {
  for (const step of path.steps.values()) {
    for (const { name, adding } of step.kind === "page" ? step.lists : []) {
      const isLeft = adding && !isUnder(shown.name, adding.name) && stepBefore(step) === shown;
      if (step === shown || isLeft) dropUnlisted(exchange.sourceOf(screen), name);
    }
  }
}
