import type { Attributes, Content } from "screenapp/html";
import type { MessageKey, Messages } from "./messages/en.ts";
import type { Locale, MessageValues } from "./messages/locale.ts";
import type { Sheet } from "./sheet.ts";
import type { AnswerView, ControlView, ListButtons } from "./view.ts";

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
export type Verdict = string | boolean | undefined;

/** `answers` holds those of the same screen that passed their own limits. */
export type CheckFunction<Value> = (
  value: Value,
  answers: Readonly<Record<string, unknown>>,
) => Verdict | Promise<Verdict>;

export interface FieldOptions<Value, Optional extends boolean = boolean, Output = unknown> {
  hint?: Content;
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

/** A field under its name, with the answer that a sheet holds for it. */
export interface Question {
  readonly sheet: Sheet;
  readonly name: string;
  readonly field: Field;
  /** Whether the visitor has seen this question, even if they left it blank. */
  readonly wasAsked: boolean;
  readonly values: readonly string[];
  /** The language to read the values in. Messages and summaries are in the sheet's. */
  readonly typedIn: Locale;
  readonly isBlank: boolean;
  say(key: MessageKey, values?: MessageValues): string;
  refuse(key: MessageKey, values?: MessageValues): { error: string };
}

/** How one kind of field is drawn and read. `Value` is what the control holds; `Answer` is made from it. */
export interface Kind<Value, Answer = Value> {
  name: string;
  /** The message for a blank answer. */
  required: MessageKey;
  /** A label above one control (the default), a fieldset round several, or a label that the control draws. */
  layout?: "label" | "fieldset" | "own";
  /** What a blank optional answer is, if not `undefined`. */
  blank?: () => Answer;
  isBlank?(question: Question): boolean;
  /** `attributes` are the id, the name, the ARIA and the field's own. */
  control(
    question: Question,
    values: readonly string[],
    attributes: Attributes,
    buttons: ListButtons,
  ): ControlView;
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

/** One question. Make one with `field.text()` and its siblings. */
export interface Field<Answer = unknown> {
  readonly kind: Kind<unknown>;
  readonly label: string;
  readonly options: Readonly<FieldOptions<unknown> & Bounds<number | string>>;
  /** Only carries the answer's type. */
  readonly [ANSWER]?: (answer: never) => Answer;
}

/** The questions of a screen, by param name. One that is `undefined` or `false` is not asked. */
export type Fields = Readonly<Record<string, Field | undefined | false>>;

/** The answers to a record of fields. */
export type Answers<F> = { -readonly [Name in keyof F]: AnswerTo<F[Name]> };
type AnswerTo<F> = F extends Field<infer Answer> ? Answer : undefined;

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
