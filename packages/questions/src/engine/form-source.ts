import type { Question } from "../field.ts";
import type { Identity } from "../items.ts";
import type { Params } from "../params.ts";
import type { ValueSource } from "../value-source.ts";
import type { FlowState } from "./state.ts";
import type { Sequence } from "./steps.ts";

/** All that the engine knows of the world: the answers so far, which it may change, and its own notes on them. */
export interface FormSource extends ValueSource {
  /** The screen whose form this is. */
  readonly screen: string;
  readonly params: Params;
  readonly state: FlowState;
  /** The param that a question's name stands for. On the screen of a list's item, `plate` is `cars.new.plate`. */
  paramOf(name: string): string;
  /** A short digest that gives nothing of the text away. */
  digest(text: string): string;
  /** Names what the app's code has read so far, such as params, so that `describeInputs` can look again later. */
  inputs(): readonly string[];
  /** A text that changes when any of those does, and is the same in every language. */
  describeInputs(inputs: readonly string[]): string;
  /** Hears that the engine has looked at all that stands under a name. */
  readAllUnder(name: string): void;
  /** Hears that a question's answer was for another question, so that no copy of it comes back. */
  noteDropped?(name: string): void;
}

export interface SuppliedPage {
  readonly name: string;
  readonly questions: readonly Question[];
  readonly sequence: Sequence;
  readonly hasDependsOn: boolean;
}

/** Puts answers into a source as a replay reaches their steps, since only then is it known what they answer. */
export interface Supplier {
  /** Runs before a page is checked. It gives errors for the answers that it could not put in. */
  page(page: SuppliedPage): Promise<ReadonlyMap<string, string> | undefined>;
  tasks(name: string): void;
  loop(name: string, segments: ReadonlyMap<string, Identity>): void;
  rename(from: string, to: string): void;
  end?(isComplete: boolean): void;
}

/** What the rest of an import is sealed under. No step has such a name, so it is not forgotten with one. */
export const importKey = ({ screen }: FormSource): string => `@${screen}`;

/** Drops the answers of some steps, and all that is known of them. */
export function forget(
  { params, state }: Pick<FormSource, "params" | "state">,
  test: (name: string) => boolean,
): void {
  params.deleteWhere(test);
  state.forget(test);
}
