import { displayItem } from "../display.ts";
import { Flow } from "../engine/flow.ts";
import type { Sequence } from "../engine/steps.ts";
import type { Bounds, Fields, Kind, Question } from "../field.ts";
import { toQuestions } from "../question.ts";
import { verbatim } from "../verbatim.ts";
import type { AnswerView } from "../view.ts";
import { withinCount } from "./count.ts";

const DEFAULT_MAX = 100;

export interface ListOptions<Item = unknown> extends Bounds {
  /** Names an item in the list's rows, on its buttons and in the summary. */
  itemLabel?: ((item: Item) => string) | undefined;
  /** The screen that asks for one item. A list in a flow needs none. */
  screen?: string;
}

export interface ListKind extends Kind<string[], unknown[]> {
  item: Fields | Flow;
  /** Empty if an item is a flow. */
  itemFields: Fields;
}

export type ListQuestion = Question & {
  field: { kind: ListKind; options: ListOptions };
  /** Its items by id, once the engine has replayed them. */
  items?: ReadonlyMap<string, Sequence>;
};

export function isList(question: Question): question is ListQuestion {
  return question.field.kind.name === "list" && "itemFields" in question.field.kind;
}

/** A list's own param holds its items' ids, and each item's answers are the params `list.id.field`. */
export function toIds(values: readonly string[] = []): string[] {
  return [...new Set(values.filter((id) => /^\d{1,6}$/.test(id)))];
}

export function maxOf({ field }: Question): number {
  return Number(field.options.max ?? DEFAULT_MAX);
}

/** On a screen, a list needs a screen for its items, and holds no list. In a flow, neither is so. */
export function checkOnScreen({ name, field: { kind, options } }: ListQuestion): void {
  if (kind.item instanceof Flow)
    throw new TypeError(`The items of the list "${name}" are a flow, so the list must be a step of a flow.`);
  const inner = Object.entries(kind.itemFields).find(([, field]) => field && "itemFields" in field.kind);
  if (inner)
    throw new TypeError(`The list "${name}" holds the list "${inner[0]}". Lists nest only in a flow.`);
  if (options.screen === undefined)
    throw new TypeError(`The list "${name}" needs the option screen, unless it is a step of a flow.`);
}

/** The answers that tell one item from another. A screen draws its list at once, so without a replay. */
function describe(question: Question, id: string): AnswerView[] {
  const { source, name, field, items } = question as ListQuestion;
  const item = items?.get(id);
  if (!item) return displayItem(toQuestions(source, field.kind.itemFields, `${name}.${id}.`));
  if (item.label !== undefined) return [{ type: "text", content: verbatim(item.label) }];
  const answers = answersIn(item);
  return answers.length > 0 ? answers : [{ type: "text", content: item.title }];
}

function answersIn({ steps }: Sequence): AnswerView[] {
  return steps.flatMap((step) => {
    if (step.kind === "page") return step.changes.size === 0 ? displayItem(step.questions) : [];
    return step.kind === "tasks" ? step.tasks.flatMap(answersIn) : [];
  });
}

const common: Kind<string[], unknown[]> = {
  name: "list",
  required: "requiredItem",
  layout: "fieldset",
  blank: () => [],
  isBlank: ({ values }) => toIds(values).length === 0,

  control(question, _, attributes, button) {
    const ids = toIds(question.values);
    const rows = ids.map((item) => {
      const answers = describe(question, item);
      const [about] = answers;
      const change = button({ verb: "change", title: question.say("change"), item, about });
      const remove = button({ verb: "remove", title: question.say("remove"), item, about });
      return { answers, change, remove };
    });
    const id = String(attributes.id);
    if (ids.length >= maxOf(question)) return { type: "list", id, rows, add: undefined };
    const title = question.say(ids.length === 0 ? "addFirst" : "addAnother");
    return { type: "list", id: undefined, rows, add: button({ verb: "add", title, id }) };
  },

  parse: (question) => withinCount(toIds(question.values), question, "entries", DEFAULT_MAX),

  async resolve(ids, question) {
    const results = ids.map((id) => (question as ListQuestion).items?.get(id)?.result);
    const missing = results.indexOf(undefined);
    if (missing >= 0) return question.refuse("invalidItem", { number: missing + 1 });
    return { value: results.map((result) => result?.value) };
  },

  format: () => [],
  display: (ids, question) => ({ type: "items", items: ids.map((id) => describe(question, id)) }),
};

export function list(item: Fields | Flow): ListKind {
  return { ...common, item, itemFields: item instanceof Flow ? {} : item };
}
