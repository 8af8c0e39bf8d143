import { isBlank } from "./blank.ts";
import type { Field, Fields, Question } from "./field.ts";
import type { MessageKey } from "./messages/en.ts";
import type { Locale, MessageValues } from "./messages/locale.ts";
import { checkRevealed } from "./reveal.ts";
import type { Sheet } from "./sheet.ts";

const NONE: readonly string[] = [];

class SheetQuestion implements Question {
  readonly sheet: Sheet;
  readonly name: string;
  readonly field: Field;
  readonly revealed: Question["revealed"];

  constructor(sheet: Sheet, name: string, field: Field, prefix: string) {
    if (field.kind === undefined)
      throw new TypeError(`"${name}" is not a field. Make one with field.text() or a sibling.`);
    this.sheet = sheet;
    this.name = name;
    this.field = field;
    const { name: kind, variant, reveal } = field.kind;
    sheet.declare(name, variant ? `${kind}:${variant}` : kind, Boolean(field.options.private));
    if (reveal && field.options.private)
      throw new TypeError(`"${name}" cannot be private, since the fields that it reveals show its answer.`);
    this.revealed = reveal?.fields.map((fields) => (fields ? toQuestions(sheet, fields, prefix) : []));
  }

  get wasAsked(): boolean {
    return this.sheet.values(this.name) !== undefined || this.sheet.upload(this.name) !== undefined;
  }

  get values(): readonly string[] {
    const given = this.sheet.values(this.name);
    const { kind, options } = this.field;
    // A browser sends nothing for a disabled control, so what it shows is the answer.
    if (options.default !== undefined && options.attributes?.disabled && isBlank(given ?? NONE))
      return kind.format(options.default, this);
    return given ?? NONE;
  }

  get typedIn(): Locale {
    return this.sheet.typedIn(this.name);
  }

  get isBlank(): boolean {
    return this.field.kind.isBlank?.(this) ?? isBlank(this.values);
  }

  say(key: MessageKey, values?: MessageValues): string {
    const { label, options } = this.field;
    return this.sheet.locale.say(key, { label, ...values }, options.messages?.[key]);
  }

  refuse(key: MessageKey, values?: MessageValues): { error: string } {
    return { error: this.say(key, values) };
  }
}

/** `prefix` goes before each name, for the fields of a list's item. */
export function toQuestions(sheet: Sheet, fields: Fields, prefix = ""): Question[] {
  if (fields instanceof Promise)
    throw new TypeError("These fields are still a promise. Is an await missing?");
  const questions: Question[] = [];
  for (const name of Object.keys(fields)) {
    const field = fields[name];
    if (field) questions.push(new SheetQuestion(sheet, prefix + name, field, prefix));
  }
  if (questions.some(({ revealed }) => revealed)) checkRevealed(questions);
  return questions;
}
