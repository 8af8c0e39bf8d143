import { type Exit, exitsOf } from "./exits.ts";
import { type Position, plainStep, type Walker } from "./walker.ts";

const MAX_ERRANDS = 20;
const MAX_LENGTH = 10;

/**
 * Works through a task list. Each of its links is followed, and then the primary buttons until they
 * lead back, so that the answers add up; a last step may be offered only then. Gives the list as it
 * stands at the end, or undefined if it was no task list.
 */
export async function runErrands(
  walker: Walker,
  list: Position,
  isErrand: (exit: Exit) => boolean,
  mayPress: (exit: Exit) => boolean,
): Promise<Position | undefined> {
  const tried = new Set<string | undefined>();
  let current = list;
  let finished = 0;

  while (tried.size < MAX_ERRANDS) {
    const errand = exitsOf(current.document, walker.atlas).find(
      (exit) => !tried.has(exit.target) && isErrand(exit),
    );
    if (!errand) break;
    tried.add(errand.target);
    let at = await walker.take(current, plainStep(current, errand));
    const seen = new Set([list.place]);
    while (seen.size <= MAX_LENGTH && !seen.has(at.place)) {
      seen.add(at.place);
      const primary = exitsOf(at.document, walker.atlas).find((exit) => exit.isPrimary && mayPress(exit));
      if (primary) at = await walker.take(at, plainStep(at, primary));
    }
    if (at.place === list.place && !at.failure) {
      current = at;
      finished++;
    }
  }
  return finished > 1 ? current : undefined;
}
