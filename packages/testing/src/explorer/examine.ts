import { isButton } from "../visitor/control.ts";
import { attribute } from "../visitor/dom.ts";
import type { Atlas } from "./atlas.ts";
import type { Exit } from "./exits.ts";
import type { Fault, Place } from "./report.ts";
import type { Position } from "./walker.ts";

export const stepsTo = ({ start, steps }: Position): string[] => [
  start.pathname + start.search,
  ...steps.map(({ words }) => words),
];

/** Records the way that a request took from `from`, and whether it failed. */
export function examineStep(atlas: Atlas, from: Place | undefined, at: Position, exit?: Exit): void {
  const { document, failure } = at;
  const target = exit && atlas.find(exit);
  const way = [...at.passed, ...(at.place ? [at.place] : [])];
  const [first] = way;
  // Only the flow knows which step a button or a link leads to.
  const isForeseen =
    target && first && first.step === undefined && !(from?.step !== undefined && exit?.isPrimary);
  const named = isForeseen || !first ? target : undefined;
  if (from && first && !named)
    atlas.route(from, first, exit, from.step !== undefined && isChanging(atlas, at));
  // `before()` redirects without running the method that was named, as an eligibility check does.
  const wasTurnedAway = named && first !== named && exit?.url.href !== document.request.url.href;
  // With paths, the way back to a summary or to a missing answer is a redirect too.
  const isReturn = exit && atlas.hasPaths(exit.path) && at.steps.some((step) => step.from === first?.id);
  if (from && first && wasTurnedAway && !isReturn && first.name !== "login") atlas.route(from, first);
  way.forEach((place, index) => {
    const before = way[index - 1];
    if (before && before !== place) atlas.route(before, place);
  });

  const steps = stepsTo(at);
  for (const name of at.place ? at.exposed : []) {
    const message = `"${name}" is asked in private, but its value had already travelled in clear. Set it with setParam("${name}", value, { private: true }), and put it in no link or button.`;
    atlas.fault({ kind: "exposed", place: at.place?.id ?? "", message, steps }, name, at.place?.path);
  }
  if (failure)
    atlas.fault({
      ...failure,
      place: (at.place ?? way.at(-1) ?? named)?.id ?? atlas.address(document.request.url).path,
      steps,
    });
  // After a form, "not found" may be the right answer to made-up input.
  else if (from && exit && document.status === 404 && !exit.button) {
    atlas.fault(
      { kind: "broken", place: from.id, message: `"${exit.label}" leads to a 404.`, steps },
      exit.path + exit.target,
    );
  }
}

/** Whether a link has led back into a flow from a later screen, as a Change link does. The way on then skips steps. */
function isChanging(atlas: Atlas, { steps }: Position): boolean {
  const entered = steps.findIndex(({ from }) => atlas.isStep(from));
  return steps.slice(entered + 1).some(({ from, exit }) => exit.via === "link" && !atlas.isStep(from));
}

/** Records what can be seen to be wrong with a page, and where it offers to go. */
export function examinePage(atlas: Atlas, place: Place, at: Position, exits: Exit[]): void {
  const { document } = at;
  const fault = (kind: Fault["kind"], message: string): void =>
    atlas.fault({ kind, place: place.id, message, steps: stepsTo(at) });

  // An exit has no answer to share.
  const other = at.fields.length > 0 || at.tasksLeft.length > 0 ? atlas.namesakeOf(place) : undefined;
  if (other) {
    const [top] = place.step?.split(".") ?? [];
    const message = `The flows of ${other.name} and ${place.name} both have a step "${place.step}", so an answer to one is taken for the other's. Rename one, or run one flow under a name of its own: ask("${place.name}", flow).`;
    atlas.fault({ kind: "shared-step", place: place.id, message, steps: stepsTo(at) }, top, place.path);
  }
  for (const control of document.shown) {
    if (document.names(control.element).length > 0 || attribute(control.element, "title")) continue;
    const what = isButton(control) ? "A button" : `The ${control.element.tagName}`;
    fault("unlabelled", `${what}${control.name ? ` named "${control.name}"` : ""} has no label.`);
  }
  if (place.kind === "screen" && document.status === 200 && exits.every(({ isEmbedded }) => isEmbedded)) {
    fault("dead-end", "It has no button and no link.");
  }
  for (const exit of exits) {
    // A draft's link leads to whichever screen it was saved on.
    const to = exit.isOnSite && !exit.url.searchParams.has("screen_resume") ? atlas.find(exit) : undefined;
    if (to && !(place.step !== undefined && exit.isPrimary)) atlas.route(place, to, exit);
  }
}
