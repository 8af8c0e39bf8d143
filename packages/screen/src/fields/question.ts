import type { Exchange } from "../exchange.ts";
import type { MessageKey } from "../messages/en.ts";
import type { MessageValues } from "../messages/locale.ts";
import { RESERVED, WIRE } from "../read/wire.ts";
import { isBlank } from "./blank.ts";
import type { Field, Fields } from "./field.ts";

const NONE: readonly string[] = [];

/** A field under its name, in one request. */
export class Question {
  readonly exchange: Exchange;
  readonly name: string;
  readonly field: Field;

  constructor(exchange: Exchange, name: string, field: Field) {
    if (name === "" || (name.startsWith(RESERVED) && name !== WIRE.user && name !== WIRE.password)) {
      throw new TypeError(
        `"${name}" cannot name a field: a name is not empty and does not start with ${RESERVED}.`,
      );
    }
    if (field.kind === undefined)
      throw new TypeError(`"${name}" is not a field. Make one with field.text() or a sibling.`);
    this.exchange = exchange;
    this.name = name;
    this.field = field;
    if (field.options.private) exchange.journey.params.makePrivate(name);
  }

  /** Whether the visitor has seen this question, even if they left it blank. */
  get wasAsked(): boolean {
    return this.name === WIRE.user
      ? this.exchange.wire.has(WIRE.user)
      : this.exchange.journey.params.has(this.name);
  }

  get values(): readonly string[] {
    if (this.name === WIRE.user) return this.exchange.wire.all(WIRE.user);
    return this.exchange.journey.params.values.get(this.name) ?? NONE;
  }

  get isBlank(): boolean {
    return this.field.kind.isBlank?.(this) ?? isBlank(this.values);
  }

  say(key: MessageKey, values?: MessageValues): string {
    const { label, options } = this.field;
    return this.exchange.locale.say(key, { label, ...values }, options.messages?.[key]);
  }

  refuse(key: MessageKey, values?: MessageValues): { error: string } {
    return { error: this.say(key, values) };
  }
}

/** `prefix` goes before each name, for the fields of a list's item. */
export function toQuestions(exchange: Exchange, fields: Fields, prefix = ""): Question[] {
  if (fields instanceof Promise)
    throw new TypeError("These fields are still a promise. Is an await missing?");
  const questions: Question[] = [];
  for (const name of Object.keys(fields)) {
    const field = fields[name];
    if (field) questions.push(new Question(exchange, prefix + name, field));
  }
  return questions;
}

/** The id of a field's control: its name, with anything awkward in an id or a URL spelled out. */
export function idOf(name: string): string {
  if (/^[\w-]*$/.test(name)) return name;
  return name.replace(/[^\w-]/g, (character) => `_${character.charCodeAt(0).toString(16)}_`);
}
