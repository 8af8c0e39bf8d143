import { Params } from "../read/params.ts";
import type { HistoryEntry } from "../target/history.ts";

/** `true` for every param, `false` for none, or the names of those to take along. */
export type Carry = boolean | readonly string[];

/** All that travels from one page to the next. */
export class Journey {
  params = new Params();
  state: Record<string, unknown> = {};
  history: readonly HistoryEntry[] = [];
  /** Tells a repeat of an action from a new one. Absent until a page needs it. */
  token: string | undefined;
  /** The summary that a Change link came from. */
  returnTo: string | undefined;
  /** The item of a list that is being changed, as `list.id`. */
  item: string | undefined;
  /** The saved drafts of this journey. */
  drafts: readonly string[] = [];

  /** Forgets everything but the params and the history. */
  restart(): void {
    this.token = undefined;
    this.state = {};
    this.returnTo = undefined;
    this.item = undefined;
    this.drafts = [];
  }
}

/** Naming a list takes its items' params along, which are called `list.id.field`. */
export function isListed(names: ReadonlySet<string>, name: string): boolean {
  if (names.has(name)) return true;
  const item = name.search(/\.\d+\./);
  return item > 0 && names.has(name.slice(0, item));
}
