import { isBlank } from "./blank.ts";
import type { Field, Fields, Question } from "./field.ts";
import type { MessageKey } from "./messages/en.ts";
import type { Locale, MessageValues } from "./messages/locale.ts";
import { kindKeyOf } from "./normal-form.ts";
import { checkRevealed } from "./reveal.ts";
import type { ValueSource } from "./value-source.ts";

const NONE: readonly string[] = [];

class SourcedQuestion implements Question {
  readonly source: ValueSource;
  readonly name: string;
  readonly field: Field;
  readonly revealed: Question["revealed"];
  #isDeclared = false;

  constructor(source: ValueSource, name: string, field: Field, prefix: string, isRevealed: boolean) {
    if (field.kind === undefined)
      throw new TypeError(`"${name}" is not a field. Make one with field.text() or a sibling.`);
    this.source = source;
    this.name = name;
    this.field = field;
    // What is typed beneath a box that is not chosen is never read, but it must still travel sealed.
    if (!isRevealed || field.options.private) this.#declare();
    const { reveal } = field.kind;
    if (reveal && field.options.private)
      throw new TypeError(`"${name}" cannot be private, since the fields that it reveals show its answer.`);
    this.revealed = reveal?.fields.map((fields) => makeQuestions(source, fields ?? {}, prefix, true));
  }

  #declare(): void {
    if (this.#isDeclared) return;
    this.#isDeclared = true;
    const { kind, options } = this.field;
    this.source.declare(this.name, kindKeyOf(kind), Boolean(options.private));
  }

  get wasAsked(): boolean {
    this.#declare();
    return this.source.values(this.name) !== undefined || this.source.upload(this.name) !== undefined;
  }

  get values(): readonly string[] {
    this.#declare();
    const given = this.source.values(this.name);
    const { kind, options } = this.field;
    if (options.default === undefined) return given ?? NONE;
    // A browser sends nothing for a disabled control, and the control of a record's private value is drawn empty.
    const isLeftAlone = options.attributes?.disabled || (options.editing && options.private && given?.length);
    return isLeftAlone && isBlank(given ?? NONE) ? kind.format(options.default, this) : (given ?? NONE);
  }

  get typedIn(): Locale {
    return this.source.typedIn(this.name);
  }

  get isBlank(): boolean {
    return this.field.kind.isBlank?.(this) ?? isBlank(this.values);
  }

  say(key: MessageKey, values?: MessageValues): string {
    const { label, options } = this.field;
    return this.source.locale.say(key, { label, ...values }, options.messages?.[key]);
  }

  refuse(key: MessageKey, values?: MessageValues): { error: string } {
    return { error: this.say(key, values) };
  }
}

/** `prefix` goes before each name, for the fields of a list's item. */
export function toQuestions(source: ValueSource, fields: Fields, prefix = ""): Question[] {
  const questions = makeQuestions(source, fields, prefix, false);
  if (questions.some(({ revealed }) => revealed)) checkRevealed(questions);
  return questions;
}

function makeQuestions(source: ValueSource, fields: Fields, prefix: string, isRevealed: boolean): Question[] {
  if (fields instanceof Promise)
    throw new TypeError("These fields are still a promise. Is an await missing?");
  const questions: Question[] = [];
  for (const name of Object.keys(fields)) {
    const field = fields[name];
    if (field) questions.push(new SourcedQuestion(source, prefix + name, field, prefix, isRevealed));
  }
  return questions;
}
