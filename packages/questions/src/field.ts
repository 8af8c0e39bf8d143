import type { Attributes, Content } from "screenapp/html";
import type { MessageKey, Messages } from "./messages/en.ts";
import type { Locale, MessageValues } from "./messages/locale.ts";
import type { ValueSource } from "./value-source.ts";
import type { AnswerView, ControlView, DescribedField, FieldView, ListButtons } from "./view.ts";

/** The part of a Standard Schema (zod, valibot, ArkType and others) that a check needs. */
export interface StandardSchema<Output = unknown> {
  readonly "~standard": {
    readonly validate: (value: unknown) => SchemaResult<Output> | Promise<SchemaResult<Output>>;
    readonly types?: { readonly output: Output } | undefined;
  };
}

type SchemaResult<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: ReadonlyArray<{ readonly message: string }> };

/** A message refuses the answer, and so does `false`. */
export type CheckResult = string | boolean | undefined;

/**
 * `answers` holds those of the same page that passed their own limits. This is the type of a method so that a
 * check may give them a narrower type, as in `(end, { start }: { start?: string }) => …`.
 */
export type CheckFunction<Value> = {
  check(value: Value, answers: Readonly<Record<string, unknown>>): CheckResult | Promise<CheckResult>;
}["check"];

/**
 * The options that every kind of field takes.
 *
 * @example
 * field.text("Nickname", { optional: true, hint: "What your friends call you" });
 */
export interface FieldOptions<Value, Optional extends boolean = boolean, Output = unknown> {
  hint?: Content;
  /** Stands above the field, such as a paragraph of guidance. */
  before?: Content;
  /** A short label for summaries, in place of a question such as "What is your name?". */
  summaryLabel?: string | undefined;
  /** Shown until the visitor has answered. */
  default?: Readonly<Value> | undefined;
  optional?: Optional;
  /** Travels sealed, and is never shown again. */
  private?: boolean;
  /** For the control itself, such as `autocomplete`. */
  attributes?: Attributes;
  /** A good answer, for `screenapp explore`. */
  example?: Readonly<Value>;
  /** A Standard Schema, whose output becomes the answer, or a function. Not run on a blank answer. */
  check?: StandardSchema<Output> | CheckFunction<Value>;
  /** Makes the label the page's headline, for one question a page. */
  heading?: boolean;
  /** This field's own wording of the built-in messages. */
  messages?: Partial<Messages>;
}

export interface Bounds<Bound = number> {
  min?: Bound | undefined;
  max?: Bound | undefined;
}

export type Parsed<Value> = { value: Value } | { error: string };

/** A field under its name, with the answer that a source holds for it. */
export interface Question {
  readonly source: ValueSource;
  readonly name: string;
  readonly field: Field;
  /** Whether the visitor has seen this question, even if they left it blank. */
  readonly wasAsked: boolean;
  readonly values: readonly string[];
  /** The language to read the values in. Messages and summaries are in the source's. */
  readonly typedIn: Locale;
  readonly isBlank: boolean;
  /** For each of its boxes, the questions beneath it, chosen or not. Nothing if no box has any. */
  readonly revealed: readonly (readonly Question[])[] | undefined;
  say(key: MessageKey, values?: MessageValues): string;
  refuse(key: MessageKey, values?: MessageValues): { error: string };
}

/** How one kind of field is drawn and read. `Value` is what the control holds; `Answer` is made from it. */
export interface Kind<Value, Answer = Value> {
  name: string;
  /** What `read` depends on besides the language, such as a currency. */
  variant?: string | undefined;
  /** Made by `field.define`, so its name may be that of a built-in kind. */
  isOwn?: true;
  /** The message for a blank answer. */
  required: MessageKey;
  /** The hint of a field that has none of its own. */
  hint?: MessageKey;
  /** A label above one control (the default), a fieldset round several, or a label that the control draws. */
  layout?: "label" | "fieldset" | "own";
  /** For boxes that a language puts in an order of its own: where the value of each belongs. */
  boxOrder?(locale: Locale): readonly number[];
  /** The further fields beneath each box, and the indexes of the boxes that are chosen. */
  reveal?: { fields: readonly (Fields | undefined)[]; chosen(question: Question): number[] } | undefined;
  /** What a blank optional answer is, if not `undefined`. */
  blank?: () => Answer;
  isBlank?(question: Question): boolean;
  /** For a choice: whether a value is on offer. */
  offers?(value: string, question: Question): boolean;
  /** `attributes` are the id, the name, the ARIA and the field's own. */
  control(
    question: Question,
    values: readonly string[],
    attributes: Attributes,
    buttons: ListButtons,
  ): ControlView;
  /** For a kind that is drawn as several fields. `whole` is how it would be drawn as one. */
  compose?(question: Question, values: readonly string[], whole: FieldView): DescribedField;
  /** For a kind with several boxes: the indexes of those that must change for this error. None means all. */
  culprits?(question: Question, error: string): readonly number[];
  /** The visitor's own texts that its messages may quote, such as the names of files. */
  quoted?(question: Question): readonly string[];
  parse(question: Question): Parsed<Value>;
  /**
   * For a kind whose answers can be spelled in several ways: the answer alone, without the field's
   * limits, or nothing if it cannot be read. It lets an answer be written anew in another language,
   * and two spellings be compared.
   */
  read?(values: readonly string[], locale: Locale): Answer | undefined;
  /** The part of reading an answer that has to wait for something. */
  resolve?(value: Value, question: Question): Promise<Parsed<Answer>>;
  /** The control's values for a default or an example. */
  format(value: Answer, question: Question): string[];
  display(value: Value, question: Question): AnswerView;
}

