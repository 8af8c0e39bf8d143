import { displayItem } from "../display.ts";
import type { Bounds, Fields, Kind, Question } from "../field.ts";
import { toQuestions } from "../question.ts";
import { validate } from "../validate.ts";
import type { AnswerView } from "../view.ts";
import { withinCount } from "./choices.ts";

export const MOST_ITEMS = 100;

export interface ListOptions extends Bounds {
  /** The screen that asks for one item. */
  screen: string;
}

export interface ListKind extends Kind<string[], unknown[]> {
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

/** On a screen, a list needs a screen for its items, and holds no list. In a flow, neither is so. */
function checkOnScreen({ name, field }: Question, itemFields: Fields): void {
  const inner = Object.keys(itemFields).find(
    (key) => itemFields[key] && "itemFields" in itemFields[key].kind,
  );
  if (inner !== undefined)
    throw new TypeError(`The list "${name}" holds the list "${inner}". Lists nest only in a flow.`);
  if ((field.options as ListOptions).screen === undefined)
    throw new TypeError(`The list "${name}" needs the option screen, unless it is a step of a flow.`);
}

export function list(itemFields: Fields): ListKind {
  const prefixOf = (question: Question, id: string): string => `${question.name}.${id}.`;
  const questionsOf = (question: Question, id: string): Question[] =>
    toQuestions(question.sheet, itemFields, prefixOf(question, id));
  const describe = (question: Question, id: string): AnswerView[] => displayItem(questionsOf(question, id));

  return {
    name: "list",
    required: "requiredItem",
    layout: "fieldset",
    itemFields,
    blank: () => [],
    isBlank(question) {
      checkOnScreen(question, itemFields);
      return idsOf(question).length === 0;
    },

    control(question, _, attributes, button) {
      checkOnScreen(question, itemFields);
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
        const { answers, errors } = await validate(questionsOf(question, id), prefixOf(question, id));
        if (errors.size > 0) return question.refuse("invalidItem", { number: items.length + 1 });
        items.push(answers);
      }
      return { value: items };
    },

    format: () => [],
    display: (ids, question) => ({ type: "items", items: ids.map((id) => describe(question, id)) }),
  };
}
