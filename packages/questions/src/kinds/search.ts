import type { Awaitable } from "@screenapp/html/internal";
import { h } from "screenapp/html";
import { isBlank } from "../blank.ts";
import type { Kind, Parsed, Question } from "../field.ts";
import { toLine } from "../typed.ts";
import { directionOfBox } from "../verbatim.ts";
import type { DescribedField, FieldView } from "../view.ts";
import { boxesOf, type Choice, type Offer, toOptionOffers } from "./choices.ts";

export interface SearchOptions {
  /** The choices that match what the visitor typed, best first. The first 20 are shown, so 21 are enough. */
  find(text: string): Awaitable<readonly Choice[]>;
  /** The choice that has this value, or nothing if there is none. The value comes from the visitor, unchecked. */
  get(value: string): Awaitable<Choice | null | undefined>;
}

const MOST_SHOWN = 20;
const LONGEST_TEXT = 200;

/**
 * Where a search stands. Once a choice is made, the param is its value alone. Until then it is what the
 * page sends: the box's text, the text that the page's choice or matches belong to, and the value chosen.
 * A search that has run without a choice adds its outcome, so that it does not run again.
 */
type State =
  { is: "chosen"; value: string } | { is: "typed" | "unchosen" | "found" | "notFound"; text: string };

function stateOf(values: readonly string[]): State {
  const [first = "", shownFor, value, outcome] = values;
  if (shownFor === undefined) return { is: "chosen", value: first };
  const text = toLine(first);
  if (outcome === "found" || outcome === "notFound") return { is: outcome, text };
  if (text !== toLine(shownFor)) return { is: "typed", text };
  return value ? { is: "chosen", value } : { is: "unchosen", text };
}

/** What one request has looked up, by the question's name and the value or text. */
interface Found {
  choices: Map<string, Offer | undefined>;
  matches: Map<string, Offer[]>;
}

// A request reads an answer several times. Each request has its own `ItemRegistry`, so that serves as its key.
const foundByRequest = new WeakMap<object, Found>();

function foundFor({ source }: Question): Found {
  const found = foundByRequest.get(source.items) ?? { choices: new Map(), matches: new Map() };
  foundByRequest.set(source.items, found);
  return found;
}

const keyOf = ({ name, field }: Question, text: string): string => JSON.stringify([name, field.label, text]);

const isSame = (one: string, other: string): boolean =>
  toLine(one).replace(/\s+/g, " ").toLowerCase() === toLine(other).replace(/\s+/g, " ").toLowerCase();