declare const ANSWER: unique symbol;
declare const OUTCOMES: unique symbol;

/**
 * One question. Make one with `field.text()` and its siblings.
 *
 * @example
 * const age: Field<number> = field.number("Your age");
 */
export interface Field<Answer = unknown> {
  readonly kind: Kind<unknown>;
  readonly label: string;
  /** `editing` is a hash of the key of the record that the field is for. */
  readonly options: Readonly<FieldOptions<unknown> & Bounds<number | string> & { editing?: string }>;
  /** Only carries the answer's type. */
  readonly [ANSWER]?: (answer: never) => Answer;
}

/**
 * The questions of a screen, by param name. One that is `undefined` or `false` is not asked.
 *
 * @example
 * const contact = { email: field.email("Email") } satisfies Fields;
 */
export type Fields = Readonly<Record<string, Field | undefined | false>>;

/** A field with further fields beneath its boxes. `Outcomes` pairs each answer with those that come with it. */
export interface RevealingField<Answer, Outcomes extends Outcome> extends Field<Answer> {
  /** Only carries the type. */
  readonly [OUTCOMES]: Outcomes;
}

type Outcome = [answer: unknown, beneath: unknown];

/**
 * The answers to a record of fields, and to the fields that they reveal.
 *
 * @example
 * type Contact = Answers<typeof contact>; // { email: string }
 */
export type Answers<F> = [Revealing<F>] extends [never]
  ? { -readonly [Name in keyof F]: AnswerTo<F[Name]> }
  : Flat<{ -readonly [Name in Exclude<keyof F, Revealing<F>>]: AnswerTo<F[Name]> } & AllOutcomes<F>>;

type AnswerTo<F> = F extends Field<infer Answer> ? Answer : undefined;
type Revealing<F> = { [Name in keyof F]-?: IsRevealing<F[Name]> extends false ? never : Name }[keyof F];
type IsRevealing<F> = 0 extends 1 & F ? false : F extends { [OUTCOMES]: unknown } ? true : false;
type Flat<Union> = Union extends unknown ? { [Name in keyof Union]: Union[Name] } : never;
type KeysOf<Union> = Union extends unknown ? keyof Union : never;

/** Every combination of the fields' outcomes. A union of functions takes the intersection of their arguments. */
type AllOutcomes<F> = {
  [Name in Revealing<F>]: (outcomes: Completed<OutcomesOf<F[Name], Name>>) => void;
}[Revealing<F>] extends (outcomes: infer All) => void
  ? All
  : never;

type OutcomesOf<F, Name extends PropertyKey> = F extends { [OUTCOMES]: infer Outcomes }
  ? Outcomes extends Outcome
    ? Record<Name, Outcomes[0]> & Outcomes[1]
    : never
  : Record<Name, AnswerTo<F>>;

/** Gives each member the names of the others, so that a revealed answer can be read without narrowing. */
type Completed<Union, Names extends PropertyKey = KeysOf<Union>> = Union extends unknown
  ? Union & { [Name in Exclude<Names, keyof Union>]?: undefined }
  : never;

/** Every answer that any member of a union has, each of which may be absent. */
export type AnyOf<Union> = {
  [Name in KeysOf<Union>]?: Union extends unknown ? (Name extends keyof Union ? Union[Name] : never) : never;
};

/** The type of an answer that may be left blank. */
export type OrBlank<Output, Optional extends boolean> = Optional extends true ? Output | undefined : Output;

export function makeField<Value, Answer, Result>(
  kind: Kind<Value, Answer>,
  label: string,
  options: object = {},
): Field<Result> {
  if (typeof label !== "string") throw new TypeError(`field.${kind.name}() takes a label first.`);
  return { kind: kind as Kind<unknown>, label, options };
}
