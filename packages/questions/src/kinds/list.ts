import { displayItem } from "../display.ts";
import type { Bounds, Fields, Kind, Question } from "../field.ts";
import { Flow } from "../flows/flow.ts";
import { toQuestions } from "../question.ts";
import { validate } from "../validate.ts";
import type { AnswerView } from "../view.ts";
import { withinCount } from "./choices.ts";

export const MOST_ITEMS = 100;

export interface ListOptions extends Bounds {
  /** The screen that asks for one item. A list in a flow needs none. */
  screen?: string;
}

export interface ListKind extends Kind<string[], unknown[]> {
  item: Fields | Flow;
  /** Empty if an item is a flow. */
  itemFields: Fields;
}

export type ListQuestion = Question & { field: { kind: ListKind; options: ListOptions } };

export function isList(question: Question): question is ListQuestion {
  return "itemFields" in question.field.kind;
}

/** A list's own param holds its items' ids, and each item's answers are the params `list.id.field`. */
export function idsOf(question: Question): string[] {
  return [...new Set(question.values.filter((id) => /^\d{1,6}$/.test(id)))].slice(0, MOST_ITEMS + 1);
}

/** Where a list finds its items. */
interface Items {
  /** Refuses a list that cannot work where it stands. */
  check?(question: Question): void;
  describe(question: Question, id: string): AnswerView[];
  /** Nothing for an item that is not in order. */
  answer(question: Question, id: string): Promise<{ value: unknown } | undefined>;
}

/** On a screen, a list needs a screen for its items, and holds no list. In a flow, neither is so. */
function checkOnScreen({ name, field }: Question, item: Fields | Flow): void {
  if (item instanceof Flow)
    throw new TypeError(`The items of the list "${name}" are a flow, so the list must be a step of a flow.`);
  const inner = Object.keys(item).find((key) => item[key] && "itemFields" in item[key].kind);
  if (inner !== undefined)
    throw new TypeError(`The list "${name}" holds the list "${inner}". Lists nest only in a flow.`);
  if ((field.options as ListOptions).screen === undefined)
    throw new TypeError(`The list "${name}" needs the option screen, unless it is a step of a flow.`);
}

export function list(item: Fields | Flow): ListKind {
  const itemFields = item instanceof Flow ? {} : item;
  const prefixOf = (question: Question, id: string): string => `${question.name}.${id}.`;
  const questionsOf = (question: Question, id: string): Question[] =>
    toQuestions(question.source, itemFields, prefixOf(question, id));
  const kind = listKind({
    check: (question) => checkOnScreen(question, item),
    describe: (question, id) => displayItem(questionsOf(question, id)),
    async answer(question, id) {
      const { answers, errors } = await validate(questionsOf(question, id), prefixOf(question, id));
      return errors.size > 0 ? undefined : { value: answers };
    },
  });
  return { ...kind, item, itemFields };
}

export function listKind({ check, describe, answer }: Items): Kind<string[], unknown[]> {
  return {
    name: "list",
    required: "requiredItem",
    layout: "fieldset",
    blank: () => [],
    isBlank(question) {
      check?.(question);
      return idsOf(question).length === 0;
    },

    control(question, _, attributes, button) {
      check?.(question);
      const { max = MOST_ITEMS } = question.field.options as ListOptions;
      const ids = idsOf(question);
      const rows = ids.map((item) => {
        const answers = describe(question, item);
        const [about] = answers;
        const change = button({ verb: "change", title: question.say("change"), item, about });
        const remove = button({ verb: "remove", title: question.say("remove"), item, about });
        return { answers, change, remove };
      });
      const id = String(attributes.id);
      if (ids.length >= max) return { type: "list", id, rows, add: undefined };
      const title = question.say(ids.length === 0 ? "addFirst" : "addAnother");
      return { type: "list", id: undefined, rows, add: button({ verb: "add", title, id }) };
    },

    parse(question) {
      const ids = idsOf(question);
      return ids.length > MOST_ITEMS
        ? question.refuse("tooMany", { max: MOST_ITEMS })
        : withinCount(ids, question);
    },

    async resolve(ids, question) {
      const items: unknown[] = [];
      for (const id of ids) {
        const item = await answer(question, id);
        if (!item) return question.refuse("invalidItem", { number: items.length + 1 });
        items.push(item.value);
      }
      return { value: items };
    },

    format: () => [],
    display: (ids, question) => ({ type: "items", items: ids.map((id) => describe(question, id)) }),
  };
}
