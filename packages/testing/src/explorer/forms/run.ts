import {
  allRevealed,
  entryOf,
  findStep,
  firstIncomplete,
  isList,
  nextId,
  type PageStep,
  type Path,
  partsOf,
  type Question,
  type Step,
  stepAfter,
  withRevealed,
} from "@screenapp/questions";
import type { InspectedForm } from "@screenapp/screen/internal";
import type { Answer } from "../fields.ts";
import type { Draft } from "./draft.ts";
import { lengthsOf, matchFor, type Option, optionsOf } from "./options.ts";

/** The option that a run took at one question. */
export interface Decision {
  name: string;
  label: string;
  /** The page that it was taken on. */
  step: string;
  option: Option;
  /** All that the question had, the usual one first. */
  options: readonly Option[];
  /** Absent for the length of a list. */
  answer?: Answer;
}

/** What a visitor does on a step: opens a task, adds an item to a list, or else answers and continues. */
export interface Move {
  step: string;
  task?: string;
  list?: string;
  decisions: Decision[];
}

/** What decides the course of a run, and hears of it. */
export interface Guide {
  /** Of options that the question has not refused. */
  choose(name: string, options: readonly Option[], earlier: readonly Decision[]): Option | undefined;
  /** Whether to try several numbers, dates or texts at a question, each as an option. */
  isWidened?(question: Question): boolean;
  /** Hears of each step before it is drawn. */
  arrive?(step: Step, run: Run): Promise<void> | void;
  /** Hears of each page once it has been answered, or given up on. */
  leave?(step: PageStep, run: Run): Promise<void> | void;
}

const MAX_MOVES = 4000;
const MAX_TRIES = 40;

/** One visitor's way through a form, taken on the engine with no request. */
export class Run {
  readonly moves: Move[] = [];
  readonly decisions: Decision[] = [];
  /** `back` is by `ask.again`, and `stuck` is at a page that refused all that was tried. */
  ending: "done" | "exit" | "back" | "stuck" | "throws" = "stuck";
  thrown: unknown;
  /** The step at which it stands. */
  step: Step | undefined;
  path: Path | undefined;
  /** How many steps the engine has replayed for it. */
  cost = 0;
  readonly #lengths = new Map<string, number>();

  /** A run that `resumes` goes only to the steps that are incomplete, and changes only what it must. */
  constructor(
    readonly form: InspectedForm,
    readonly draft: Draft,
    readonly guide: Guide,
    readonly resumes = false,
  ) {}

  async finish(): Promise<this> {
    try {
      const { root } = await this.#replay();
      const [first] = root.steps;
      this.step = this.resumes ? firstIncomplete(root) : first && entryOf(first);
      while (this.step && this.moves.length < MAX_MOVES) {
        await this.guide.arrive?.(this.step, this);
        if (!(await this.#move(this.step))) return this;
      }
      if (!this.step) this.ending = "done";
    } catch (thrown) {
      Object.assign(this, { ending: "throws", thrown });
    }
    return this;
  }

  async #replay(step?: string, isContinuing = false): Promise<Path> {
    this.path = await this.form.replay(this.draft, { step, isContinuing });
    this.cost += this.path.steps.size;
    return this.path;
  }

  /** Says whether the run goes on. */
  async #move(step: Step): Promise<boolean> {
    if (step.kind === "exit") {
      this.ending = "exit";
      return false;
    }
    const move: Move = { step: step.name, decisions: [] };
    this.moves.push(move);
    if (step.kind === "page") this.form.present(this.draft, step.questions, step.setting, step.errors);

    const part = partsOf(step).find(({ result }) => !result);
    if (part && step.kind === "tasks") move.task = part.title;
    else if (!part && step.kind === "page") move.list = this.#listToLengthen(step);
    const into = move.list === undefined ? part?.name : `${move.list}.${nextId(this.draft, move.list)}`;
    if (into !== undefined) {
      const path = await this.#replay(into);
      const opened = path.sequences.get(into);
      const isBegun = opened && (this.resumes || step.kind === "page") && opened.steps.length > 0;
      this.step = (isBegun && part && firstIncomplete(opened)) || findStep(path, into);
      return this.step !== undefined;
    }

    const path = step.kind === "page" ? await this.#answer(step, move) : await this.#replay(step.name, true);
    const left = path.steps.get(step.name);
    if (path.wentBackTo) this.ending = "back";
    if (step.kind === "page") await this.guide.leave?.(left?.kind === "page" ? left : step, this);
    if (path.wentBackTo || !left?.isAnswered || left.errors.size > 0) return false;
    this.step = this.resumes ? firstIncomplete(path.root) : stepAfter(left, "inOrder");
    return true;
  }

