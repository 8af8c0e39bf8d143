import type { Content } from "screenapp/html";
import { Flow } from "../engine/flow.ts";
import type { PageStep } from "../engine/steps.ts";
import type { Bounds, Question } from "../field.ts";
import { ADDRESS_PARTS, countryOf } from "../kinds/address-data.ts";
import { permitOf } from "../kinds/file.ts";
import { isList, type ListQuestion, maxOf } from "../kinds/list.ts";
import { toQuestions } from "../question.ts";
import { choicesOf, withValues } from "./probe.ts";
import { textOf } from "./text.ts";
import type { DataTree } from "./tree.ts";
import { choiceKeys, periodOf, shapeOf } from "./values.ts";

// A schema must never reject what the step accepts. So a limit that JSON Schema would judge in another way, such
// as a length, which it counts in code points and before trimming, is only described.

export type JsonSchema = Record<string, unknown>;

const DIALECT = "https://json-schema.org/draft/2020-12/schema";

/** The schema of what stands under a step's name. */
export async function schemaOf(step: PageStep, tree: DataTree): Promise<JsonSchema> {
  const { name, title, intro, questions } = step;
  const [first] = questions;
  if (first?.name === name) return { $schema: DIALECT, ...(await ofQuestion(first, tree, intro)) };
  const own = await ofPage(questions, name && `${name}.`, tree);
  return withoutBlanks({ $schema: DIALECT, title, description: await textOf(intro), ...own });
}

function withoutBlanks(schema: JsonSchema): JsonSchema {
  return Object.fromEntries(
    Object.entries(schema).filter(([, value]) => value !== undefined && value !== ""),
  );
}

/** A control that is disabled answers with its default. */
function isRequired({ field: { options } }: Question): boolean {
  return !options.optional && !(options.attributes?.disabled && options.default !== undefined);
}

interface ObjectSchema extends JsonSchema {
  type: string | string[];
  properties: Record<string, JsonSchema>;
  required?: string[];
  allOf?: JsonSchema[];
}

function objectSchema(): ObjectSchema {
  return { type: ["object", "null"], properties: {} };
}

/** Adds a property. A name with dots in it stands for objects within objects. */
function setProperty(schema: ObjectSchema, name: string, own: JsonSchema, isNeeded: boolean): ObjectSchema {
  const [key = "", ...rest] = name.split(".");
  const earlier = Object.hasOwn(schema.properties, key) ? schema.properties[key] : undefined;
  const inner = earlier?.properties ? (earlier as ObjectSchema) : objectSchema();
  const value = rest.length > 0 ? setProperty(inner, rest.join("."), own, isNeeded) : own;
  schema.properties = { ...schema.properties, [key]: value };
  if (isNeeded)
    Object.assign(schema, { type: "object", required: [...new Set([...(schema.required ?? []), key])] });
  return schema;
}

async function ofPage(questions: readonly Question[], prefix: string, tree: DataTree): Promise<ObjectSchema> {
  const schema = objectSchema();
  for (const question of questions) {
    const name = question.name.slice(prefix.length);
    setProperty(schema, name, await ofQuestion(question, tree), isRequired(question));
    const shape = shapeOf(question);
    const choices = question.revealed ? choicesOf(question) : [];
    for (const [box, beneath] of question.revealed?.entries() ?? []) {
      if (beneath.length === 0) continue;
      const chosen = { const: shape === "boolean" ? true : choices[box]?.value };
      const test = shape === "choices" ? { type: "array", contains: chosen } : chosen;
      schema.allOf ??= [];
      schema.allOf.push({
        if: setProperty(objectSchema(), name, test, true),
        // biome-ignore lint/suspicious/noThenProperty: it is JSON Schema's keyword, and no function
        then: { ...(await ofPage(beneath, prefix, tree)), type: "object" },
      });
    }
  }
  return schema;
}

async function ofQuestion(question: Question, tree: DataTree, intro?: Content): Promise<JsonSchema> {
  const { label, options } = question.field;
  const { type, notes = [], ...rest } = await ofKind(question, tree);
  const told = await Promise.all([intro, options.before, options.hint].map(textOf));
  const mayBeNull = !isRequired(question);
  const isPlain = /^(text|period|number|boolean)$/.test(shapeOf(question)) && !options.private;
  if (mayBeNull && rest.oneOf) rest.oneOf = [...rest.oneOf, { const: null }];
  return withoutBlanks({
    title: label,
    description: [...told, ...notes].filter(Boolean).join("\n"),
    type: type && mayBeNull ? [type, "null"] : type,
    ...rest,
    ...(isPlain && { default: options.default, examples: options.example && [options.example] }),
    writeOnly: options.private || undefined,
  });
}

/** `notes` go into the description. */
type KindSchema = JsonSchema & { type?: string; notes?: (string | false)[]; oneOf?: JsonSchema[] };

