import type { Content } from "screenapp/html";
import type { Answers, Field, Fields } from "../field.ts";
import type { KeyOption } from "../items.ts";

/**
 * The options of a step: what its page says before its questions, and what its answers depend on.
 *
 * @example
 * await ask("you", { name, born }, { title: "About you", intro: "As in your passport." });
 */
export interface StepPage {
  title?: string | undefined;
  intro?: Content;
  /** Plain data. When it changes, the step or the whole sub-flow is asked again, empty. */
  dependsOn?: unknown;
}

/**
 * One part of a task list.
 *
 * @example
 * const home: Task<Address> = { title: "Your home", flow: address };
 */
export interface Task<Result = unknown> {
  title: string;
  flow: Flow<Result>;
}

type Tasks = Readonly<Record<string, Task | undefined | false>>;
type ResultOf<T> = T extends Task<infer Result> ? Result : undefined;

/**
 * How a flow asks. Each call is a step with a name of its own, and must be awaited before the next.
 *
 * @example
 * async function askAge(ask: Ask) {
 *   return await ask("age", field.number("How old are you?"));
 * }
 */
export interface Ask {
  /** Runs another flow under this name, and gives what it returns. With a `title` it is a section of its own. */
  <Result>(
    name: string,
    flow: Flow<Result>,
    options?: Pick<StepPage, "title" | "dependsOn">,
  ): Promise<Result>;
  /** One page with one question, whose label is the heading. */
  <Answer>(name: string, field: Field<Answer>, page?: StepPage): Promise<Answer>;
  /** One page with several questions. */
  <F extends Fields>(name: string, fields: F, page?: StepPage): Promise<Answers<F>>;
  /** The compiler reports only the last of these, and this one lets it name an option that is wrong. */
  (name: string, what: Flow | Field | Fields, page: StepPage): Promise<unknown>;
  /** One page that asks nothing. */
  show(name: string, title: string, content: Content): Promise<void>;
  /** A row of the summary at this place, for something that the flow has worked out. It has no Change link. */
  row(label: string, content: Content): void;
  /** Ends on an exit page, from which the visitor can only go back. */
  stop(title: string, content?: Content): never;
  /** Asks about each item, and gives the results in order. Answers stay with their item when others come and go. */
  each<Item, Result>(
    name: string,
    items: readonly Item[],
    askAbout: (ask: Ask, item: Item) => Promise<Result>,
    options?: KeyOption<Item>,
  ): Promise<Result[]>;
  /** Goes back to an earlier step of this flow, which keeps what was typed. The steps and look-ups since are forgotten. */
  again(step: string, message?: string): never;
  /** Runs a look-up, and seals its result with the journey. It runs again only when `input` changes. */
  once<Input, Result>(name: string, input: Input, work: (input: Input) => Result): Promise<Awaited<Result>>;
  /** A list of parts to do in any order. One that is `undefined` or `false` is left out. */
  tasks<T extends Tasks>(
    name: string,
    title: string,
    tasks: T,
  ): Promise<{ -readonly [Key in keyof T]: ResultOf<T[Key]> }>;
}

/**
 * The second argument of `flow()`.
 *
 * @example
 * flow(askAll, { renamed: { surname: "you.familyName" } });
 */
export interface FlowOptions {
  /** From a param's or a step's old name to its new one, so that older pages and drafts keep their answers. */
  renamed?: Readonly<Record<string, string>>;
  /** The titles of a progress indicator, by the names of the flow's own steps, in order. */
  progress?: Readonly<Record<string, string>>;
}

/**
 * Questions that take several pages. Make one with `flow()`.
 *
 * @example
 * const askName = (label: string): Flow<string> => flow((ask) => ask("name", field.text(label)));
 */
export class Flow<Result = unknown> {
  readonly #run: (ask: Ask) => Promise<Result>;
  readonly #options: FlowOptions;

  constructor(run: (ask: Ask) => Promise<Result>, options: FlowOptions) {
    this.#run = run;
    this.#options = options;
  }

  static run<Result>(flow: Flow<Result>, ask: Ask): Promise<Result> {
    const run = flow.#run;
    return run(ask);
  }

  static optionsOf(flow: Flow): FlowOptions {
    return flow.#options;
  }
}

/**
 * A journey as one function. It runs from the top for each request, until it meets a step that has
 * no good answer yet, so it must have no effects. Return it from a `*Fields` method.
 *
 * @example
 * mainFields() {
 *   return flow(async (ask) => {
 *     const age = await ask("age", field.number("How old are you?"));
 *     if (age < 17) return ask.stop("You are too young to apply");
 *     return { age, name: await ask("name", field.text("Your name")) };
 *   });
 * }
 */
export function flow<Result>(run: (ask: Ask) => Promise<Result>, options: FlowOptions = {}): Flow<Result> {
  if (typeof run !== "function") throw new TypeError("flow() takes an async function of `ask`.");
  return new Flow(run, options);
}
