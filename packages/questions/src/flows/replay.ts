import type { Field, Fields } from "../field.ts";
import { idsOf, isList, type ListQuestion, MOST_ITEMS } from "../kinds/list.ts";
import { toQuestions } from "../question.ts";
import { withRevealed } from "../reveal.ts";
import { validate } from "../validate.ts";
import type { ValueSource } from "../value-source.ts";
import { type Answered, runFlow, type Stepper } from "./asker.ts";
import { Flow, type StepPage, type Task } from "./flow.ts";
import { listInFlow } from "./list.ts";
import {
  isUnder,
  type List,
  loosely,
  type PageStep,
  type Path,
  type Run,
  type Step,
  type TasksStep,
} from "./steps.ts";
import type { Trail } from "./trail.ts";

/** Pages, sub-flows, look-ups, tasks and items all count. */
export const MOST_STEPS = 2000;

const NO_ERRORS: ReadonlyMap<string, string> = new Map();

/** Runs a flow from the top on the answers so far, until it returns or meets a step that is wanting. */
export async function replay(flow: Flow, source: ValueSource, trail: Trail): Promise<Path> {
  const path = new Replay(source, trail);
  await path.walk(path.root, (stepper) => runFlow(flow, "", stepper));
  return path;
}

class Replay implements Path {
  readonly root: Run = {
    name: "",
    title: undefined,
    owner: undefined,
    steps: [],
    result: undefined,
    isNew: false,
  };
  readonly steps = new Map<string, Step>();
  readonly runs = new Map<string, Run>();
  readonly #source: ValueSource;
  readonly #trail: Trail;
  readonly #names = new Set<string>();
  readonly #params = new Set<string>();

  constructor(source: ValueSource, trail: Trail) {
    this.#source = source;
    this.#trail = trail;
  }

  /** Resolves when the run has a result, or is left waiting. */
  walk(run: Run, body: (stepper: Stepper) => Promise<unknown>): Promise<void> {
    return new Promise((resolve, reject) => {
      const stepper: Stepper & { isOver: boolean } = {
        isOver: false,
        claim: (name) => this.#claim(name),
        page: (name, fields, prefix, page) => this.#page(run, name, fields, prefix, page),
        tasks: (name, title, tasks) => this.#tasks(run, name, title, tasks),
        lookUp: (name, input, work) => this.#trail.lookUp(name, input, work),
        exit: (prefix, title, content) => {
          let name = `${prefix}exit`;
          while (this.#names.has(name)) name += "_";
          this.#add({ kind: "exit", name, run, title, content, isAnswered: false, errors: NO_ERRORS });
        },
        enter: (flow, prefix) => {
          const { renamed } = Flow.optionsOf(flow);
          for (const from in renamed) this.#trail.rename(prefix + from, prefix + renamed[from]);
        },
        halt() {
          stepper.isOver = true;
          resolve();
        },
        fail(error) {
          stepper.isOver = true;
          reject(error);
        },
      };
      body(stepper).then((value) => {
        if (!stepper.isOver) run.result = { value };
        stepper.halt();
      }, stepper.fail);
    });
  }

  #claim(name: string): void {
    if (this.#names.has(name))
      throw new TypeError(
        `The step "${name}" is asked twice in one run of its flow. Each step needs a name of its own, in a loop too.`,
      );
    if (this.#names.size >= MOST_STEPS)
      throw new RangeError(
        `The step "${name}" passes the limit of ${MOST_STEPS} steps in a flow. Is a loop endless?`,
      );
    this.#names.add(name);
  }

  #add(step: Step): void {
    step.run.steps.push(step);
    this.steps.set(step.name, step);
  }

  #isContinuing(name: string): boolean {
    return this.#trail.isContinuing && this.#trail.place === name;
  }

