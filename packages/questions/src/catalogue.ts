import {
  type Answers,
  type Bounds,
  type Field,
  type FieldOptions,
  type Fields,
  type Kind,
  makeField,
  type OrBlank,
} from "./field.ts";
import * as choices from "./kinds/choices.ts";
import { custom, type KindDefinition } from "./kinds/custom.ts";
import { checkDateOptions, date } from "./kinds/date.ts";
import { type FileOptions, file } from "./kinds/file.ts";
import { type ListOptions, list } from "./kinds/list.ts";
import { type NumberOptions, number } from "./kinds/number.ts";
import { email, password, text, textarea } from "./kinds/text.ts";

/** Makes fields whose answer is a `Value`, or a schema's output, or `undefined` if it is optional. */
export type FieldMaker<Value, Extra = unknown> = <Optional extends boolean = false, Output = Value>(
  label: string,
  options?: FieldOptions<Value, Optional, Output> & Extra,
) => Field<OrBlank<NoInfer<Output>, NoInfer<Optional>>>;

type OneChoiceMaker = <
  const C extends choices.Choice,
  Optional extends boolean = false,
  Output = choices.ValueOf<C>,
>(
  label: string,
  offered: readonly C[],
  options?: FieldOptions<NoInfer<choices.ValueOf<C>>, Optional, Output>,
) => Field<OrBlank<NoInfer<Output>, NoInfer<Optional>>>;

type SeveralChoicesMaker = <
  const C extends choices.Choice,
  Optional extends boolean = false,
  Output = choices.ValueOf<C>[],
>(
  label: string,
  offered: readonly C[],
  options?: FieldOptions<NoInfer<choices.ValueOf<C>>[], Optional, Output> & Bounds,
) => Field<Optional extends true ? (Output extends readonly unknown[] ? Output : Output | []) : Output>;

/** The kinds of field. Every field must be answered unless it is `optional`. */
export interface FieldCatalogue {
  /** A trimmed line. `min` and `max` count characters. */
  text: FieldMaker<string, Bounds>;
  textarea: FieldMaker<string, Bounds>;
  /** In lower case. */
  email: FieldMaker<string, Bounds>;
  /** Exactly as typed, and always `private`. */
  password: FieldMaker<string, Bounds>;
  /** Read as the page's language writes numbers. */
  number: FieldMaker<number, NumberOptions>;
  /** Asked as day, month and year. The answer, `min` and `max` are `YYYY-MM-DD`. */
  date: FieldMaker<string, Bounds<string>>;
  /** Must be ticked, unless it is `optional`. */
  checkbox(label: string, options?: FieldOptions<boolean, boolean, boolean>): Field<boolean>;
  file<Optional extends boolean = false, Output = File>(
    label: string,
    options?: Omit<FieldOptions<File, Optional, Output>, "default" | "example" | "private"> & FileOptions,
  ): Field<OrBlank<NoInfer<Output>, NoInfer<Optional>>>;
  select: OneChoiceMaker;
  radios: OneChoiceMaker;
  /** Always an array. `min` and `max` count the choices. */
  checkboxes: SeveralChoicesMaker;
  multiSelect: SeveralChoicesMaker;
  /**
   * A repeating group with Add, Change and Remove. `screen` asks for one item and leads back.
   *
   * @example
   * field.list("Vehicles", this.vehicleFields(), { screen: "vehicle", max: 3 });
   */
  list<F extends Fields>(
    label: string,
    itemFields: F,
    options: Omit<
      FieldOptions<NoInfer<Answers<F>>[], boolean, Answers<F>[]>,
      "default" | "example" | "private"
    > &
      ListOptions,
  ): Field<Answers<F>[]>;
  /**
   * A kind of your own.
   *
   * @example
   * const plate = field.define({
   *   name: "plate",
   *   parse: ([text]) => (/^[a-z\d ]{2,8}$/i.test(text) ? { value: text.toUpperCase() } : { error: "Check the plate" }),
   * });
   */
  define<Value>(definition: KindDefinition<Value>): FieldMaker<Value>;
}

const maker =
  <Value, Answer>(kind: Kind<Value, Answer>) =>
  <Result>(label: string, options?: object): Field<Result> =>
    makeField(kind, label, options);

const choiceMaker =
  <Value>(kindFor: (offered: readonly choices.Choice[]) => Kind<Value>) =>
  <Result>(label: string, offered: readonly choices.Choice[], options?: object): Field<Result> =>
    makeField(kindFor(offered), label, options);

/**
 * One declaration gives a question's markup, parsing, validation, answer type and summary row.
 *
 * @example
 * mainFields() {
 *   return { name: field.text("Your name"), size: field.radios("Size", ["S", "M", "L"]) };
 * }
 */
export const field: FieldCatalogue = {
  text: maker(text),
  textarea: maker(textarea),
  email: maker(email),
  password: (label, options) => makeField(password, label, Object.assign({}, options, { private: true })),
  number: maker(number),
  date(label, options) {
    checkDateOptions(label, options);
    return makeField(date, label, options);
  },
  checkbox: maker(choices.checkbox),
  file: maker(file),
  select: choiceMaker(choices.select),
  radios: choiceMaker(choices.radios),
  checkboxes: choiceMaker(choices.checkboxes),
  multiSelect: choiceMaker(choices.multiSelect),
  list: (label, itemFields, options) => makeField(list(itemFields), label, options),
  define: (definition) => maker(custom(definition)),
};