export function search(label: string, options: SearchOptions & { private?: boolean }): Kind<string> {
  if (typeof options?.find !== "function" || typeof options.get !== "function")
    throw new TypeError(`The search "${label}" needs the functions find and get.`);
  if (options.private)
    throw new TypeError(`The search "${label}" cannot be private, since its matches show what was typed.`);

  /** Gives no promise when there is nothing to wait for. */
  function choiceOf(value: string, question: Question): Awaitable<Offer | undefined> {
    const [{ choices }, key] = [foundFor(question), keyOf(question, value)];
    if (choices.has(key)) return choices.get(key);
    const keep = (choice: Choice | null | undefined): Offer | undefined =>
      choices.set(key, choice ? toOptionOffers([choice])[0] : undefined).get(key);
    const choice = options.get(value);
    return typeof choice === "object" && choice && "then" in choice
      ? Promise.resolve(choice).then(keep)
      : keep(choice);
  }

  /** Those whose label is the text come first. One more than is shown tells that there are more. */
  async function find(text: string, question: Question): Promise<Offer[]> {
    const [{ matches }, key] = [foundFor(question), keyOf(question, text)];
    const offers = matches.get(key) ?? toOptionOffers(await options.find(text));
    const exact = offers.filter((offer) => isSame(offer.label, text)).slice(0, MOST_SHOWN + 1);
    const first = [...new Set([...exact, ...offers.slice(0, MOST_SHOWN + 1)])].slice(0, MOST_SHOWN + 1);
    matches.set(key, first);
    return first;
  }

  function take(offer: Offer, question: Question): Parsed<string> {
    if (question.values.length > 1) question.source.rewrite?.(question.name, [offer.value]);
    foundFor(question).choices.set(keyOf(question, offer.value), offer);
    return { value: offer.value };
  }

  async function run(text: string, question: Question): Promise<Parsed<string>> {
    const matches = await find(text, question);
    const [exact, ...others] = matches.filter((offer) => isSame(offer.label, text));
    if (exact && others.length === 0) return take(exact, question);
    question.source.rewrite?.(question.name, [text, "", "", matches.length > 0 ? "found" : "notFound"]);
    return matches.length > 0 ? question.refuse("requiredChoice") : question.refuse("searchNone", { text });
  }

  /** The box, and after it the choice that was made or the matches to choose from. */
  async function describe(
    question: Question,
    values: readonly string[],
    whole: FieldView,
  ): Promise<DescribedField> {
    const state = stateOf(values);
    const carrying = (...texts: string[]) =>
      texts.map((value) => h("input", { type: "hidden", name: whole.name, value }));
    if (state.is === "chosen") {
      const offer = isBlank(values) ? undefined : await choiceOf(state.value, question);
      return {
        ...withText(whole, offer?.label),
        after: offer ? carrying(offer.label, offer.value) : carrying("", ""),
      };
    }
    const { text } = state;
    const box = { ...withText(whole, values[0]), quoted: [text] };
    const isShown =
      (state.is === "found" || state.is === "unchosen") && text !== "" && text.length <= LONGEST_TEXT;
    const matches = isShown ? await find(text, question) : [];
    if (matches.length === 0) return { ...box, after: carrying("", "") };
    // Matches that are shown for the first time are no fault of the visitor's.
    const error = state.is === "found" ? undefined : whole.error;
    return {
      ...withoutError(box),
      after: carrying(text),
      next: matchesView(question, whole, text, matches, error),
    };
  }

  return {
    name: "search",
    required: "required",
    hint: "searchHint",
    isBlank: ({ values }) => isBlank(values.slice(0, 1)),
    control: (question, _, attributes) => ({
      type: "input",
      attributes: {
        type: "text",
        autocomplete: "off",
        spellcheck: false,
        dir: directionOfBox(question),
        ...attributes,
      },
    }),
    compose: (question, values, whole) => ({ ...whole, later: describe(question, values, whole) }),

    parse(question) {
      const state = stateOf(question.values);
      if (state.is === "chosen") return { value: state.value };
      if (state.text.length > LONGEST_TEXT) return question.refuse("tooLong", { max: LONGEST_TEXT });
      if (state.is === "typed") return { value: state.text };
      return state.is === "notFound"
        ? question.refuse("searchNone", { text: state.text })
        : question.refuse("requiredChoice");
    },

    async resolve(text, question) {
      const { editing, default: stored } = question.field.options;
      // An error about someone else's edit quotes their choice, and cannot wait for its label.
      if (editing !== undefined && typeof stored === "string") await choiceOf(stored, question);
      if (stateOf(question.values).is === "typed") return run(text, question);
      const offer = await choiceOf(text, question);
      if (offer) return take(offer, question);
      const wasTaken = question.values.length === 1 && question.source.rewrite !== undefined;
      return question.refuse(wasTaken ? "choiceGone" : "notOnOffer");
    },

    read: readSearch,
    format: (value) => [value],

    display(value, question) {
      const offer = stateOf(question.values).is === "chosen" ? choiceOf(value, question) : undefined;
      const labelOf = (found: Offer | undefined): string => found?.label ?? value;
      // A look-up that fails has already failed the check of this answer.
      return {
        type: "text",
        content: offer instanceof Promise ? offer.then(labelOf, () => value) : labelOf(offer),
      };
    },
  };
}

/** The value that was chosen, whether the param is as a page sent it or not. */
export function readSearch(values: readonly string[]): string | undefined {
  const state = stateOf(values);
  return state.is === "chosen" ? state.value : undefined;
}

function withText(view: FieldView, value: string | undefined): FieldView {
  const { control } = view;
  return control.type === "input"
    ? { ...view, control: { ...control, attributes: { ...control.attributes, value } } }
    : view;
}

function withoutError(view: FieldView): FieldView {
  const { control, hint } = view;
  if (control.type !== "input") return view;
  const attributes = { ...control.attributes, "aria-invalid": undefined, "aria-describedby": hint?.id };
  return { ...view, error: undefined, describedBy: hint?.id, control: { ...control, attributes } };
}

function matchesView(
  question: Question,
  whole: FieldView,
  text: string,
  matches: readonly Offer[],
  error: FieldView["error"],
): FieldView {
  const id = `${whole.id}--matches`;
  const more = matches.length > MOST_SHOWN && question.say("searchMore", { count: MOST_SHOWN });
  const hint = more === false ? undefined : { id: `${id}--hint`, content: more };
  const boxes = boxesOf("radio", matches.slice(0, MOST_SHOWN), [], { id, name: whole.name }, question);
  return {
    ...whole,
    kind: "radios",
    id,
    layout: "fieldset",
    label: question.say("searchMatches", { text }),
    quoted: [text],
    optional: undefined,
    isHeading: false,
    caption: undefined,
    hint,
    error,
    describedBy: [hint?.id, error?.id].filter(Boolean).join(" ") || undefined,
    // With no error summary to take the focus, nothing else would tell that the page has changed.
    control: {
      type: "boxes",
      boxes: boxes.map((box, index) =>
        index === 0 && !error ? { ...box, attributes: { ...box.attributes, autofocus: true } } : box,
      ),
    },
  };
}
