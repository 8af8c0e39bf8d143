import { suggest } from "@screenapp/stores";
import type { Flow } from "../engine/flow.ts";
import type { FormSource } from "../engine/form-source.ts";
import { replay } from "../engine/replay.ts";
import { SEALED } from "../engine/state.ts";
import { isUnder, type Path } from "../engine/steps.ts";
import type { Fields } from "../field.ts";
import { withRevealed } from "../reveal.ts";
import { EagerSupplier, type Imported } from "./imported.ts";

/**
 * Puts answer data into a source that holds no answers yet. It gives what the visitor is to be told, by param name:
 * why an answer is no longer valid, and the app's own `errors`, which are named as a run names them.
 */
export async function importInto(
  form: Flow | Fields,
  source: FormSource,
  imported: Omit<Imported, "filled">,
  errors: Readonly<Record<string, string>>,
): Promise<{ path: Path; told: Map<string, string> }> {
  const supplier = new EagerSupplier(source, { ...imported, filled: [] });
  const path = await replay(form, source, { supplier });
  const { tree } = supplier;
  const told = new Map<string, string>();
  const known = new Map<string, string>();
  for (const step of path.steps.values()) {
    if (step.kind !== "page") continue;
    if (step.name !== "") known.set(tree.at(step.name).name, step.name);
    for (const { name, isBlank } of withRevealed(step.questions)) {
      known.set(tree.at(name).name, name);
      const error = step.errors.get(name) ?? source.state.getSealed(SEALED.error, name);
      // Nobody is told off for what they have not been asked, and an item's fault is mended in the item.
      const isAboutItem = step.lists.some(
        (list) => list.name === name && [...list.items.values()].some(({ result }) => !result),
      );
      if (error !== undefined && !isBlank && !isAboutItem) told.set(name, error);
    }
  }

  for (const [given, message] of Object.entries(errors)) {
    // The name of a sub-flow, a task or an item stands for its first step.
    const name = known.get(given) ?? [...known].find(([shown]) => isUnder(shown, given))?.[1];
    if (name === undefined && path.root.result)
      throw new TypeError(
        `importAnswers() was given an error for "${given}", but these answers reach no such question.${suggest(given, known.keys())}`,
      );
    told.set(name ?? given, message);
  }
  return { path, told };
}