  async #page(
    run: Run,
    name: string,
    fields: Fields,
    prefix: string,
    { title, intro }: StepPage,
  ): Promise<Answered> {
    const trail = this.#trail;
    let questions = toQuestions(this.#source, fields, prefix);
    const step: PageStep = {
      kind: "page",
      name,
      run,
      title,
      intro,
      questions,
      lists: [],
      isAnswered: false,
      errors: NO_ERRORS,
    };
    this.#add(step);
    for (const question of questions) {
      if (this.#params.has(question.name))
        throw new TypeError(`The step "${name}" asks for "${question.name}", as an earlier step does.`);
      this.#params.add(question.name);
    }
    if (questions.some(isList)) {
      const settled: Record<string, Field> = {};
      for (const question of questions)
        settled[question.name.slice(prefix.length)] = isList(question)
          ? await this.#list(step, question)
          : question.field;
      questions = toQuestions(this.#source, settled, prefix);
      step.questions = questions;
    }

    const isContinuing = this.#isContinuing(name);
    // A question that a deploy has added to the page is still to be asked, even if it is optional.
    step.isAnswered =
      questions.every(({ wasAsked }) => wasAsked) &&
      (trail.isAnswered(name) ||
        (questions.length > 0 && questions.every((question) => trail.isAnswered(question.name))));
    if (!step.isAnswered && !isContinuing) return undefined;

    const { answers, errors } = await validate(questions, prefix);
    step.errors = errors;
    if (errors.size > 0) return undefined;
    if (isContinuing) trail.confirm(name, withRevealed(questions));
    step.isAnswered = true;
    return { value: answers };
  }

  /** Replays a list's items, and gives a field that stands for the list with those results. */
  async #list(owner: PageStep, question: ListQuestion): Promise<Field> {
    const { name, field } = question;
    const { place = "", isContinuing } = this.#trail;
    const ids = idsOf(question);
    const opensItself = ids.length === 0 && !field.options.optional && owner.questions.length === 1;
    const list: List = { name, label: field.label, items: new Map(), adding: undefined, opensItself };
    owner.lists.push(list);

    const walkItem = async (id: string, isNew: boolean): Promise<Run> => {
      const title = question.say("item", { number: list.items.size + 1 });
      const { item } = field.kind;
      const run = this.#open({ name: `${name}.${id}`, title, owner, steps: [], result: undefined, isNew });
      await this.walk(run, async (stepper) => {
        if (item instanceof Flow) return runFlow(item, `${run.name}.`, stepper);
        const answered = await stepper.page(run.name, item, `${run.name}.`, {});
        return answered ? answered.value : stepper.halt();
      });
      return run;
    };
    for (const id of ids.slice(0, MOST_ITEMS)) list.items.set(id, await walkItem(id, false));

    const within = loosely(place).startsWith(`${loosely(name)}.`)
      ? loosely(place).slice(loosely(name).length + 1)
      : "";
    const id = /^\d{1,6}(?=\.|$)/.exec(within)?.[0] ?? (opensItself ? "1" : undefined);
    if (id !== undefined && !list.items.has(id) && ids.length < Number(field.options.max ?? MOST_ITEMS)) {
      const run = await walkItem(id, true);
      if (run.result && isContinuing && isUnder(place, run.name)) {
        this.#trail.addItem(name, [...ids, id]);
        list.items.set(id, run);
        list.opensItself = false;
      } else list.adding = run;
    }
    return listInFlow(field, list);
  }

  async #tasks(
    run: Run,
    name: string,
    title: string,
    tasks: Readonly<Record<string, Task | undefined | false>>,
  ): Promise<Answered> {
    const step: TasksStep = {
      kind: "tasks",
      name,
      run,
      title,
      tasks: [],
      isAnswered: this.#trail.isAnswered(name),
      errors: NO_ERRORS,
    };
    this.#add(step);
    const results: [string, unknown][] = [];
    for (const [key, task] of Object.entries(tasks)) {
      if (!task) continue;
      if (!(task.flow instanceof Flow) || typeof task.title !== "string")
        throw new TypeError(`The task "${name}.${key}" needs a title and a flow.`);
      const part = this.#open({
        name: `${name}.${key}`,
        title: task.title,
        owner: step,
        steps: [],
        result: undefined,
        isNew: false,
      });
      await this.walk(part, (stepper) => runFlow(task.flow, `${part.name}.`, stepper));
      step.tasks.push(part);
      results.push([key, part.result?.value]);
    }

    const left = step.tasks.find(({ result }) => !result);
    if (this.#isContinuing(name)) {
      if (left)
        step.errors = new Map([[name, this.#source.locale.say("tasksLeft", { task: left.title ?? "" })]]);
      else this.#trail.confirm(name, []);
      step.isAnswered ||= !left;
    }
    return step.isAnswered && !left ? { value: Object.fromEntries(results) } : undefined;
  }

  #open(run: Run): Run {
    this.#claim(run.name);
    this.runs.set(run.name, run);
    return run;
  }
}
