import type { Content } from "screenapp/html";
import type { Question } from "../field.ts";

/** The steps that one function reached: the whole flow, a task or a list's item. Its sub-flows' steps are among them. */
export interface Run {
  /** What its steps' names start with. It is empty for the whole flow. */
  readonly name: string;
  readonly title: string | undefined;
  /** The page that lists it. */
  readonly owner: PageStep | TasksStep | undefined;
  readonly steps: Step[];
  /** Absent while its last step is wanting. */
  result: { value: unknown } | undefined;
  /** An item that was not in its list when the request came. */
  readonly isNew: boolean;
}

interface Common {
  readonly name: string;
  readonly run: Run;
  readonly title: string | undefined;
  /** The visitor has continued from it. It may still have errors. */
  isAnswered: boolean;
  errors: ReadonlyMap<string, string>;
}

export interface PageStep extends Common {
  readonly kind: "page";
  readonly intro: Content;
  questions: readonly Question[];
  readonly lists: List[];
}

export interface TasksStep extends Common {
  readonly kind: "tasks";
  readonly title: string;
  readonly tasks: Run[];
}

export interface ExitStep extends Common {
  readonly kind: "exit";
  readonly title: string;
  readonly content: Content;
}

export type Step = PageStep | TasksStep | ExitStep;

export interface List {
  readonly name: string;
  readonly label: string;
  /** By id. */
  readonly items: Map<string, Run>;
  /** The item that is being added. It joins the list when its last step is answered. */
  adding: Run | undefined;
  /** It is required, empty and alone on its page, so there is nothing to show but its first item. */
  opensItself: boolean;
}

/** What a replay found. */
export interface Path {
  readonly root: Run;
  /** Every step that can be reached, a list or a task list before its parts. */
  readonly steps: ReadonlyMap<string, Step>;
  /** Tasks and items. */
  readonly runs: ReadonlyMap<string, Run>;
}

export function isUnder(name: string, outer: string): boolean {
  return name.startsWith(outer) && (name.length === outer.length || name[outer.length] === ".");
}

/** A URL's path spells a step with slashes and hyphens, so names are also compared without those. */
export function loosely(name: string): string {
  return name.toLowerCase().replaceAll("/", ".").replaceAll("-", "");
}

/** A page's or a task list's parts. */
export function partsOf(step: Step): Run[] {
  if (step.kind === "exit") return [];
  return step.kind === "tasks" ? step.tasks : step.lists.flatMap(({ items }) => [...items.values()]);
}
