import {
  isList,
  type MessageKey,
  nextId,
  type PageStep,
  type Question,
  setIds,
  slotName,
} from "@screenapp/questions";
import type { InspectedField } from "screenapp";
import type { Answer } from "../fields.ts";
import type { Draft } from "./draft.ts";
import { choicesOf, guessesFor, takesFiles } from "./options.ts";
import type { Run } from "./run.ts";

/** An error message, and what the visitor has done to get it. */
export interface Refusal {
  /** The same in every language. */
  id: string;
  when: string;
  message: string;
}

type Mistake = [when: string, make: (draft: Draft) => void];

const LONGEST_TEXT = 100_000;

/** The day, month or minute that lies `by` from a limit, or the number or amount that does. */
function past(kind: string, limit: string, by: 1 | -1): string | undefined {
  if (kind === "number") return String(Number(limit) + by);
  if (kind === "money") return String(Math.trunc(Number(limit.replace(",", "."))) + by);
  const start = { date: limit, month: `${limit}-15`, time: `2000-01-01T${limit}Z` }[kind];
  if (start === undefined) return undefined;
  const moved = new Date(
    Date.parse(start) + by * (kind === "time" ? 60_000 : kind === "date" ? 864e5 : 30 * 864e5),
  );
  return kind === "time" ? moved.toISOString().slice(11, 16) : moved.toISOString().slice(0, limit.length);
}

function wrongTexts({ kind, min, max }: InspectedField): [string, Answer][] {
  const wrong: [string, Answer][] = [];
  const isPeriod = /^(date|month|time)$/.test(kind);
  for (const [limit, by] of [
    [min, -1],
    [max, 1],
  ] as const) {
    if (limit === undefined) continue;
    const beyond = past(kind, String(limit), by);
    const length = Number(limit) + by;
    if (beyond)
      wrong.push([
        isPeriod ? (by < 0 ? "Too early" : "Too late") : by < 0 ? "Too small" : "Too large",
        [beyond],
      ]);
    else if (length > 0 && length < LONGEST_TEXT)
      wrong.push([by < 0 ? "Too short" : "Too long", ["x".repeat(length)]]);
  }
  if (kind === "number" || kind === "money") wrong.push(["Too many decimals", ["1.23456"]]);
  if (kind !== "date") return [...wrong, ["Not understood", ["?"]]];
  return [
    ...wrong,
    ["No day", ["", "1", "2000"]],
    ["No month", ["1", "", "2000"]],
    ["No year", ["1", "1", ""]],
    ["A year of two digits", ["1", "1", "90"]],
    ["No such date", ["31", "2", "2000"]],
  ];
}

function mistakesAt(question: Question, declared: InspectedField): Mistake[] {
  const { name, kind, min = 0, max } = declared;
  const giving = (when: string, answer: Answer): Mistake => [
    when,
    (draft) => draft.give(name, answer, kind === "files"),
  ];
  const blank = giving(isList(question) ? "No entries" : "Left blank", []);
  if (isList(question)) {
    const [first = ""] = question.values;
    const repeat = (draft: Draft): void => {
      const id = nextId(draft, name);
      const from = `${name}.${first}`;
      const moved = (one: string): string[] =>
        `${one}.`.startsWith(`${from}.`) ? [`${name}.${id}${one.slice(from.length)}`] : [];
      for (const one of draft.params.names())
        for (const to of moved(one)) draft.params.put(to, draft.params.entry(one));
      for (const to of [...draft.state.answered].flatMap(moved)) draft.state.setAnswered(to, true);
      setIds(draft, name, [...question.values, id]);
    };
    const tooFew = giving("Too few entries", question.values.slice(0, Math.max(1, Number(min) - 1)));
    return [
      blank,
      tooFew,
      ...(question.values.length < Number(max ?? 100)
        ? [["The same entry twice", repeat] satisfies Mistake]
        : []),
    ];
  }

  const choices = choicesOf(question).map(({ value }) => value);
  if (choices.length > 0) {
    const several = question.field.kind.blank
      ? [giving("Too few chosen", choices.slice(0, 1)), giving("All chosen", choices)]
      : [];
    return [
      blank,
      ...(Number(min) > 1 ? several : several.slice(1)),
      ...choicesOf(question)
        .slice(0, 12)
        .map(({ value, label }) => giving(`The answer “${label}”`, [value])),
    ];
  }
  const guessed = guessesFor(question, declared, 1);
  if (!takesFiles(question)) {
    const inWords = ([text = "", ...rest]: Answer): string =>
      kind === "date" && rest.length === 0
        ? new Date(String(text)).toLocaleDateString("en-GB", { dateStyle: "long", timeZone: "UTC" })
        : [text, ...rest].join(" ");
    const others = guessed.map((answer) => giving(`An answer such as “${inWords(answer)}”`, answer));
    const { example = [] } = declared;
    const parts =
      kind === "address"
        ? example.flatMap((_, at) => [
            giving("A box left blank", example.with(at, "")),
            giving("A box not understood", example.with(at, "?")),
          ])
        : [];
    if (parts.length > 0) return [blank, ...parts];
    return [blank, ...wrongTexts(declared).map(([when, answer]) => giving(when, answer)), ...others];
  }

  const [sample] = guessed.flat().filter((file) => typeof file !== "string");
  const tooLarge = (draft: Draft): void => {
    const slot = kind === "files" ? slotName(name, 1) : name;
    const upload = draft.upload(slot);
    if (upload) draft.params.setFile(slot, { ...upload, size: draft.fileBytes + 1 });
  };
  const copies = (count: number): File[] => Array.from({ length: sample ? count : 0 }, () => sample as File);
  const counts =
    kind === "files"
      ? [giving("Too few files", copies(1)), giving("Too many files", copies(Number(max ?? 0) + 1))]
      : [];
  return [
    blank,
    giving("Wrong type of file", [new File(["?"], "example.xyz")]),
    ["File too large", tooLarge],
    ...counts,
  ];
}

/** The errors of a question on a page that has been answered. They are found by making mistakes, so they are the site's own. */
export async function refusalsOf(
  question: Question,
  page: PageStep,
  { form, draft }: Run,
): Promise<Refusal[]> {
  const found = new Map<string, Refusal>();
  for (const [at, [when, make]] of mistakesAt(question, form.inspectField(question)).entries()) {
    const copy = draft.copy();
    make(copy);
    // An answer that is accepted leads on into the flow, whose failures are found elsewhere.
    const path = await form.replay(copy, { step: page.name, isContinuing: true }).catch(() => undefined);
    const message = path?.steps.get(page.name)?.errors.get(question.name);
    if (message !== undefined && !found.has(message)) found.set(message, { id: String(at), when, message });
  }
  // The field's own wording of an error that no mistake has brought about.
  for (const [key, wording = ""] of Object.entries(question.field.options.messages ?? {})) {
    const message = /\{(?!label\})/.test(wording) ? wording : question.say(key as MessageKey);
    const parts = wording.split(/\{.*\}/);
    if (![...found.keys()].some((seen) => parts.every((part) => seen.includes(part))))
      found.set(message, { id: key, when: "Another case", message });
  }
  return [...found.values()];
}
