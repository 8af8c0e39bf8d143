import { type Awaitable, andThen, attempt } from "@screenapp/html/internal";
import { suggest } from "@screenapp/stores";
import type { Fields, Question } from "../field.ts";
import { canonical } from "../hash.ts";
import type { Identity } from "../items.ts";
import { checkOnScreen, isList, type ListQuestion, maxOf } from "../kinds/list.ts";
import { toQuestions } from "../question.ts";
import { allRevealed, withRevealed } from "../reveal.ts";
import { type Validation, validate } from "../validate.ts";
import { type Answered, callFlow, type Scope, type Stepper, type Tasks } from "./asker.ts";
import { conflictOf } from "./defaults.ts";
import { Earlier } from "./earlier.ts";
import { Flow, type StepPage } from "./flow.ts";
import { type FormSource, forget, importKey, type Supplier } from "./form-source.ts";
import {
  idWithin,
  nextId,
  prefilledIds,
  removalsElsewhere,
  removalsFrom,
  segmentsOf,
  setIds,
  settleIds,
} from "./lists.ts";
import { LookUps } from "./look-up.ts";
import { rename } from "./rename.ts";
import { reset, review } from "./stamps.ts";
import { type Reason, SEALED } from "./state.ts";
import {
  isUnder,
  type List,
  type PageStep,
  type Path,
  type Sequence,
  type Step,
  type TasksStep,
} from "./steps.ts";

/** On the way to any one step. Pages, sub-flows, look-ups and task lists all count. */
const MOST_STEPS = 2000;

const NONE: ReadonlyMap<string, never> = new Map<string, never>();
const TOP: Scope = { prefix: "", dependsOn: undefined, sections: [] };

/** What the visitor is doing. */
export interface Visit {
  /** The step that they are at, or are going to. A record of fields is the one step `""`. */
  readonly step?: string | undefined;
  /** Whether they are continuing from it. It then counts as answered, if its answers are good. */
  readonly isContinuing?: boolean;
  /** Questions whose answers count as given, whatever their stamps say. */
  readonly trusts?: (name: string) => boolean;
  readonly supplier?: Supplier;
}

/**
 * Runs a form from the top on the answers so far, until it ends or meets a step that is incomplete.
 * A record of fields is a flow of one page, which counts as answered without a Continue.
 */
export function replay(form: Flow | Fields, source: FormSource, visit: Visit = {}): Awaitable<Path> {
  const run = (supplier: Supplier | undefined): Awaitable<Path> => {
    const path = new Replay(source, visit, !(form instanceof Flow), supplier);
    return attempt(
      () => path.run(form),
      (error) => {
        if (path.lookUps.retryFailures()) return replay(form, source, visit);
        throw error;
      },
    );
  };
  const imported = visit.supplier ? undefined : source.state.getSealed(SEALED.imported, importKey(source));
  if (!imported) return run(visit.supplier);
  return import("../data/imported.ts").then(({ resume }) => run(resume(source, imported)));
}

function hasStampsOfOwn({ state, screen }: FormSource): boolean {
  for (const stamp of state.stamps.values()) if (stamp.screen === screen) return true;
  return false;
}

function sequenceOf(name: string, title?: string, owner?: Sequence["owner"], isNew = false): Sequence {
  return { name, title, owner, steps: [], rows: [], result: undefined, isNew };
}

class Replay implements Path {
  readonly root = sequenceOf("");
  readonly steps = new Map<string, Step>();
  readonly lookUps: LookUps;
  readonly #supplier: Supplier | undefined;
  wentBackTo: Step | undefined;
  readonly #source: FormSource;
  readonly #visit: Visit;
  readonly #isRecord: boolean;
  /** The page that was sent has stamps. One without was drawn by an earlier release, or never drawn at all. */
  readonly #hasStamps: boolean;
  /** Of all steps, sub-flows and look-ups so far, in order. */
  readonly #names = new Set<string>();
  readonly #earlier = new Earlier();
  /** What the lists so far have lost, as `removalsFrom` gives it. */
  #removals: string | undefined;
  #prefilled: Map<string, string[]> | undefined;
  #params: Set<string> | undefined;
  #sequences: Map<string, Sequence> | undefined;
  #loops: Map<string, ReadonlyMap<string, Identity>> | undefined;

