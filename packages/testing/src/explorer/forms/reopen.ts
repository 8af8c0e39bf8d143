import { isList, ownerOf, type PageStep, type Question, withRevealed } from "@screenapp/questions";
import type { InspectedForm } from "@screenapp/screen/internal";
import { withoutIds } from "../names.ts";
import { Draft, type SavedDraft } from "./draft.ts";
import { choicesOf, takesFiles } from "./options.ts";
import { type Script, scriptOf } from "./pairs.ts";
import { type Guide, Run } from "./run.ts";

/** What a deploy does to the drafts that are open. */
export interface Change {
  /** Whether an answer is gone. Otherwise the visitor is only asked. */
  isLoss: boolean;
  /** The id of the screen. */
  screen: string;
  /** The question's name, with `N` for an item's id. */
  name: string;
  message: string;
}

/** What became of one old draft on a new form. */
export interface Outcome {
  changes: Omit<Change, "screen">[];
  /** Each name that had an answer, with the name that `renamed` has moved it to, or else the same. */
  names: Map<string, string>;
}

/** The most runs in which to seek answers to new questions that lead back to the old answers. */
const MOST_RUNS = 40;

export const hasAnswer = (values: readonly string[]): boolean => values.some((value) => value !== "");

/** Why the engine has stopped at a question that the draft had answered. */
function changeOf(
  question: Question,
  page: PageStep,
  old: Draft,
  oldName: string,
  isUpset: boolean,
): Pick<Change, "isLoss" | "message"> | undefined {
  const { name, field } = question;
  const values = old.values(oldName) ?? [];
  const isLoss = hasAnswer(values) || [...old.params.files.keys()].some((one) => ownerOf(one) === oldName);
  switch (page.changes.get(name)) {
    case "questionChanged": {
      const family = old.state.stamps.get(oldName)?.family;
      const now = [field.kind.name, field.kind.variant].filter(Boolean).join(":");
      return {
        isLoss,
        message: `Its kind has changed from ${family} to ${now}, so it is asked again, empty.`,
      };
    }
    case "answersChanged":
      // That follows from the earlier change, as it would if the visitor had changed that answer themselves.
      if (isUpset)
        return {
          isLoss: false,
          message: "It depends on an answer that is asked again, so it is too if that changes.",
        };
      return { isLoss, message: "What it depends on has changed, so it is asked again, empty." };
    case "choiceGone": {
      const offered = new Set(choicesOf(question).map(({ value }) => value));
      const gone = values.filter((value) => !offered.has(value)).map((value) => `"${value}"`);
      return {
        isLoss,
        message: `The choice ${gone.join(", ")} is no longer on offer, so whoever chose it is asked again.`,
      };
    }
  }
  const error = page.errors.get(name);
  if (error === undefined) return undefined;
  const answer = hasAnswer(values) ? `An answer such as "${values.join(" ")}"` : "A blank";
  const what = isLoss && (isList(question) || takesFiles(question)) ? "What some drafts hold" : answer;
  return { isLoss: false, message: `${what} is now refused, and shown for the visitor to correct: ${error}` };
}

async function resume(
  form: InspectedForm,
  saved: readonly SavedDraft[],
  isComplete: boolean,
  script: Script,
): Promise<Outcome & { run: Run; kept: number }> {
  const [old, draft] = [Draft.restore(form.source, saved), Draft.restore(form.source, saved)];
  // `renamed` moves the very same array, which so tells where an answer has come from.
  const origins = new Map([...draft.params.values].map(([name, values]) => [values, name]));
  const names = new Map([...origins.values()].map((name) => [name, name]));
  const noteMoves = (): void => {
    for (const [name, values] of draft.params.values) {
      const origin = origins.get(values);
      if (origin !== undefined) names.set(origin, name);
    }
  };
  const changes: Outcome["changes"] = [];
  /** An earlier answer has had to change, and what comes after may only follow from the new one. */
  let isUpset = false;

  /** A draft that stopped half-way had more to answer anyway. */
  const noteAsked = (name: string, message: string): void => {
    if (isComplete && !isUpset) changes.push({ isLoss: false, name: withoutIds(name), message });
  };

  const arrive: Guide["arrive"] = (step) => {
    noteMoves();
    if (step.kind === "tasks" || run.moves.some((move) => move.step === step.name)) return;
    if (step.kind === "exit") {
      if (run.moves.length === 0) noteAsked(step.name, `Some drafts now end at "${step.title}".`);
      return;
    }
    const count = changes.length;
    for (const question of withRevealed(step.questions)) {
      const { name, field } = question;
      const origin = [...names].find(([, now]) => now === name)?.[0];
      const change = origin === undefined ? undefined : changeOf(question, step, old, origin, isUpset);
      if (change && (isComplete || change.isLoss)) changes.push({ ...change, name: withoutIds(name) });
      else if (origin === undefined && (form.isFlow || !field.options.optional))
        noteAsked(name, `"${field.label}" is asked, since drafts have no answer to it.`);
    }
    if (changes.length === count && form.isFlow && step.lists.length === 0)
      noteAsked(step.name, "Its page is shown, for the visitor to continue from.");
    isUpset ||= withRevealed(step.questions).some(
      ({ name }) => step.changes.has(name) || (step.errors.has(name) && old.params.has(name)),
    );
  };
  // A list that may be empty gets no new item.
  const choose: Guide["choose"] = (name, options) =>
    options.find(({ key }) => key === (script.get(name) ?? "0")) ?? options[0];
  const run: Run = new Run(form, draft, { choose, arrive }, true);
  await run.finish();
  noteMoves();
  if (run.ending === "throws" && run.moves.length === 0)
    changes.push({
      isLoss: true,
      name: "",
      message: `The flow throws on some drafts: ${String(run.thrown)}`,
    });
  const asked = [...(run.path?.steps.values() ?? [])].flatMap((step) =>
    step.kind === "page" ? withRevealed(step.questions) : [],
  );
  return { changes, names, run, kept: asked.filter(({ values }) => origins.has(values)).length };
}

/**
 * Opens an old draft on a new form, as its visitor would. So the engine itself says what is asked again. Where a
 * question has to be answered on the way, it seeks the answer that leads past the most of the old ones.
 */
export async function reopen(
  form: InspectedForm,
  saved: readonly SavedDraft[],
  isComplete: boolean,
): Promise<Outcome> {
  let best = await resume(form, saved, isComplete, new Map());
  let runs = 0;
  for (let at = 0; best.run.decisions[at]; at++) {
    const { decisions } = best.run;
    const { name = "", option, options = [] } = decisions[at] ?? {};
    for (const other of options.filter((one) => one !== option)) {
      if (runs++ >= MOST_RUNS) return best;
      const next = await resume(
        form,
        saved,
        isComplete,
        scriptOf(decisions.slice(0, at)).set(name, other.key),
      );
      if (next.kept > best.kept) best = next;
    }
  }
  return best;
}