  #listToLengthen({ name: step, questions, lists }: PageStep): string | undefined {
    return questions.filter(isList).find((question) => {
      const { name, field } = question;
      const length = lists.find((list) => list.name === name)?.items.size ?? 0;
      if (!this.#lengths.has(name)) {
        const options = lengthsOf(question);
        const option = this.guide.choose(name, options, this.decisions);
        if (option) this.decisions.push({ name, label: field.label, step, option, options });
        this.#lengths.set(name, Number(option?.key ?? 0));
      }
      return length < (this.#lengths.get(name) ?? 0);
    })?.name;
  }

  #optionsOf(question: Question, serial: number, match: Option | undefined): Option[] {
    const isWidened = !match && Boolean(this.guide.isWidened?.(question));
    const options = optionsOf(question, this.form.inspectField(question), serial, isWidened);
    return match ? options.with(0, match) : options;
  }

  /** Answers a page and continues. Each question that is refused moves on to its next answer. */
  async #answer(step: PageStep, move: Move): Promise<Path> {
    const { draft, decisions } = this;
    const before = decisions.length;
    const serial = Number(step.name.match(/(?<=\.)\d+(?=\.|$)/g)?.at(-1) ?? 1);
    const tries = new Map<string, { decision: Decision; left: Option[]; at: number }>();
    let { errors } = step;
    const matches = new Map<Question, Option | undefined>();
    for (const question of allRevealed(step.questions)) matches.set(question, await matchFor(question));
    const isKept = ({ name, wasAsked }: Question): boolean =>
      this.resumes && wasAsked && !tries.has(name) && !errors.has(name) && !step.changes.has(name);

    /** Says whether it has changed an answer. */
    const fill = (question: Question, isRetry: boolean): boolean => {
      const { name, field } = question;
      let last = tries.get(name);
      if (isList(question) || isKept(question) || (last && !(isRetry && errors.has(name)))) return false;
      if (!last || ++last.at >= last.decision.option.answers.length) {
        const options = last?.decision.options ?? this.#optionsOf(question, serial, matches.get(question));
        const left = last?.left ?? options;
        const option =
          left.length > 0 &&
          this.guide.choose(
            name,
            left,
            decisions.filter((one) => one.name !== name),
          );
        if (!option) return false;
        const decision = Object.assign(last?.decision ?? {}, {
          name,
          label: field.label,
          step: step.name,
          option,
          options,
        });
        if (!last) decisions.push(decision);
        last = { decision, left: left.filter((other) => other !== option), at: 0 };
        tries.set(name, last);
      }
      last.decision.answer = last.decision.option.answers[last.at] ?? [];
      draft.give(name, last.decision.answer, field.kind.name === "files");
      return true;
    };
    const fillAll = (questions: readonly Question[], isRetry: boolean): boolean =>
      questions
        .map((question) => {
          const isChanged = fill(question, isRetry);
          const beneath = question.field.kind.reveal
            ?.chosen(question)
            .flatMap((box) => question.revealed?.[box] ?? []);
          return fillAll(beneath ?? [], isRetry) || isChanged;
        })
        .includes(true);

    fillAll(step.questions, false);
    // A browser sends every control of a page.
    for (const { name, wasAsked } of allRevealed(step.questions)) if (!wasAsked) draft.give(name, []);
    for (let count = 0; ; count++) {
      const counted = new Set(withRevealed(step.questions).map(({ name }) => name));
      move.decisions = decisions.slice(before).filter(({ name }) => counted.has(name));
      const path = await this.#replay(step.name, true);
      errors = path.steps.get(step.name)?.errors ?? new Map();
      if (errors.size === 0 || count === MAX_TRIES || !fillAll(step.questions, true)) return path;
    }
  }
}
