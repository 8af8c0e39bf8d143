import type { Choice, ControlView, ListButtons, Question } from "@screenapp/questions";
import type { InspectedField } from "screenapp";
import type { Answer } from "../fields.ts";
import { boundaries, guesses, picksAmong } from "../guesses.ts";
import { copiesOf, sampleFiles } from "../sample-files.ts";

/** One way to answer a question, which may lead somewhere else than the others do. */
export interface Option {
  /** Tells it from the question's other options, in every run. */
  key: string;
  /** Tried in turn, until one is accepted. */
  answers: Answer[];
  /** A choice's label. */
  text?: string;
}

/** Whatever the field accepts. */
export const ANY = "any";

/** The later guesses are large, and may be how often a loop runs. */
const WIDER_GUESSES = 4;

const exactly = (answer: Answer, text?: string): Option => ({
  key: JSON.stringify(answer),
  answers: [answer],
  text,
});

export const takesFiles = ({ field }: Question): boolean => /^files?$/.test(field.kind.name);

/** For drawing a list whose buttons lead nowhere. */
export const NO_BUTTONS: ListButtons = ({ title }) => ({
  attributes: {},
  title,
  about: undefined,
  look: "inline",
});

/** How a question is drawn while it is empty. */
export function controlOf(question: Question): ControlView {
  return question.field.kind.control(question, [], { id: "", name: question.name }, NO_BUTTONS);
}

/** Its boxes or the entries of its menu, without the prompt to choose. */
export function choicesOf(question: Question): { value: string; label: string }[] {
  const control = controlOf(question);
  if (control.type === "select") return control.options.filter(({ value }) => value !== "");
  if (control.type !== "boxes") return [];
  return control.boxes.map(({ attributes, label }) => ({ value: String(attributes.value), label }));
}

/** What may be typed or attached, likeliest first. Each item of a list has a `serial` of its own. */
export function guessesFor(question: Question, declared: InspectedField, serial: number): Answer[] {
  const { kind, name, label, example, min = 1 } = declared;
  if (takesFiles(question)) {
    const { accept = [] } = question.field.options as { accept?: string[] };
    return sampleFiles(accept.join(",")).map((file) =>
      copiesOf(file, kind === "files" ? Math.max(1, Number(min)) : 1),
    );
  }
  const texts = [...guesses(kind, `${name} ${label}`, declared, serial), ...boundaries(kind, declared)];
  const all = [...(example ? [example] : []), ...[...new Set(texts)].map((text) => [text])];
  // A list may refuse two items that are alike.
  const isLaterItem = serial > 1 && texts.includes(`example${serial}`);
  return isLaterItem ? [[`example${serial}`], ...all.slice(example ? 1 : 0), ...all] : all;
}

/** The usual one comes first. With `isWidened`, each of several guesses is an option of its own. */
export function optionsOf(
  question: Question,
  declared: InspectedField,
  serial: number,
  isWidened: boolean,
): Option[] {
  const { kind, options } = question.field;
  const { optional, attributes } = options;
  // A private default may be somebody's real secret, and a report holds the answers that were given.
  const preset =
    options.default === undefined || options.private ? [] : kind.format(options.default, question);
  const given = question.wasAsked ? question.values : preset;
  const current = options.private || !given.some(Boolean) ? [] : [given];
  if (attributes?.readonly || attributes?.disabled) return [{ key: ANY, answers: [...current, []] }];

  const blank = optional ? [exactly([], kind.name === "checkbox" ? question.say("no") : undefined)] : [];
  const choices = choicesOf(question);
  if (choices.length === 0) {
    const guessed = guessesFor(question, declared, serial);
    const wider = isWidened && !takesFiles(question) ? guessed.slice(1, WIDER_GUESSES) : [];
    const exact = [...wider, ...boundaries(kind.name, declared).map((text) => [text])];
    return distinct([
      { key: ANY, answers: [...current, ...guessed] },
      ...exact.map((one) => exactly(one)),
      ...blank,
    ]);
  }

  const count = kind.blank && kind.name !== "checkbox" ? Math.max(1, Number(options.min ?? 1)) : 1;
  const textOf = (values: readonly string[]): string =>
    kind.name === "checkbox"
      ? question.say("yes")
      : values.map((value) => choices.find((choice) => choice.value === value)?.label ?? value).join(", ");
  const offered = choices.map(({ value }) => value);
  const tried = picksAmong(offered, count);
  const usual = [...current, ...(declared.example?.length ? [declared.example] : [])];
  return distinct([...[...usual, ...tried].map((values) => exactly(values, textOf(values))), ...blank]);
}

/** A search takes the value of a match, which no guess would hit. So its `find` is asked for one. */
export async function matchFor({ field }: Question): Promise<Option | undefined> {
  const { find, example } = field.options as {
    find?(text: string): Promise<Choice[]> | Choice[];
    example?: string;
  };
  if (field.kind.name !== "search" || example !== undefined) return undefined;
  for (const text of guesses("search", "", {}, 1)) {
    const [match] = (await find?.(text)) ?? [];
    if (match) return { key: ANY, answers: [[typeof match === "string" ? match : match.value]] };
  }
  return undefined;
}

/** How many items to give a list: as many as it needs, one more, and none if it may be empty. */
export function lengthsOf(question: Question): Option[] {
  const { min = 1, max = Number.POSITIVE_INFINITY, optional } = question.field.options;
  const needed = Math.max(1, Number(min));
  const lengths = [needed, ...(needed < Number(max) ? [needed + 1] : []), ...(optional ? [0] : [])];
  return lengths.map((length) => ({
    key: String(length),
    answers: [],
    text: length === 1 ? "1 entry" : `${length} entries`,
  }));
}

const distinct = (options: Option[]): Option[] => [...new Map(options.map((one) => [one.key, one])).values()];
