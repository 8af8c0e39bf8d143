import { isUnder, type Path, removeItem } from "@screenapp/questions";
import { type Guide, Run } from "./run.ts";

const stemOf = (name: string): string => name.replace(/\d+/g, "0");

/** The names of the steps that belong to no item of the list, and to no `ask.each`. */
function stepsOutside(list: string, { steps, loops }: Path): string[] {
  const outer = [list, ...loops.keys()];
  return [...steps.keys()].filter((name) => !outer.some((one) => isUnder(name, one)));
}

/** Finds a step that is named by an item's position in a list, such as `income1`, in a run that has finished. */
export async function findStepByPosition(run: Run): Promise<{ step: string; list: string } | undefined> {
  const { path } = run;
  for (const page of path?.steps.values() ?? []) {
    for (const { name: list, items } of page.kind === "page" ? page.lists : []) {
      const step =
        path &&
        items.size > 1 &&
        (await findIn(run, page.name, list, [...items.keys()], stepsOutside(list, path)));
      if (step) return { step, list };
    }
  }
  return undefined;
}

/** In such a loop, the same step of a numbered series goes whichever item is removed, and each new item brings one. */
async function findIn(
  { form, draft }: Run,
  page: string,
  list: string,
  ids: string[],
  names: string[],
): Promise<string | undefined> {
  if (new Set(names.map(stemOf)).size === names.length) return undefined;
  const stepsWith = async (length: number, removed?: string): Promise<string[] | undefined> => {
    const other = draft.copy();
    if (removed) removeItem(other, list, removed);
    else other.state.setAnswered(page, false);
    const choose: Guide["choose"] = (name, options) =>
      name === list ? { key: String(length), answers: [] } : options[0];
    const { ending, path } = await new Run(form, other, { choose }, true).finish();
    return path && ending === "done" ? stepsOutside(list, path) : undefined;
  };
  const isInSeries = (name: string, others: string[] = []): boolean =>
    !others.includes(name) && others.some((other) => stemOf(other) === stemOf(name));

  const shorter = [await stepsWith(0, ids[0]), await stepsWith(0, ids.at(-1))];
  const step = names.find((name) => shorter.every((left) => isInSeries(name, left)));
  if (step === undefined) return undefined;
  // `if (people.length > 1) await ask("q7", …)` loses a step too, but gains none.
  const longer = await stepsWith(ids.length + 1);
  return !longer || longer.some((name) => stemOf(name) === stemOf(step) && !names.includes(name))
    ? step
    : undefined;
}
