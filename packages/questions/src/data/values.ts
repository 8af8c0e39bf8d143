import type { Question } from "../field.ts";
import { ADDRESS_PARTS } from "../kinds/address-data.ts";
import { type PickKind, valueOfItem } from "../kinds/pick.ts";
import { asSent } from "../typed.ts";
import { isRecord } from "./answer-data.ts";
import { ownFromData, ownToData, type Typed } from "./own-kinds.ts";
import { choicesOf } from "./probe.ts";
import type { DataTree } from "./tree.ts";

// Data is turned into the values that a control would send, and the kind's own rules then judge those.
// This file refuses only what no control could express.

/** The built-in kinds by how their data looks. A kind from `field.define` is `own`, whatever its name. */
const SHAPES = {
  text: "text",
  textarea: "text",
  password: "text",
  email: "text",
  url: "text",
  phone: "text",
  search: "text",
  date: "period",
  month: "period",
  time: "period",
  number: "number",
  money: "number",
  checkbox: "boolean",
  yesNo: "boolean",
  select: "choice",
  radios: "choice",
  pick: "choice",
  checkboxes: "choices",
  multiSelect: "choices",
  picks: "choices",
  address: "address",
  file: "file",
  files: "files",
  list: "list",
} as const;

export type Shape = (typeof SHAPES)[keyof typeof SHAPES] | "own";

export function shapeOf({ field: { kind } }: Question): Shape {
  return kind.isOwn ? "own" : (SHAPES[kind.name as keyof typeof SHAPES] ?? "own");
}

export function periodOf({ field: { kind } }: Question): { written: string; pattern: RegExp } {
  if (kind.name === "date") return { written: "YYYY-MM-DD", pattern: /^\d{4}-\d\d-\d\d$/ };
  return kind.name === "month"
    ? { written: "YYYY-MM", pattern: /^\d{4}-\d\d$/ }
    : { written: "HH:MM", pattern: /^\d\d:\d\d$/ };
}

/** From what a choice's control sends to what stands for it in the data. */
export function choiceKeys(question: Question, tree: DataTree): Map<string, string | number> {
  const { kind } = question.field;
  if (!("identities" in kind)) return new Map(choicesOf(question).map(({ value }) => [value, value]));
  const items = (kind as PickKind).identities(question);
  const keys = tree.keysOf(items);
  return new Map(items.map((item, at) => [valueOfItem(item), keys[at] ?? ""]));
}

/** An answer that has passed its field's limits, as data. It is not for a list. */
export async function toData(question: Question, tree: DataTree): Promise<unknown> {
  const { kind } = question.field;
  if (question.isBlank) return kind.blank?.() ?? null;
  let read = kind.parse(question);
  if ("identities" in kind && "value" in read) {
    const keys = choiceKeys(question, tree);
    return Array.isArray(read.value) ? read.value.map((one) => keys.get(one)) : keys.get(String(read.value));
  }
  if (kind.resolve && "value" in read) read = await kind.resolve(read.value, question);
  if ("error" in read) throw new Error(`"${question.name}" changed while it was exported: ${read.error}`);
  const { value } = read;
  const shape = shapeOf(question);
  if (shape === "own") return ownToData(question, value);
  // JSON has no -0.
  if (shape === "number") return value || 0;
  if (shape !== "address" || !isRecord(value)) return value;
  return Object.fromEntries([...ADDRESS_PARTS, "country"].map((part) => [part, value[part] ?? null]));
}

/** With an `error` there may still be values, such as the choices that are on offer beside one that is not. */
export type Converted = Partial<Typed> & { error?: string };

export const wrongType = (question: Question, type: string): Converted =>
  question.refuse("wrongType", { type });

/** The values for a question's data, which is neither missing nor `null`. It is not for files or a list. */
export function fromData(question: Question, data: unknown, tree: DataTree): Converted {
  const { kind } = question.field;
  const formatted = (): Converted => ({ values: kind.format(data, question).map(asTyped) });
  switch (shapeOf(question)) {
    case "text":
      return typeof data === "string" ? formatted() : wrongType(question, "string");
    case "period": {
      const { written, pattern } = periodOf(question);
      // In English, since another language may count years in a calendar of its own.
      return typeof data === "string" && pattern.test(data)
        ? { values: [data], lang: "en" }
        : wrongType(question, written);
    }
    case "boolean":
      return typeof data === "boolean" ? formatted() : wrongType(question, "boolean");
    case "number":
      return fromNumber(question, data);
    case "choice":
      return fromChoices(question, [data], tree, "");
    case "choices":
      return fromChoices(question, data, tree, "[]");
    case "address":
      return isAddress(data, kind.variant)
        ? formatted()
        : wrongType(question, `{ ${ADDRESS_PARTS.join(", ")}, country: "${kind.variant}" }`);
    default:
      return ownFromData(question, data) ?? wrongType(question, kind.name);
  }
}

const asTyped = (text: string): string => asSent(text.toWellFormed());

function fromNumber(question: Question, data: unknown): Converted {
  const { kind } = question.field;
  const isMoney = kind.name === "money";
  if (typeof data !== "number" || !(isMoney ? Number.isInteger(data) : Number.isFinite(data)))
    return wrongType(question, isMoney ? "integer" : "number");
  const values = kind.format(data || 0, question);
  // Writing a number out rounds it at some point, and that must not pass unseen.
  return kind.read?.(values, question.source.locale) === data ? { values } : question.refuse("tooManyDigits");
}

function fromChoices(question: Question, data: unknown, tree: DataTree, suffix: string): Converted {
  const offered = new Map([...choiceKeys(question, tree)].reverse().map(([value, key]) => [key, value]));
  const types = new Set([...offered.keys()].map((key) => typeof key as string));
  if (types.size === 0) types.add("string").add("number");
  if (!Array.isArray(data) || !Array.from(data).every((key) => types.has(typeof key)))
    return wrongType(question, [...types].map((type) => type + suffix).join(" | "));
  const values = [...new Set(data)].flatMap((key) => offered.get(key) ?? []);
  return values.length === data.length ? { values } : { values, ...question.refuse("notOnOffer") };
}

function isAddress(data: unknown, country: string | undefined): boolean {
  const fits = ([part, value]: [string, unknown]): boolean =>
    part === "country"
      ? (value ?? country) === country
      : (ADDRESS_PARTS as readonly string[]).includes(part) && typeof (value ?? "") === "string";
  return isRecord(data) && Object.entries(data).every(fits);
}
