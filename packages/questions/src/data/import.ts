import { suggest } from "@screenapp/stores";
import type { Flow } from "../engine/flow.ts";
import type { FormSource } from "../engine/form-source.ts";
import { replay } from "../engine/replay.ts";
import { partsOf } from "../engine/steps.ts";
import type { Fields, Question } from "../field.ts";
import { isList } from "../kinds/list.ts";
import { withRevealed } from "../reveal.ts";
import { type Imported, ImportSupplier } from "./imported.ts";

/**
 * For the first replay of an import. It gives a blank to each question that the data does not answer, so that
 * the replay gets past optional ones and stamps the later pages. It never ticks a required checkbox, since that
 * may be the visitor's consent to a look-up that follows it.
 */
class EagerSupplier extends ImportSupplier {
  /** The questions that the visitor is to answer. */
  readonly open: string[] = [];
  readonly told = new Map<string, string>();
  readonly #unanswered: string[] = [];

  protected override leaveOpen(question: Question): void {
    if (question.wasAsked) return;
    this.open.push(question.name);
    this.source.params.set(question.name, []);
  }

  protected override settle(step: string, isAnswered: boolean): void {
    super.settle(step, true);
    if (!isAnswered) this.#unanswered.push(step);
  }

  protected override tell(name: string, message: string): void {
    this.told.set(name, message);
  }

  /** Takes back what was only assumed. */
  override end(isComplete: boolean): void {
    const { params, state } = this.source;
    for (const name of this.open) {
      params.delete(name);
      state.setStamp(name, undefined);
    }
    for (const step of this.#unanswered) state.setAnswered(step, false);
    // An answer that is still to come may open a branch that wants the rest.
    super.end(isComplete && (this.open.length === 0 || this.tree.unused.length === 0));
  }
}

/**
 * Puts answer data into a source that holds no answers yet. `told` is what the visitor is to hear, by param name:
 * why an answer is no longer valid, and the app's own errors.
 */
export async function importInto(
  form: Flow | Fields,
  source: FormSource,
  imported: Omit<Imported, "filled">,
): Promise<{ told: Map<string, string>; hasOpenQuestions: boolean }> {
  const supplier = new EagerSupplier(source, { ...imported, filled: [] });
  const path = await replay(form, source, { supplier });
  const { tree, told } = supplier;
  const known: string[] = [];
  for (const step of path.steps.values()) {
    const hasOpenItem = partsOf(step).some(({ result }) => !result);
    for (const question of step.kind === "page" ? withRevealed(step.questions) : []) {
      const { name, isBlank } = question;
      const error = step.errors.get(name);
      known.push(tree.at(name).name);
      // A missing answer is no error yet, and the error of a list's item is shown on that item's own page.
      if (error !== undefined && !isBlank && !(hasOpenItem && isList(question)) && !told.has(name))
        told.set(name, error);
    }
  }

  const [stray] = path.root.result ? supplier.errors.keys() : [];
  if (stray !== undefined)
    throw new TypeError(
      `importAnswers() was given an error for "${stray}", but these answers reach no such question.${suggest(stray, known)}`,
    );
  return { told, hasOpenQuestions: supplier.open.length > 0 };
}