  constructor(source: FormSource, visit: Visit, isRecord: boolean, supplier: Supplier | undefined) {
    this.#source = source;
    this.#visit = visit;
    this.#isRecord = isRecord;
    this.#supplier = supplier;
    this.#hasStamps = visit.isContinuing === true && hasStampsOfOwn(source);
    this.lookUps = new LookUps(source.state);
    this.#removals = removalsElsewhere(source);
  }

  get sequences(): ReadonlyMap<string, Sequence> {
    return this.#sequences ?? NONE;
  }

  get loops(): Path["loops"] {
    return this.#loops ?? NONE;
  }

  run(form: Flow | Fields): Awaitable<Path> {
    return andThen(this.#sequence(this.root, form, TOP, 0), () => {
      this.#supplier?.end?.(this.root.result !== undefined);
      return this;
    });
  }

  /** Ends when the sequence has a result, or is left waiting at a step. `count` steps lead up to it. */
  #sequence(sequence: Sequence, form: Flow | Fields, scope: Scope, count: number): Awaitable<void> {
    if (!(form instanceof Flow))
      return andThen(this.#page(sequence, sequence.name, form, scope, {}, count), (answered) => {
        sequence.result = answered;
      });
    return new Promise<void>((resolve, reject) => {
      const stepper = this.#stepper(sequence, count, resolve, reject);
      callFlow(form, scope, stepper).then((value) => {
        if (!stepper.isOver) {
          sequence.result = { value };
          this.lookUps.keepFailures();
        }
        stepper.halt();
      }, stepper.fail);
    });
  }

  #stepper(
    sequence: Sequence,
    count: number,
    resolve: () => void,
    reject: (error: unknown) => void,
  ): Stepper {
    const source = this.#source;
    const stepper: Stepper & { isOver: boolean } = {
      isOver: false,
      count,
      claim: (name) => this.#claim(name, ++stepper.count),
      page: (name, fields, scope, page) => this.#page(sequence, name, fields, scope, page, stepper.count),
      tasks: (name, title, tasks, scope) => this.#tasks(sequence, name, title, tasks, scope, stepper.count),
      lookUp: async (name, input, work) => {
        const { text, value } = await this.lookUps.run(name, input, work);
        this.#earlier.add(name + text);
        return value;
      },
      loop: (name, items, key) => {
        const segments = segmentsOf(source, name, source.items.identify(items, key, `ask.each("${name}")`));
        this.#loops = (this.#loops ?? new Map()).set(name, segments);
        this.#supplier?.loop(name, segments);
        return [...segments.keys()];
      },
      row: (label, content, { sections }) =>
        sequence.rows.push({ after: sequence.steps.length, sections, label, content }),
      exit: ({ prefix, sections }, title, content) => {
        let name = `${prefix}exit`;
        while (this.#names.has(name)) name += "_";
        this.lookUps.dropFailures();
        this.#add({
          kind: "exit",
          name,
          sequence,
          sections,
          title,
          content,
          isAnswered: false,
          errors: NONE,
        });
      },
      goBack: (step, message) => this.#goBack(sequence, step, message),
      enter: (flow, prefix) => {
        const { renamed } = Flow.optionsOf(flow);
        for (const from in renamed) {
          rename(source, prefix + from, prefix + renamed[from]);
          this.#supplier?.rename(prefix + from, prefix + renamed[from]);
        }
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
    return stepper;
  }

  #claim(name: string, count: number): void {
    if (this.#names.has(name))
      throw new TypeError(
        `The step "${name}" is asked twice in one run of its flow. Each step needs a name of its own, in a loop too.`,
      );
    if (count > MOST_STEPS)
      throw new RangeError(
        `The step "${name}" passes the limit of ${MOST_STEPS} steps in a flow. Is a loop endless?`,
      );
    this.#names.add(name);
  }

  #claimParams(step: string, questions: readonly Question[]): void {
    this.#params ??= new Set();
    for (const { name } of questions) {
      const { size } = this.#params;
      if (this.#params.add(name).size === size)
        throw new TypeError(`The step "${step}" asks for "${name}", as an earlier step does.`);
    }
  }

  #add(step: Step): void {
    this.lookUps.keepFailures();
    step.sequence.steps.push(step);
    this.steps.set(step.name, step);
  }

  #isContinuing(name: string): boolean {
    return this.#visit.isContinuing === true && this.#visit.step === name;
  }

  #page(
    sequence: Sequence,
    name: string,
    fields: Fields,
    scope: Scope,
    page: StepPage,
    count: number,
  ): Awaitable<Answered> {
    const questions = toQuestions(this.#source, fields, scope.prefix);
    const hasDependsOn = scope.dependsOn !== undefined;
    return andThen(this.#supplier?.page({ name, questions, sequence, hasDependsOn }), (refused) => {
      const step = this.#pageStep(sequence, name, questions, scope, page);
      step.changes = this.#changesOn(step, this.#isContinuing(name));
      const lists = questions.some(isList) ? this.#lists(step, scope, count) : undefined;
      return andThen(lists, () => this.#check(step, scope, refused));
    });
  }

  /** `refused` are the answers that the supplier could not use. */
  #check(
    step: PageStep,
    scope: Scope,
    refused: ReadonlyMap<string, string> | undefined,
  ): Awaitable<Answered> {
    const { name, questions } = step;
    // A question that a deploy has added to the page is still to be asked, even if it is optional.
    const isGiven =
      step.setting.wasAnswered && questions.every(({ wasAsked }) => wasAsked) && !this.#isRefused(step);
    step.isAnswered = step.changes.size === 0 && Boolean(this.#isRecord || isGiven);
    if (step.changes.size > 0 || !(step.isAnswered || this.#isContinuing(name))) return undefined;

    return andThen(validate(questions, scope.prefix), (validation) => {
      for (const question of withRevealed(questions)) {
        const conflict = refused?.get(question.name) ?? conflictOf(this.#source, question);
        if (conflict !== undefined) validation.errors.set(question.name, conflict);
      }
      step.errors = validation.errors;
      return step.errors.size > 0 ? undefined : this.#accept(step, scope, validation);
    });
  }

  #accept(step: PageStep, scope: Scope, validation: Validation): Answered {
    const source = this.#source;
    const { state } = source;
    const { name, questions } = step;
    const counted = withRevealed(questions);
    if (this.#isContinuing(name) && !this.#isRecord) {
      for (const { name, wasAsked } of counted) {
        if (!wasAsked) source.params.set(name, []);
        state.setSealed(SEALED.error, name, undefined);
      }
      state.setSealed(SEALED.error, name, undefined);
      state.setAnswered(name, true);
      if (questions.length === 0 && scope.dependsOn !== undefined)
        state.setStamp(name, { screen: source.screen, family: "page", dependsOn: step.setting.dependsOn });
    }
    step.isAnswered = true;
    this.#earlier.add(counted);
    for (const list of step.lists)
      this.#register(list, validation.answers[list.name.slice(scope.prefix.length)]);
    return validation;
  }

  #pageStep(
    sequence: Sequence,
    name: string,
    questions: Question[],
    scope: Scope,
    { title, intro }: StepPage,
  ): PageStep {
    const source = this.#source;
    const { answered, stamps } = source.state;
    if (!this.#isRecord) this.#claimParams(name, questions);
    const dependsOn =
      scope.dependsOn === undefined ? undefined : source.digest(`dependsOn ${scope.dependsOn}`);
    // A page with no question has a stamp of its own, and answers from a screen are marked by their own names.
    const isMarked =
      answered.size > 0 &&
      (questions.length === 0
        ? answered.has(name) && (stamps.get(name)?.dependsOn ?? dependsOn) === dependsOn
        : answered.has(name) || questions.every((question) => answered.has(question.name)));
    const hasCheckbox =
      !this.#isRecord && allRevealed(questions).some(({ field }) => field.kind.name === "checkbox");
    const setting = {
      title:
        scope.sections.length === 0
          ? title
          : [...scope.sections.map((section) => section.title), title].join("\n"),
      dependsOn,
      removals: this.#removals && source.digest(`removals ${this.#removals}`),
      earlier: hasCheckbox ? this.#earlier.text : undefined,
      wasAnswered: isMarked && !this.#isRecord,
    };
    const step: PageStep = {
      kind: "page",
      name,
      sequence,
      sections: scope.sections,
      title,
      intro,
      questions,
      lists: [],
      setting,
      changes: NONE,
      isAnswered: false,
      errors: NONE,
    };
    this.#add(step);
    return step;
  }

  /** The questions of a page that are not those that the visitor answered. */
  #changesOn({ questions, setting }: PageStep, isContinuing: boolean): ReadonlyMap<string, Reason> {
    const source = this.#source;
    const { stamps } = source.state;
    let changes: Map<string, Reason> | undefined;
    for (const question of withRevealed(questions)) {
      if (this.#visit.trusts?.(question.name)) continue;
      const old = stamps.get(source.paramOf(question.name));
      let reason = review(source, question, setting, isContinuing, old);
      if (!old && isContinuing && this.#hasStamps && !question.wasAsked) reason = "questionAdded";
      // Other answers wait to be dropped until their page is drawn. A list's must go before its items are replayed.
      if (reason && isList(question)) reset(source, question, setting, reason);
      if (reason) changes = (changes ?? new Map()).set(question.name, reason);
    }
    return changes ?? NONE;
  }

  /** Whether an action's error is waiting for this page. */
  #isRefused({ name, questions }: PageStep): boolean {
    const { state } = this.#source;
    if (state.sealed.size === 0) return false;
    const names = [name, ...withRevealed(questions).map((question) => question.name)];
    return names.some((one) => state.getSealed(SEALED.error, one) !== undefined);
  }

  async #lists(step: PageStep, scope: Scope, count: number): Promise<void> {
    for (const question of step.questions)
      if (isList(question)) await this.#list(step, question, scope, count);
  }

  /** Replays a list's items, and the one that the visitor is adding. */
  async #list(owner: PageStep, question: ListQuestion, { dependsOn }: Scope, count: number): Promise<void> {
    const source = this.#source;
    const { name, field } = question;
    const { step: place = "", isContinuing } = this.#visit;
    if (this.#isRecord && !this.#supplier) checkOnScreen(question);
    const list: List = { name, label: field.label, items: new Map(), adding: undefined, opensOn: undefined };
    owner.lists.push(list);
    question.items = list.items;

    const isUnused = (id: string): boolean => Number(id) >= Number(nextId(source, name));
    const visited = idWithin(place, name);
    this.#prefilled ??= prefilledIds(source);
    const prefilled = this.#prefilled.get(name)?.filter((id) => !(isContinuing && id === visited));
    const ids = settleIds(source, name, prefilled);

    const replayItem = async (id: string, isNew: boolean): Promise<Sequence> => {
      const title = question.say("item", { number: list.items.size + 1 });
      const item = this.#open(sequenceOf(`${name}.${id}`, title, owner, isNew), count + 1);
      await this.#sequence(
        item,
        field.kind.item,
        { prefix: `${item.name}.`, dependsOn, sections: [] },
        count + 1,
      );
      if (item.result) item.label = field.options.itemLabel?.(item.result.value);
      return item;
    };
    // Past the limit there is only an error to show, so a forged list costs no more than a full one.
    for (const id of ids.slice(0, maxOf(question))) list.items.set(id, await replayItem(id, false));

    const isAlone = !this.#isRecord && owner.questions.length === 1;
    const mustOpen = isAlone && ids.length === 0 && !field.options.optional;
    const id =
      visited !== undefined && isUnused(visited) ? visited : mustOpen ? nextId(source, name) : undefined;
    if (id !== undefined && ids.length < maxOf(question)) {
      const item = await replayItem(id, true);
      if (item.result && isContinuing && id === visited) {
        setIds(source, name, [...ids, id]);
        list.items.set(id, item);
      } else list.adding = item;
    }
    const [first] = list.items.values();
    const isUntouched =
      isAlone && !owner.setting.wasAnswered && first && !first.result && !first.steps[0]?.isAnswered;
    list.opensOn = mustOpen ? list.adding : isUntouched && !isUnder(place, name) ? first : undefined;

    const removals = removalsFrom(source, name);
    if (removals !== undefined) this.#removals = (this.#removals ?? "") + removals;
  }

  /** Lets `ask.each` and `field.pick` know a list's items. A schema's copies are known if nothing in them has changed. */
  #register({ name, items }: List, answer: unknown): void {
    const values = [...items.values()].map(({ result }) => result?.value);
    if (!Array.isArray(answer) || answer.length !== values.length) return;
    const isSame = (one: unknown, at: number): boolean =>
      one === values[at] ||
      canonical(one, `An item of "${name}"`) === canonical(values[at], `An item of "${name}"`);
    try {
      if (answer.every(isSame)) this.#source.items.add(name, [...items.keys()], answer);
    } catch {
      // Items that are not plain data cannot be compared, and so need a key.
    }
  }

  async #tasks(
    sequence: Sequence,
    name: string,
    title: string,
    tasks: Tasks,
    { dependsOn, sections }: Scope,
    count: number,
  ): Promise<Answered> {
    const { state, locale } = this.#source;
    this.#supplier?.tasks(name);
    const isAnswered = state.answered.has(name);
    const step: TasksStep = {
      kind: "tasks",
      name,
      sequence,
      sections,
      title,
      tasks: [],
      isAnswered,
      errors: NONE,
    };
    this.#add(step);
    const results: [string, unknown][] = [];
    for (const [key, task] of Object.entries(tasks)) {
      if (!task) continue;
      if (!(task.flow instanceof Flow) || typeof task.title !== "string")
        throw new TypeError(`The task "${name}.${key}" needs a title and a flow.`);
      const part = this.#open(sequenceOf(`${name}.${key}`, task.title, step), count + 1);
      await this.#sequence(part, task.flow, { prefix: `${part.name}.`, dependsOn, sections: [] }, count + 1);
      step.tasks.push(part);
      results.push([key, part.result?.value]);
    }

    const left = step.tasks.find(({ result }) => !result);
    if (this.#isContinuing(name)) {
      if (left) step.errors = new Map([[name, locale.say("tasksLeft", { task: left.title ?? "" })]]);
      else state.setAnswered(name, true);
      step.isAnswered ||= !left;
    }
    return step.isAnswered && !left ? { value: Object.fromEntries(results) } : undefined;
  }

  #open(sequence: Sequence, count: number): Sequence {
    this.#claim(sequence.name, count);
    this.#sequences = (this.#sequences ?? new Map()).set(sequence.name, sequence);
    return sequence;
  }

  /** For `ask.again`: makes a step unanswered, and forgets all that came after it. */
  #goBack({ steps }: Sequence, target: string, message: string | undefined): void {
    const at = steps.findIndex(({ name }) => isUnder(name, target));
    const step = steps[at];
    if (!step) {
      const nearest = suggest(
        target,
        steps.map(({ name }) => name),
      );
      throw new TypeError(`ask.again("${target}") names no earlier step of its own flow.${nearest}`);
    }
    const names = [...this.#names];
    const since = names.slice(names.indexOf(step.name) + 1).filter((name) => !isUnder(name, step.name));
    const isSince = (name: string): boolean => since.some((later) => isUnder(name, later));
    forget(this.#source, isSince);
    this.lookUps.dropFailures();
    steps.length = at + 1;
    for (const all of [this.steps, this.#sequences])
      for (const name of all?.keys() ?? []) if (isSince(name)) all?.delete(name);

    const questions = step.kind === "page" ? step.questions : [];
    for (const { name } of [step, ...questions]) this.#source.state.setAnswered(name, false);
    step.isAnswered = false;
    step.errors = message === undefined ? NONE : new Map([[questions[0]?.name ?? step.name, message]]);
    this.wentBackTo = step;
  }
}