async function ofKind(question: Question, tree: DataTree): Promise<KindSchema> {
  const { kind, options } = question.field;
  const { min, max } = options as Bounds;
  switch (shapeOf(question)) {
    case "text": {
      const notes = [
        min !== undefined && question.say("tooShort", { min }),
        max !== undefined && question.say("tooLong", { max }),
      ];
      return { type: "string", minLength: isRequired(question) ? 1 : undefined, notes };
    }
    case "period": {
      const { written, pattern } = periodOf(question);
      const notes = [
        written,
        min !== undefined && question.say("notBefore", { min }),
        max !== undefined && question.say("notAfter", { max }),
      ];
      return { type: "string", pattern: pattern.source, notes };
    }
    case "number": {
      const isMoney = kind.name === "money";
      const isWhole = isMoney || (options as { decimals?: number }).decimals === 0;
      const example = kind.display(1250, question);
      const notes = isMoney && "content" in example ? [`1250 = ${await textOf(example.content)}`] : [];
      return { type: isWhole ? "integer" : "number", minimum: finite(min), maximum: finite(max), notes };
    }
    case "boolean":
      return { type: "boolean", const: kind.name === "checkbox" && isRequired(question) ? true : undefined };
    case "choice":
      return ofChoice(question, tree);
    case "choices": {
      // "None of these" is a whole answer, whatever `min` asks.
      const isEnough = ({ value }: { value: string }): boolean =>
        "value" in kind.parse(withValues(question, [value], question.source.locale));
      const least = (min ?? 0) > 1 && !choicesOf(question).some(isEnough) ? min : 1;
      return { ...ofArray(question, least, max), items: await ofChoice(question, tree), uniqueItems: true };
    }
    case "address":
      return ofAddress(question);
    case "file":
      return ofFile(question);
    case "files":
      // A file that is sent twice counts once, so more than `max` may pass.
      return { ...ofArray(question, min, undefined), items: ofFile(question) };
    case "list":
      return isList(question) ? ofList(question, tree) : {};
    default:
      return {};
  }
}

const finite = (bound: number | undefined): number | undefined =>
  Number.isFinite(bound) ? bound : undefined;

function ofArray(question: Question, min: number | undefined, max: number | undefined): KindSchema {
  const minItems = isRequired(question) ? Math.max(min ?? 1, 1) : undefined;
  return { type: "array", minItems, maxItems: finite(max) };
}

async function ofChoice(question: Question, tree: DataTree): Promise<KindSchema> {
  const keys = choiceKeys(question, tree);
  const byKey = new Map<unknown, JsonSchema>();
  for (const { value, label, hint } of choicesOf(question)) {
    const key = keys.get(value);
    const description = await textOf(hint);
    if (!byKey.has(key)) byKey.set(key, { const: key, title: label, ...(description && { description }) });
  }
  if (byKey.size === 0) return { oneOf: [{ not: {} }] };
  const [type, ...others] = new Set([...byKey.keys()].map((key) => typeof key));
  return { ...(type && others.length === 0 && { type }), oneOf: [...byKey.values()] };
}

function ofAddress(question: Question): KindSchema {
  const country = countryOf(question.field.kind.variant ?? "");
  const { parts } = country;
  const properties: Record<string, JsonSchema> = {};
  for (const part of ADDRESS_PARTS) {
    const examples =
      part === "region"
        ? country.regions.map(({ names }) => names.default)
        : part === "postcode"
          ? country.postcode?.examples
          : [];
    properties[part] = withoutBlanks({
      title: parts.includes(part) ? question.say(country.labels[part]) : undefined,
      type: ["string", "null"],
      examples: examples?.length ? examples : undefined,
    });
  }
  properties.country = { enum: [country.code, null] };
  const required = isRequired(question) ? parts.filter((part) => country.required.has(part)) : undefined;
  return { type: "object", properties, required, additionalProperties: false };
}

function ofFile(question: Question): KindSchema {
  const { accept, maxBytes } = permitOf(question);
  const about = [...accept, `≤ ${question.source.locale.bytes(maxBytes)}`].join(", ");
  return {
    type: "object",
    properties: {
      name: { type: "string" },
      type: { type: "string" },
      base64: { type: "string", contentEncoding: "base64", description: about },
    },
    required: ["name", "base64"],
  };
}

/** An item that is a flow has no fixed shape. An empty object starts it, and its steps then come one by one. */
async function ofList(question: ListQuestion, tree: DataTree): Promise<KindSchema> {
  const { source, name, field } = question;
  const { item } = field.kind;
  const prefix = `${name}.0.`;
  const items =
    item instanceof Flow
      ? { type: ["object", "null"], examples: [{}] }
      : await ofPage(toQuestions(source, item, prefix), prefix, tree);
  return { ...ofArray(question, field.options.min, maxOf(question)), items };
}
