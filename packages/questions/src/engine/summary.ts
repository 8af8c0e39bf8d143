import { displayAnswer, summaryLabelOf } from "../display.ts";
import type { Question } from "../field.ts";
import { withRevealed } from "../reveal.ts";
import type { AnswerView } from "../view.ts";
import type { List, PageStep, Sequence } from "./steps.ts";

/** A row of a summary, with the step or the item that changes it. That is "" for a record of fields. */
export interface SummaryRow {
  label: string;
  answer: AnswerView;
  place: string;
}

export interface SummaryGroup {
  title: string | undefined;
  rows: SummaryRow[];
}

/** The answers on the path taken, under the titles of their tasks or pages. */
export function summarise(sequence: Sequence): SummaryGroup[] {
  const groups: SummaryGroup[] = [];
  let open: SummaryGroup | undefined;
  for (const step of sequence.steps) {
    if (step.kind === "tasks") {
      groups.push(...step.tasks.flatMap(summarise));
      open = undefined;
    } else if (step.kind === "page" && step.title !== undefined && sequence.title === undefined) {
      groups.push({ title: step.title, rows: rowsOf(step) });
      open = undefined;
    } else if (step.kind === "page") {
      open ??= { title: sequence.title, rows: [] };
      if (groups.at(-1) !== open) groups.push(open);
      open.rows.push(...rowsOf(step));
    }
  }
  return groups.filter(({ rows }) => rows.length > 0);
}

function rowsOf({ name: place, questions, lists }: PageStep): SummaryRow[] {
  return withRevealed(questions).flatMap((question) => {
    const list = lists.find(({ name }) => name === question.name);
    const label = summaryLabelOf(question);
    // The list of a record has no steps to lead to, so it is one row.
    return list?.items.size && place !== ""
      ? rowsOfList(list, question, place)
      : { label, answer: displayAnswer(question), place };
  });
}

/** The list's own row leads to adding and removing, and each item's row to that item. */
function rowsOfList({ label, items }: List, { source }: Question, place: string): SummaryRow[] {
  const count: SummaryRow = {
    label,
    answer: { type: "text", content: source.locale.number(items.size) },
    place,
  };
  const rows = [...items.values()].map(
    (item): SummaryRow => ({ label: item.title ?? label, answer: inLines(item), place: item.name }),
  );
  return [count, ...rows];
}

function inLines(item: Sequence): AnswerView {
  const lines = summarise(item).flatMap(({ rows }) =>
    rows.map(({ label, answer }): AnswerView[] => {
      // A label may end in a question mark of its own.
      const lead = /[\p{L}\p{N})]$/u.test(label) ? `${label}: ` : `${label} `;
      if (answer.type === "items")
        return [{ type: "items", items: [[{ type: "text", content: lead }], ...answer.items] }];
      return [{ type: answer.type === "lines" ? "lines" : "text", content: [lead, answer.content] }];
    }),
  );
  return { type: "items", items: lines };
}
