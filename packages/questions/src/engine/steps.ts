import type { Content } from "screenapp/html";
import type { Question } from "../field.ts";
import type { Identity } from "../items.ts";
import type { Reason } from "./state.ts";

/** Steps that are taken in order: those of the whole form, of a task or of a list's item, with their sub-flows'. */
export interface Sequence {
  /** What its steps' names start with. It is empty for the whole form. */
  readonly name: string;
  readonly title: string | undefined;
  /** The page that lists it. */
  readonly owner: PageStep | TasksStep | undefined;
  readonly steps: Step[];
  readonly rows: WorkedRow[];
  /** For a complete item: what the list's `itemLabel` calls it. */
  label?: string | undefined;
  /** Absent while its last step is incomplete. */
  result: { value: unknown } | undefined;
  /** An item that was not in its list when the replay began. */
  readonly isNew: boolean;
}

/** A sub-flow that has a title. */
export interface Section {
  readonly name: string;
  readonly title: string;
}

/** What `ask.row` has added to the summary. */
export interface WorkedRow {
  /** How many of its sequence's steps come before it. */
  readonly after: number;
  readonly sections: readonly Section[];
  readonly label: string;
  readonly content: Content;
}

interface Common {
  /** Those that it is in, within its own sequence, the outermost first. */
  readonly sections: readonly Section[];
  /** It is empty for the one page of a record of fields. */
  readonly name: string;
  readonly sequence: Sequence;
  readonly title: string | undefined;
  /** The visitor has continued from it, and it has not changed since. It may still have errors. */
  isAnswered: boolean;
  errors: ReadonlyMap<string, string>;
}

/** What stands round the questions of one page, as far as their stamps record it. */
export interface Setting {
  readonly title?: string | undefined;
  /** Digests, as in a stamp. `removals` is absent where no list comes before the page. */
  readonly dependsOn?: string | undefined;
  readonly removals?: string | undefined;
  readonly earlier?: string | undefined;
  /** The visitor has continued from this page of a flow before. */
  readonly wasAnswered?: boolean;
}

export interface PageStep extends Common {
  readonly kind: "page";
  readonly intro: Content;
  readonly questions: readonly Question[];
  readonly lists: List[];
  readonly setting: Setting;
  /** The questions that must be asked again, by name. */
  changes: ReadonlyMap<string, Reason>;
}

export interface TasksStep extends Common {
  readonly kind: "tasks";
  readonly title: string;
  readonly tasks: Sequence[];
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
  readonly items: Map<string, Sequence>;
  /** The item that is being added. It joins the list when its last step is answered. */
  adding: Sequence | undefined;
  /** The item that shows in place of the list's own page, since the list has nothing of its own to show yet. */
  opensOn: Sequence | undefined;
}

/** What a replay found. */
export interface Path {
  readonly root: Sequence;
  /** Every step that can be reached, a list or a task list before its parts. */
  readonly steps: ReadonlyMap<string, Step>;
  /** The tasks and the items, by name. */
  readonly sequences: ReadonlyMap<string, Sequence>;
  /** For each `ask.each`: its items, by the part of the name that their steps stand under. */
  readonly loops: ReadonlyMap<string, ReadonlyMap<string, Identity>>;
  /** The step that `ask.again` went back to, if it was called. */
  readonly wentBackTo: Step | undefined;
}

export function isUnder(name: string, outer: string): boolean {
  return name.startsWith(outer) && (name.length === outer.length || name[outer.length] === ".");
}

/** A page's items, or a task list's tasks. */
export function partsOf(step: Step): Sequence[] {
  if (step.kind === "exit") return [];
  return step.kind === "tasks" ? step.tasks : step.lists.flatMap(({ items }) => [...items.values()]);
}
