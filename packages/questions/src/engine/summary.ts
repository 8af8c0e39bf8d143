import { displayAnswer, summaryLabelOf } from "../display.ts";
import type { Question } from "../field.ts";
import type { Locale } from "../messages/locale.ts";
import { withRevealed } from "../reveal.ts";
import { verbatim } from "../verbatim.ts";
import type { AnswerView } from "../view.ts";
import type { List, PageStep, Section, Sequence } from "./steps.ts";

export interface SummaryRow {
  /** The param or the item that it shows. A row that the flow has worked out has none. */
  name: string | undefined;
  label: string;
  /** In a section: the label with the section's title, since another section may well have the same labels. */
  about?: string | undefined;
  /** The visitor's own texts that the label may hold. */
  quoted?: readonly string[] | undefined;
  answer: AnswerView;
  /** The step or the item that changes it. That is "" for a record of fields, and absent for a worked-out row. */
  place: string | undefined;
}

export interface SummaryGroup {
  title: string | undefined;
  rows: SummaryRow[];
}

/** The answers on the path taken, under the titles of their tasks, sections or pages. */
export function summarise(root: Sequence, locale: Locale): SummaryGroup[] {
  // Rows with no title of their own would seem to belong to the heading above them.
  return groupsOf(root).map(({ title, rows }, at) => ({
    title: title ?? (at > 0 ? locale.say("otherAnswers") : undefined),
    rows: numbered(rows, locale),
  }));
}

function groupsOf(sequence: Sequence): SummaryGroup[] {
  const groups: SummaryGroup[] = [];
  /** What the last group stands for: a section or a page by its name, or "" for the sequence itself. */
  let open: string | undefined;
  const add = (rows: SummaryRow[], sections: readonly Section[], page?: Section): void => {
    if (rows.length === 0) return;
    const titled = sections.at(-1) ?? (sequence.title === undefined ? page : undefined);
    const titles = sections.length > 0 ? sections.map(({ title }) => title) : [titled?.title];
    const title = [sequence.owner?.kind === "tasks" && sequence.title, ...titles].filter(Boolean).join(" – ");
    if (open !== (titled?.name ?? "")) groups.push({ title: title || undefined, rows: [] });
    open = titled?.name ?? "";
    const section = sections.at(-1)?.title;
    for (const row of rows)
      groups.at(-1)?.rows.push(section ? { ...row, about: `${row.label} (${section})` } : row);
  };
  const addWorked = (after: number): void => {
    for (const { label, content, sections } of sequence.rows.filter((row) => row.after === after))
      add([{ name: undefined, label, answer: { type: "text", content }, place: undefined }], sections);
  };

  addWorked(0);
  for (const [at, step] of sequence.steps.entries()) {
    const { name, title, sections } = step;
    if (step.kind === "page") add(rowsOf(step), sections, title === undefined ? undefined : { name, title });
    else if (step.kind === "tasks") {
      groups.push(...step.tasks.flatMap(groupsOf));
      open = undefined;
    }
    addWorked(at + 1);
  }
  return groups;
}

/** Tells apart the rows that have one label, as when one sub-flow is asked twice with no title. */
function numbered(rows: readonly SummaryRow[], locale: Locale): SummaryRow[] {
  const [totals, seen] = [new Map<string, number>(), new Map<string, number>()];
  for (const { label } of rows) totals.set(label, (totals.get(label) ?? 0) + 1);
  return rows.map((row) => {
    if (totals.get(row.label) === 1) return row;
    const number = (seen.get(row.label) ?? 0) + 1;
    seen.set(row.label, number);
    return { ...row, label: `${row.label} (${locale.number(number)})` };
  });
}

function rowsOf({ name: place, questions, lists }: PageStep): SummaryRow[] {
  return withRevealed(questions).flatMap((question) => {
    const { name } = question;
    const list = lists.find((one) => one.name === name);
    // The list of a record has no steps to lead to, so it is one row.
    return list?.items.size && place !== ""
      ? rowsOfList(list, question, place)
      : { name, label: summaryLabelOf(question), answer: displayAnswer(question), place };
  });
}

/** The list's own row leads to adding and removing, and each item's row to that item. */
function rowsOfList({ name, items }: List, question: Question, place: string): SummaryRow[] {
  const label = summaryLabelOf(question);
  const all = [...items.values()];
  const content = all.every((item) => item.label !== undefined)
    ? all.map((item, at) => [at > 0 && ", ", verbatim(item.label)])
    : question.say("itemCount", { count: items.size });
  return [
    { name, label, answer: { type: "text", content }, place },
    ...all.map((item) => ({
      name: item.name,
      label: item.label ?? item.title ?? label,
      quoted: item.label === undefined ? undefined : [item.label],
      answer: inLines(item),
      place: item.name,
    })),
  ];
}

function inLines(item: Sequence): AnswerView {
  const lines = groupsOf(item).flatMap(({ rows }) =>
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
