import { type Content, div, li, span, ul } from "screenapp/html";
import { renderButton } from "../../frame/buttons.ts";
import { WIRE } from "../../read/wire.ts";
import { validate } from "../../validate/validate.ts";
import { displayAnswer } from "../display.ts";
import type { Bounds, Fields, Kind } from "../field.ts";
import { type Question, toQuestions } from "../question.ts";
import { withinCount } from "./choices.ts";

export const MOST_ITEMS = 100;

export interface ListOptions extends Bounds {
  /** The screen that asks for one item. */
  screen: string;
}

export interface ListKind extends Kind<string[], unknown[]> {
  itemFields: Fields;
}

export function isList(
  question: Question,
): question is Question & { field: { kind: ListKind; options: ListOptions } } {
  return "itemFields" in question.field.kind;
}

/** A list's own param holds its items' ids, and each item's answers are the params `list.id.field`. */
export function idsOf(question: Question): string[] {
  return [...new Set(question.values.filter((id) => /^\d{1,6}$/.test(id)))].slice(0, MOST_ITEMS + 1);
}

export function list(itemFields: Fields): ListKind {
  const prefixOf = (question: Question, id: string): string => `${question.name}.${id}.`;
  const questionsOf = (question: Question, id: string): Question[] =>
    toQuestions(question.exchange, itemFields, prefixOf(question, id));
  const describe = (question: Question, id: string): Content[] =>
    questionsOf(question, id)
      .filter((part) => !part.isBlank && !part.field.options.private)
      .map((part) => (part.field.kind.name === "checkbox" ? part.field.label : displayAnswer(part)));
  const joined = (parts: Content[]): Content => parts.map((part, index) => [index > 0 && ", ", part]);

  return {
    name: "list",
    required: "requiredItem",
    layout: "fieldset",
    itemFields,
    blank: () => [],
    isBlank: (question) => idsOf(question).length === 0,

    control(question, _, { id: controlId }) {
      const { exchange, name } = question;
      const { screen, max = MOST_ITEMS } = question.field.options as ListOptions;
      const ids = idsOf(question);
      const button = (verb: "add" | "change" | "remove", title: string, id = "", about?: Content): Content =>
        renderButton(exchange, verb === "remove" ? exchange.journey.history.at(-1) : screen, title, {
          validate: false,
          role: verb === "add" ? "aside" : "inline",
          id: verb === "add" ? String(controlId) : undefined,
          wire: [verb, name, id].map((part) => [WIRE.list, part]),
          about,
        });

      const rows = ids.map((id) => {
        const parts = describe(question, id);
        const change = button("change", question.say("change"), id, parts[0]);
        const remove = button("remove", question.say("remove"), id, parts[0]);
        return li([span(joined(parts)), span(".row-actions", [change, remove])]);
      });
      const canAdd = ids.length < max;
      return [
        rows.length > 0 && ul(".items", { id: canAdd ? undefined : controlId }, rows),
        canAdd && button("add", question.say(ids.length === 0 ? "addFirst" : "addAnother")),
      ];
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
    display: (ids, question) => ids.map((id) => div(joined(describe(question, id)))),
  };
}
