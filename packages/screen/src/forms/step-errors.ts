import { allRevealed, type FlowState, findStep, type Path, SEALED, type Step } from "@screenapp/questions";
import { suggest } from "@screenapp/stores";
import type { Exchange } from "../request/exchange.ts";

// A redirect's `errors` may be about any steps of a flow. Those of the first show at once, and the others
// wait, sealed, until the visitor gets to their steps.

type Errors = ReadonlyMap<string, string>;

const NO_ERRORS: Errors = new Map();

function namesOn(step: Step): string[] {
  return [step.name, ...(step.kind === "page" ? allRevealed(step.questions).map(({ name }) => name) : [])];
}

/** The errors that are waiting for a step. */
export function waitingErrors(flows: FlowState, step: Step): Errors {
  if (step.kind !== "page" || flows.sealed.size === 0) return NO_ERRORS;
  const errors = new Map<string, string>();
  for (const name of namesOn(step)) {
    const message = flows.getSealed(SEALED.error, name);
    if (message !== undefined) errors.set(name, message);
  }
  return errors;
}

/** What a step's checks say, or else what is waiting for it. */
export function errorsOf(flows: FlowState, step: Step): Errors {
  return step.errors.size > 0 ? step.errors : waitingErrors(flows, step);
}

/** Gives the first step that some errors are about, if any is on the path, and the errors to show now. */
export function placeErrors(
  exchange: Exchange,
  screen: string,
  path: Path,
  errors: Errors,
): { step: Step | undefined; shown: Errors } {
  const { journey, rendering } = exchange;
  const { flows, params } = journey;
  const steps = [...path.steps.values()];
  const byName = new Map(steps.flatMap((step) => namesOn(step).map((name) => [name, step] as const)));
  const stepOf = (name: string): Step | undefined => byName.get(name) ?? findStep(path, name);
  const refused = new Set([...errors.keys()].map(stepOf));
  const first = steps.find((step) => refused.has(step));

  const shown = new Map<string, string>();
  for (const [name, message] of errors) {
    const step = stepOf(name);
    // A list or a task list that is refused can be put right in one of its parts, and needs no second look.
    // A page that fails its own checks is incomplete anyway, and is answered again if its edit is given up.
    if (step?.kind === "page" && step.errors.size === 0)
      for (const one of namesOn(step)) flows.setAnswered(one, false);
    // Until the flow has ended, any name may yet turn out to be that of a question.
    const isUnknown = !step && path.root.result !== undefined && !flows.stamps.has(name);
    const isBesideFlow = !step && (rendering.asked.has(name) || (isUnknown && params.has(name)));
    if (isBesideFlow || (step && step === first)) shown.set(name, message);
    else if (isUnknown) throw new TypeError(unknownKey(exchange, screen, path, name));
    else flows.setSealed(SEALED.error, step && !byName.has(name) ? step.name : name, message);
  }
  const from = journey.incomingHistory.at(-1)?.name;
  if (from !== screen) journey.cursor.returnLaterTo(from);
  return { step: first, shown };
}

/** At the end of a flow: an error that is still waiting for a question which was never asked has a mistyped key. */
export function dropUnclaimedErrors(exchange: Exchange, screen: string, path: Path): void {
  const { flows } = exchange.journey;
  for (const key of flows.sealed.keys()) {
    const name = key.slice(1);
    if (!key.startsWith(SEALED.error) || flows.stamps.has(name)) continue;
    flows.setSealed(SEALED.error, name, undefined);
    if (!path.steps.has(name))
      exchange.site.reporter.error(
        "showing an error",
        new TypeError(unknownKey(exchange, screen, path, name)),
      );
  }
}

function unknownKey({ site }: Exchange, screen: string, path: Path, name: string): string {
  const nearest = suggest(name, [...path.steps.values()].flatMap(namesOn));
  return `${site.targets.app} gave an error for "${name}", but the flow of "${screen}" has asked no such question.${nearest}`;
}
