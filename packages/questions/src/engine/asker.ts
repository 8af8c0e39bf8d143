import { type Awaitable, andThen, attempt } from "@screenapp/html/internal";
import type { Content } from "screenapp/html";
import type { Field, Fields } from "../field.ts";
import { canonical } from "../hash.ts";
import type { KeyOption } from "../items.ts";
import { type Ask, Flow, type StepPage, type Task } from "./flow.ts";
import { never, Pending } from "./pending.ts";
import type { Section } from "./steps.ts";

/** An answer, or nothing for a step that is incomplete. */
export type Answered = { value: unknown } | undefined;

/** What a flow's function hands down to its steps. */
export interface Scope {
  /** What stands before each name: `home.` within the sub-flow `home`. */
  readonly prefix: string;
  /** The `dependsOn` of all the sub-flows round it, as text. */
  readonly dependsOn: string | undefined;
  readonly sections: readonly Section[];
}

export type Tasks = Readonly<Record<string, Task | undefined | false>>;

/** What stands behind the `ask` of one sequence of steps. Names are whole here. */
export interface Stepper {
  readonly isOver: boolean;
  /** How many steps lead up to this point. */
  count: number;
  /** Refuses a name that has been used, or a step too many. */
  claim(name: string): void;
  page(name: string, fields: Fields, scope: Scope, page: StepPage): Awaitable<Answered>;
  tasks(name: string, title: string, tasks: Tasks, scope: Scope): Promise<Answered>;
  lookUp(name: string, input: unknown, work: () => unknown): Promise<unknown>;
  /** Gives the part of the name that each item's steps stand under. */
  loop<Item>(name: string, items: readonly Item[], key: KeyOption<Item>["key"]): string[];
  row(label: string, content: Content, scope: Scope): void;
  exit(scope: Scope, title: string, content: Content): void;
  goBack(step: string, message: string | undefined): void;
  enter(flow: Flow, prefix: string): void;
  /** Ends the sequence at its last step. */
  halt(): void;
  /** Ends the whole replay, in a way that the flow cannot catch. */
  fail(error: unknown): void;
}

/** What `ask.stop()` and `ask.again()` throw, so that no code after them runs. Catching it changes nothing. */
const STOPPED = new Error("The flow has stopped at an exit page, or gone back to an earlier step.");

