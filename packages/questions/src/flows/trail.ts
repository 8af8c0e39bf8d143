import type { Question } from "../field.ts";

/** What a journey remembers of its flows, beside the answers. It is all that a replay knows of the world, with the source. */
export interface Trail {
  /** The step that the visitor is at or is going to. */
  readonly place: string | undefined;
  /** Whether they are continuing from it. */
  readonly isContinuing: boolean;
  isAnswered(step: string): boolean;
  /** Hears that the visitor has continued from a step with good answers. */
  confirm(step: string, questions: readonly Question[]): void;
  addItem(list: string, ids: readonly string[]): void;
  lookUp(name: string, input: unknown, work: () => unknown): Promise<unknown>;
  rename(from: string, to: string): void;
}
