import type { Flow } from "../engine/flow.ts";
import type { FormSource, SuppliedPage } from "../engine/form-source.ts";
import { replay } from "../engine/replay.ts";
import { type PageStep, type Path, partsOf, type Sequence, type Step } from "../engine/steps.ts";
import { summarise } from "../engine/summary.ts";
import type { Fields } from "../field.ts";
import { withRevealed } from "../reveal.ts";
import type { AnswerView } from "../view.ts";
import type { AnswerData } from "./answer-data.ts";
import { type JsonSchema, schemaOf } from "./schema.ts";
import { counted, DataSupplier, type TakeFiles } from "./supplier.ts";
import { answerText, textOf } from "./text.ts";
import type { DataTree } from "./tree.ts";

/**
 * One heading of a run's summary, with its rows as plain text.
 *
 * @example
 * const lines = (group: SummarySection) => group.rows.map(({ label, text }) => `${label}: ${text}`);
 */
export interface SummarySection {
  title: string | undefined;
  /** A row of `ask.row` has no `name`. `was` is its text in the data `since`, if that differs. */
  rows: { name: string | undefined; label: string; text: string; was?: string }[];
}

/**
 * The step that an incomplete run has stopped at.
 *
 * @example
 * const prompt = ({ title, schema }: NextStep) => `${title}\n${JSON.stringify(schema)}`;
 */
export interface NextStep {
  /** Its name, such as `cars.1.plate`. A record of fields is the one step `""`. */
  step: string;
  /** Where its answer goes in the data, such as `["cars", 0, "plate"]`. */
  path: (string | number)[];
  title: string;
  /** The JSON Schema (2020-12) of that answer. */
  schema: JsonSchema;
}

interface RunReport {
  /** Messages by param name. */
  errors: Record<string, string>;
  /** The names in the data that no step took. */
  unused: string[];
  summary: SummarySection[];
}

/**
 * What `runFlow()` gives. `status` narrows it.
 *
 * @example
 * const priceOf = (run: FlowRun<{ fee: number }>) => (run.status === "done" ? run.value.fee : undefined);
 */
export type FlowRun<Value = unknown> = RunReport &
  (
    | { status: "done"; value: Value; next?: undefined; exit?: undefined }
    | { status: "incomplete"; next: NextStep; value?: undefined; exit?: undefined }
    | { status: "stopped"; exit: { title: string; text: string }; value?: undefined; next?: undefined }
  );

/** A place for one replay's answers, which holds none yet. */
export type NewSource = () => { source: FormSource; takeFiles: TakeFiles };

/** Takes every page as answered, with a blank for what is missing. */
export class RunSupplier extends DataSupplier {
  /** The data that each question was given, by its name in the engine. */
  readonly given = new Map<string, unknown>();
  readonly privateNames = new Set<string>();
  /** The questions whose data could not be taken as it is. */
  readonly refused = new Set<string>();
  /** Data that takes the place of some questions' own. */
  overrides: ReadonlyMap<string, unknown> | undefined;

  async page({ name, questions, sequence }: SuppliedPage): Promise<Map<string, string> | undefined> {
    // On the website an empty list opens on a new item, which is not in the data.
    if (sequence.isNew) return undefined;
    const errors = new Map<string, string>();
    for (const question of counted(questions)) {
      const node = this.tree.at(question.name);
      const data = this.overrides?.has(question.name) ? this.overrides.get(question.name) : node.value;
      const { values, error } = await this.give(question, data);
      if (!values) this.source.params.set(question.name, []);
      this.placeItems(question);
      this.given.set(question.name, data);
      if (question.field.options.private) this.privateNames.add(question.name);

      const { misfit } = node;
      if (misfit) misfit.node.isTaken = true;
      const refusal = misfit
        ? question.say("wrongType", { label: misfit.node.name, type: misfit.type })
        : error;
      if (refusal === undefined) continue;
      errors.set(question.name, refusal);
      this.refused.add(question.name);
    }
    this.source.state.setAnswered(name, true);
    return errors;
  }
}

export interface Replayed {
  path: Path;
  source: FormSource;
  supplier: RunSupplier;
}

export async function replayData(
  form: Flow | Fields,
  data: AnswerData,
  { source, takeFiles }: ReturnType<NewSource>,
  overrides?: ReadonlyMap<string, unknown>,
): Promise<Replayed> {
  const supplier = new RunSupplier(source, data, takeFiles);
  supplier.overrides = overrides;
  // Data was given to no page, so there is no stamp to compare.
  return { path: await replay(form, source, { supplier, trusts: () => true }), source, supplier };
}

export async function reportOf(replayed: Replayed): Promise<FlowRun> {
  const { path, supplier } = replayed;
  const { tree } = supplier;
  const { unused } = tree;
  const steps = [...path.steps.values()];
  const found = steps.flatMap(({ errors }) => [...errors]);
  const errors = Object.fromEntries(found.map(([name, message]) => [tree.at(name).name, message]));
  const report = { errors, unused, summary: await summaryOf(replayed) };

  const { result } = path.root;
  if (result) return { status: "done", value: result.value, ...report };
  const exit = steps.find((step) => step.kind === "exit");
  if (exit)
    return { status: "stopped", exit: { title: exit.title, text: await textOf(exit.content) }, ...report };
  const step = path.wentBackTo ? firstPageOf(path.wentBackTo) : pageToMend(path.root);
  if (!step) throw new TypeError("ask.again() went back to a task list that asks nothing.");
  return { status: "incomplete", next: await describe(step, tree), ...report };
}

function firstPageOf(step: Step): PageStep | undefined {
  if (step.kind === "page") return step;
  return partsOf(step)
    .flatMap(({ steps }) => steps.map(firstPageOf))
    .find((page) => page !== undefined);
}

function pageToMend({ steps, result }: Sequence): PageStep | undefined {
  const step = result ? undefined : steps.at(-1);
  if (!step) return undefined;
  const part = partsOf(step).find((one) => !one.result);
  return (part && pageToMend(part)) ?? (step.kind === "page" ? step : undefined);
}

async function describe(step: PageStep, tree: DataTree): Promise<NextStep> {
  const { name, path } = tree.at(step.name);
  const [first, second] = step.questions;
  const title = step.title ?? (second ? step.sequence.title : undefined) ?? first?.field.label ?? "";
  return { step: name, path, title, schema: await schemaOf(step, tree) };
}

export async function summaryOf({ path, source, supplier }: Replayed): Promise<SummarySection[]> {
  const refused = refusedAnswers(path);
  const sections: SummarySection[] = [];
  for (const { title, rows } of summarise(path.root, source.locale)) {
    const section: SummarySection = { title, rows: [] };
    for (const { name, label, answer } of rows) {
      const text = await answerText(refused.get(name) ?? answer);
      section.rows.push({ name: name && supplier.tree.at(name).name, label, text });
    }
    sections.push(section);
  }
  return sections;
}

/** A date or an amount that is only out of its limits is still written as one, and not as a control would hold it. */
function refusedAnswers({ steps }: Path): Map<string | undefined, AnswerView> {
  const views = new Map<string | undefined, AnswerView>();
  for (const step of steps.values()) {
    for (const question of step.kind === "page" && step.errors.size > 0 ? withRevealed(step.questions) : []) {
      const { kind, options } = question.field;
      const value =
        options.private || kind.resolve ? undefined : kind.read?.(question.values, question.typedIn);
      if (value !== undefined) views.set(question.name, kind.display(value, question));
    }
  }
  return views;
}
