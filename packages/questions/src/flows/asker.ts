import type { Content } from "screenapp/html";
import type { Field, Fields } from "../field.ts";
import { type Ask, Flow, type StepPage, type Task } from "./flow.ts";
import { never, Pending } from "./pending.ts";

/** An answer, or nothing for a step that is wanting. */
export type Answered = { value: unknown } | undefined;

/** What stands behind the calls of one run. Names are whole here. */
export interface Stepper {
  readonly isOver: boolean;
  /** Refuses a name that has been used, or a step too many. */
  claim(name: string): void;
  page(name: string, fields: Fields, prefix: string, page: StepPage): Promise<Answered>;
  tasks(
    name: string,
    title: string,
    tasks: Readonly<Record<string, Task | undefined | false>>,
  ): Promise<Answered>;
  lookUp(name: string, input: unknown, work: () => unknown): Promise<unknown>;
  exit(prefix: string, title: string, content: Content): void;
  enter(flow: Flow, prefix: string): void;
  /** Ends the run at its last step. */
  halt(): void;
  /** Ends the whole replay, in a way that the flow cannot catch. */
  fail(error: unknown): void;
}

/** What `ask.stop()` throws, so that no code after it runs. The run has ended by then, so catching it changes nothing. */
const STOPPED = new Error("The flow has stopped at an exit page.");

/** Calls a flow's function with an `ask` that puts `prefix` before every name. */
export async function runFlow(flow: Flow, prefix: string, stepper: Stepper): Promise<unknown> {
  let open: string | undefined;

  const guard = (work: () => void): void => {
    try {
      if (!stepper.isOver) work();
    } catch (error) {
      stepper.fail(error);
    }
  };
  const checkAwaited = (what: string): void => {
    if (open !== undefined)
      throw new TypeError(
        `${what} before the step "${open}" had ended. Await each step: a flow asks one thing at a time.`,
      );
  };
  const step = (given: string, work: (name: string) => Promise<unknown>): Promise<unknown> => {
    const name = prefix + given;
    guard(() => {
      if (typeof given !== "string" || given === "")
        throw new TypeError(`A step needs a name first${prefix && `, in "${prefix.slice(0, -1)}"`}.`);
      checkAwaited(`The step "${name}" began`);
      stepper.claim(name);
      open = name;
    });
    return new Pending(async () => {
      if (stepper.isOver) return never();
      try {
        return await work(name);
      } finally {
        open = undefined;
      }
    });
  };
  const answer = (asking: Promise<Answered>): Promise<unknown> =>
    asking.then(
      (answered) => {
        if (answered) return answered.value;
        stepper.halt();
        return never();
      },
      (error) => {
        stepper.fail(error);
        return never();
      },
    );

  const ask = (given: string, what: Flow | Field | Fields, page: StepPage = {}): Promise<unknown> =>
    step(given, (name) =>
      what instanceof Flow
        ? runFlow(what, `${name}.`, stepper)
        : answer(askPage(stepper, name, prefix, what, page)),
    );
  const tasks = (given: string, title: string, parts: Record<string, Task>): Promise<unknown> =>
    step(given, (name) => answer(stepper.tasks(name, title, parts)));
  const once = (given: string, input: unknown, work: (input: unknown) => unknown): Promise<unknown> =>
    step(given, (name) => stepper.lookUp(name, input, () => work(input)));
  const stop = (title: string, content?: Content): never => {
    guard(() => {
      checkAwaited(`The exit "${title}" was reached`);
      stepper.exit(prefix, title, content);
      stepper.halt();
    });
    throw STOPPED;
  };

  // V8 makes a function in `ask.stop = () => …` in its old space, which keeps the whole request from dying young.
  Object.assign(ask, { tasks, once, stop });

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

async function askPage(
  stepper: Stepper,
  name: string,
  prefix: string,
  what: Field | Fields,
  page: StepPage,
): Promise<Answered> {
  if (typeof what !== "object" || what === null || what instanceof Promise)
    throw new TypeError(
      `The step "${name}" takes a field, a record of fields or a flow.${what instanceof Promise ? " Is an await missing?" : ""}`,
    );
  if (!isField(what)) return stepper.page(name, what, `${name}.`, page);
  if (what.kind.reveal)
    throw new TypeError(
      `The step "${name}" reveals further fields, so it has several answers. Ask it in a record: ask("${name}", { answer: field }).`,
    );
  const own = name.slice(prefix.length);
  const answered = await stepper.page(name, { [own]: what }, prefix, page);
  return answered && { value: (answered.value as Record<string, unknown>)[own] };
}

/** A record may have fields called `kind` and `label`, but no label is a field. */
function isField(what: Field | Fields): what is Field {
  return typeof what.label === "string";
}