/** Calls a flow's function with an `ask` that works within `scope`. */
export async function callFlow(flow: Flow, scope: Scope, stepper: Stepper): Promise<unknown> {
  const { prefix } = scope;
  let open: string | undefined;

  /** A developer's mistake must reach them, even if the flow catches errors. */
  const guard = <Result>(work: () => Result): Result | undefined => {
    try {
      if (!stepper.isOver) return work();
    } catch (error) {
      stepper.fail(error);
    }
    return undefined;
  };
  const checkAwaited = (what: string): void => {
    if (open !== undefined)
      throw new TypeError(
        `${what} before the step "${open}" had ended. Await each step: a flow asks one thing at a time.`,
      );
  };
  const step = (given: string, work: (name: string) => unknown): Promise<unknown> => {
    const name = prefix + given;
    guard(() => {
      if (typeof given !== "string" || given === "")
        throw new TypeError(`A step needs a name first${prefix && `, in "${prefix.slice(0, -1)}"`}.`);
      if (open !== undefined) checkAwaited(`The step "${name}" began`);
      stepper.claim(name);
      open = name;
    });
    return new Pending(() =>
      stepper.isOver ? never() : attempt(() => andThen(work(name), close), closeAndThrow),
    );
  };
  const close = (value: unknown): unknown => {
    open = undefined;
    return value;
  };
  const closeAndThrow = (error: unknown): never => {
    throw close(error);
  };
  const answer = (asking: () => Awaitable<Answered>, only?: string): unknown => {
    const asked = attempt(asking, (error) => void stepper.fail(error));
    return andThen(asked, (answered) => {
      if (answered)
        return only === undefined ? answered.value : (answered.value as Record<string, unknown>)[only];
      stepper.halt();
      return never();
    });
  };

  const ask = (given: string, what: Flow | Field | Fields, page: StepPage = {}): Promise<unknown> =>
    step(given, (name) => {
      const inner = guard(() => scopeOf(name, what, page, scope));
      if (!inner) return never();
      if (what instanceof Flow) return callFlow(what, inner, stepper);
      if (!isField(what)) return answer(() => stepper.page(name, what, inner, page));
      return answer(() => stepper.page(name, { [given]: what }, { ...inner, prefix }, page), given);
    });
  const tasks = (given: string, title: string, parts: Tasks): Promise<unknown> =>
    step(given, (name) => answer(() => stepper.tasks(name, title, parts, scope)));
  const once = (given: string, input: unknown, work: (input: unknown) => unknown): Promise<unknown> =>
    step(given, (name) => stepper.lookUp(name, input, () => work(input)));
  const each = <Item>(
    given: string,
    items: readonly Item[],
    askAbout: (ask: Ask, item: Item) => Promise<unknown>,
    { key }: KeyOption<Item> = {},
  ): Promise<unknown> =>
    step(given, async (name) => {
      const segments = guard(() => stepper.loop(name, items, key));
      if (!segments) return never();
      const { count } = stepper;
      const results: unknown[] = [];
      for (const [at, item] of [...items].entries()) {
        // The items are finite, so they need no share of the limit that ends an endless loop.
        stepper.count = count;
        const about = new Flow((inner) => askAbout(inner, item), {});
        results.push(await callFlow(about, { ...scope, prefix: `${name}.${segments[at]}.` }, stepper));
      }
      return results;
    });
  const show = (given: string, title: string, content: Content): Promise<unknown> =>
    step(given, (name) =>
      andThen(
        answer(() => stepper.page(name, {}, scope, { title, intro: content })),
        () => undefined,
      ),
    );
  const row = (label: string, content: Content): void =>
    guard(() => {
      checkAwaited(`The row "${label}" was added`);
      stepper.row(label, content, scope);
    });
  const end = (what: string, work: () => void): never => {
    guard(() => {
      checkAwaited(what);
      work();
      stepper.halt();
    });
    throw STOPPED;
  };
  const stop = (title: string, content?: Content): never =>
    end(`The exit "${title}" was reached`, () => stepper.exit(scope, title, content));
  const again = (given: string, message?: string): never =>
    end(`ask.again("${given}") was called`, () => stepper.goBack(prefix + given, message));

  // V8 makes a function in `ask.stop = () => …` in its old space, which keeps the whole request from dying young.
  Object.assign(ask, { tasks, once, each, show, row, stop, again });

  stepper.enter(flow, prefix);
  let value: unknown;
  try {
    value = await Flow.run(flow, ask as unknown as Ask);
  } catch (error) {
    if (!stepper.isOver) throw error;
  }
  guard(() => checkAwaited("The flow returned"));
  return stepper.isOver ? never() : value;
}

/** Checks what a step is given, and makes the scope of all that stands under it. */
function scopeOf(name: string, what: Flow | Field | Fields, page: StepPage, outer: Scope): Scope {
  if (typeof what !== "object" || what === null || what instanceof Promise)
    throw new TypeError(
      `The step "${name}" takes a field, a record of fields or a flow.${what instanceof Promise ? " Is an await missing?" : ""}`,
    );
  if (!(what instanceof Flow) && isField(what) && what.kind.reveal)
    throw new TypeError(
      `The step "${name}" reveals further fields, so it has several answers. Ask it in a record: ask("${name}", { answer: field }).`,
    );
  const own =
    "dependsOn" in page ? canonical(page.dependsOn, `The dependsOn of the step "${name}"`) : undefined;
  return {
    prefix: `${name}.`,
    sections:
      what instanceof Flow && page.title !== undefined
        ? [...outer.sections, { name, title: page.title }]
        : outer.sections,
    dependsOn: own === undefined ? outer.dependsOn : `${outer.dependsOn ?? ""}\n${own}`,
  };
}

/** A record may have fields called `kind` and `label`, but no label is a field. */
function isField(what: Field | Fields): what is Field {
  return typeof what.label === "string";
}
