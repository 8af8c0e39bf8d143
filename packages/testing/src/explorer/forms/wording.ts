import {
  allRevealed,
  describeField,
  type PageStep,
  type Placing,
  type Question,
  type Step,
  titlesAbove,
  withRevealed,
} from "@screenapp/questions";
import type { InspectedForm } from "@screenapp/screen/internal";
import { withoutIds } from "../names.ts";
import { choicesOf, controlOf, NO_BUTTONS } from "./options.ts";
import { type Refusal, refusalsOf } from "./refusals.ts";
import type { Run } from "./run.ts";
import { textOf } from "./text.ts";

/** All that a question says, as plain text. */
export interface QuestionWording {
  name: string;
  kind: string;
  label: string;
  hint: string;
  /** What stands above it. */
  before: string;
  summaryLabel: string;
  isOptional: boolean;
  /** The label of the choice that reveals it. */
  beneath: string | undefined;
  choices: { label: string; hint: string }[];
  /** The labels of its boxes, where it has several, as a date does. */
  parts: string[];
  refusals: Refusal[];
}

/** All that a step says, as plain text. */
export interface StepWording {
  /** The same in every language. A step that is worded in several ways has an entry for each. */
  id: string;
  kind: Step["kind"];
  /** The titles of the tasks, items and sections that it is in. */
  within: string[];
  title: string;
  text: string;
  tasks: string[];
  questions: QuestionWording[];
}

/** A label may quote an earlier answer, and so have no end of wordings. */
const MOST_WORDINGS = 12;

const NOWHERE: Placing = {
  id: "",
  error: undefined,
  removeName: "",
  listButtons: NO_BUTTONS,
  place: () => NOWHERE,
};

async function wordQuestion(
  form: InspectedForm,
  question: Question,
  beneath?: string,
): Promise<QuestionWording[]> {
  const { kind, label, options } = question.field;
  const control = controlOf(question);
  const boxes = control.type === "boxes" ? control.boxes : [];
  const composed = kind.name === "address" ? describeField(question, NOWHERE) : undefined;
  const choices = kind.name === "checkbox" ? [] : choicesOf(question);
  const own: QuestionWording = {
    name: withoutIds(question.name),
    kind: kind.name,
    label,
    hint: await textOf(form, options.hint),
    before: await textOf(form, options.before),
    summaryLabel: options.summaryLabel ?? "",
    isOptional: Boolean(options.optional),
    beneath,
    choices: await Promise.all(
      choices.map(async ({ label }, at) => ({ label, hint: await textOf(form, boxes[at]?.hint?.content) })),
    ),
    parts: (control.type === "date" ? control.parts : (composed?.parts ?? [])).map((part) => part.label),
    refusals: [],
  };
  const revealed = (question.revealed ?? []).flatMap((some, at) =>
    some.map((one) => wordQuestion(form, one, boxes[at]?.label)),
  );
  return [own, ...(await Promise.all(revealed)).flat()];
}

async function wordStep(form: InspectedForm, step: Step): Promise<Omit<StepWording, "id">> {
  const questions = step.kind === "page" ? step.questions : [];
  return {
    kind: step.kind,
    within: [...titlesAbove(step), ...step.sections.map(({ title }) => title)],
    title: step.title ?? (step.name === "" ? form.heading : undefined) ?? "",
    text: await textOf(
      form,
      step.kind === "page" ? step.intro : step.kind === "exit" ? step.content : undefined,
    ),
    tasks: step.kind === "tasks" ? step.tasks.map(({ title = "" }) => title) : [],
    questions: (await Promise.all(questions.map((question) => wordQuestion(form, question)))).flat(),
  };
}

/** Numbers and the explorer's own made-up answers make no other wording, and nor do the items that a pick offers. */
function signatureOf({ within, questions, ...rest }: Omit<StepWording, "id">): string {
  const asked = questions.map((one) => (/^picks?$/.test(one.kind) ? { ...one, choices: [] } : one));
  return JSON.stringify([rest, asked])
    .replace(/\d+([.,]\d+)*/g, "0")
    .replace(/example0?/gi, "");
}

/** Gathers the wording of each step that the runs of one form arrive at. */
export class Wordings {
  /** In the order that a visitor meets them. */
  readonly steps: StepWording[] = [];
  /** Whether some step had more wordings than are kept. */
  isCutShort = false;
  /** For each run: the steps that it came to, each with how many decisions it had taken by then. */
  readonly arrivals = new Map<Run, Map<StepWording, number>>();
  readonly #byName = new Map<string, Map<string, StepWording>>();
  readonly #current = new WeakMap<Run, StepWording | undefined>();
  readonly #probed = new Set<QuestionWording>();

  readonly arrive = async (step: Step, run: Run): Promise<void> => {
    const name = withoutIds(step.name);
    const known = this.#byName.get(name) ?? new Map<string, StepWording>();
    this.#byName.set(name, known);
    const worded = await wordStep(run.form, step);
    const signature = signatureOf(worded);
    const arrivals = this.arrivals.get(run) ?? new Map<StepWording, number>();
    this.arrivals.set(run, arrivals);

    // Every exit of a flow has the same name.
    if (!known.has(signature) && known.size >= MOST_WORDINGS * (step.kind === "exit" ? 10 : 1))
      this.isCutShort = true;
    else if (!known.has(signature)) {
      const added = { ...worded, id: `${name} ${known.size}` };
      const before =
        (step.kind === "exit" ? undefined : [...known.values()].at(-1)) ?? [...arrivals.keys()].at(-1);
      this.steps.splice(before ? this.steps.indexOf(before) + 1 : this.steps.length, 0, added);
      known.set(signature, added);
    }
    const wording = known.get(signature);
    this.#current.set(run, wording);
    if (wording && !arrivals.has(wording)) arrivals.set(wording, run.decisions.length);
  };

  readonly leave = async (page: PageStep, run: Run): Promise<void> => {
    // `ask.again` forgets the pages that it goes back past.
    const counted = run.path?.steps.has(page.name) ? withRevealed(page.questions) : [];
    for (const [at, question] of allRevealed(page.questions).entries()) {
      const wording = this.#current.get(run)?.questions[at];
      if (!wording || !counted.includes(question)) continue;
      if (!this.#probed.has(wording)) wording.refusals = await refusalsOf(question, page, run);
      this.#probed.add(wording);
      const message = page.errors.get(question.name);
      if (message !== undefined && !wording.refusals.some((one) => one.message === message))
        wording.refusals.push({ id: `run ${wording.refusals.length}`, when: "Another case", message });
    }
    // What `ask.again` says shows on the earlier step.
    const back = run.path?.wentBackTo;
    const [message] = back?.errors.values() ?? [];
    const earlier = [...(this.arrivals.get(run)?.keys() ?? [])].find(({ id }) =>
      id.startsWith(`${withoutIds(back?.name ?? "")} `),
    );
    const refusals = earlier?.questions[0]?.refusals;
    if (message !== undefined && refusals?.every((one) => one.message !== message))
      refusals.push({ id: `run ${refusals.length}`, when: "Sent back to this page", message });
  };
}
