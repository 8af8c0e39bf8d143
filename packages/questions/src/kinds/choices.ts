import type { Attributes } from "screenapp/html";
import { isBlank } from "../blank.ts";
import type { Fields, Kind, Question } from "../field.ts";
import { asSent, compose } from "../typed.ts";
import type { BoxView, OptionView } from "../view.ts";
import { withinCount } from "./count.ts";

/**
 * A string is both the value and the label.
 *
 * @example
 * const sizes: Choice[] = ["S", { value: "M", label: "Medium", hint: "Fits most" }];
 */
export type Choice =
  | string
  | {
      readonly value: string;
      readonly label: string;
      readonly hint?: string;
      /** For "None of these". It is set apart, and cannot be ticked together with another. */
      readonly exclusive?: boolean | undefined;
      /** Further fields beneath a radio button or a checkbox. They count only while it is chosen. */
      readonly reveal?: Fields | undefined;
    };
export type ValueOf<C extends Choice> = C extends string
  ? C
  : C extends { value: infer Value }
    ? Value
    : never;

export type Offer = Exclude<Choice, string>;

function toOffers(choices: readonly Choice[]): Offer[] {
  return choices.map((choice) => {
    if (typeof choice === "string") return { value: choice, label: choice };
    if (typeof choice?.value === "string") return choice;
    throw new TypeError(
      `A choice is a string, or a { value, label } whose value is a string: ${JSON.stringify(choice)}.`,
    );
  });
}

const NOTHING: ReadonlySet<string> = new Set();

const toKey = (value: string): string => compose(asSent(value));

/** A value may come back with other line ends, or from a link with its accents spelled otherwise. */
function finder(offers: readonly Offer[]): (value: string | undefined) => Offer | undefined {
  let known: Map<string, Offer> | undefined;
  let calls = 0;
  return (value) => {
    if (value === undefined) return undefined;
    // Most requests look up one value, spelled as it was offered, and so need no index.
    const exact = calls++ < 4 ? offers.find((offer) => offer.value === value) : undefined;
    if (exact) return exact;
    // Later entries win: the closest spelling, and the first of equals.
    const spellings = [toKey, asSent, String];
    known ??= new Map(
      spellings.flatMap((spell) => offers.toReversed().map((one) => [spell(one.value), one])),
    );
    return known.get(value) ?? known.get(toKey(value));
  };
}

/** The values of the offers that are among `values`. */
function chosenAmong(offers: readonly Offer[], values: readonly string[]): ReadonlySet<string | undefined> {
  if (values.length === 0) return NOTHING;
  const find = finder(offers);
  return new Set(values.map((value) => find(value)?.value));
}

function reveals(offers: Offer[], most?: number): Kind<unknown>["reveal"] {
  if (!offers.some(({ reveal }) => reveal)) return undefined;
  return {
    fields: offers.map(({ reveal }) => reveal),
    chosen({ values }) {
      const chosen = chosenAmong(offers, values.slice(0, most));
      return offers.flatMap(({ value }, index) => (chosen.has(value) ? [index] : []));
    },
  };
}

export function toOptionOffers(choices: readonly Choice[]): Offer[] {
  const offers = toOffers(choices);
  const revealing = offers.find(({ reveal }) => reveal);
  if (!revealing) return offers;
  throw new TypeError(`The choice "${revealing.label}" can reveal fields only among radios or checkboxes.`);
}

export function boxesOf(
  type: "radio" | "checkbox",
  offers: readonly Offer[],
  values: readonly string[],
  attributes: Attributes,
  question: Question,
): BoxView[] {
  const ticked = chosenAmong(offers, values);
  return offers.map(({ value, label, hint, exclusive = false }, index) => {
    const id = index === 0 ? attributes.id : `${attributes.id}--${index + 1}`;
    const about = hint === undefined ? undefined : { id: `${id}--about`, content: hint };
    const own: Record<string, Attributes[string]> = Object.assign({ type }, attributes);
    own.id = id;
    own.value = value;
    own.checked = ticked.has(value);
    own["aria-invalid"] = undefined;
    if (about) own["aria-describedby"] = about.id;
    const box: BoxView = { attributes: own, label, hint: about };
    if (exclusive) box.isExclusive = true;
    if (index > 0 && (exclusive || offers[index - 1]?.exclusive)) box.divider = question.say("or");
    return box;
  });
}

function boxes(type: "radio" | "checkbox", offers: Offer[]): Kind<unknown>["control"] {
  return (question, values, attributes) => ({
    type: "boxes",
    boxes: boxesOf(type, offers, values, attributes, question),
  });
}

function options(offers: Offer[], values: readonly string[]): OptionView[] {
  const chosen = chosenAmong(offers, values);
  return offers.map(({ value, label }) => ({ value, label, isSelected: chosen.has(value) }));
}

/** How a kind of choice looks. */
type Look = Pick<Kind<unknown>, "name" | "layout" | "reveal" | "control">;

function one(offers: Offer[], { name, layout = "label", reveal, control }: Look): Kind<string> {
  const find = finder(offers);
  return {
    name,
    layout,
    reveal,
    control,
    required: "requiredChoice",
    offers: (value) => find(value) !== undefined,
    isBlank: ({ values }) => isBlank(values.slice(0, 1)) && !(values[0] && find(values[0])),
    parse: (question) => find(question.values[0]) ?? question.refuse("notOnOffer"),
    format: (value) => [value],
    display: (value) => ({ type: "text", content: find(value)?.label }),
  };
}

function several(offers: Offer[], { name, layout = "label", reveal, control }: Look): Kind<string[]> {
  const find = finder(offers);
  const exclusiveIn = ({ values }: Question): Offer | undefined =>
    values.map(find).find((offer) => offer?.exclusive);
  return {
    name,
    layout,
    reveal,
    control,
    required: "requiredChoice",
    offers: (value) => find(value) !== undefined,
    blank: () => [],
    parse(question) {
      const chosen = [...new Set(question.values.map((value) => find(value)?.value))];
      if (!chosen.every((value) => value !== undefined)) return question.refuse("notOnOffer");
      const exclusive = exclusiveIn(question);
      if (!exclusive) return withinCount(chosen, question, "choices");
      // "None of these" is a whole answer, whatever `min` asks of the others.
      return chosen.length > 1
        ? question.refuse("exclusiveChoice", { choice: exclusive.label })
        : { value: chosen };
    },
    culprits(question, error) {
      const exclusive = exclusiveIn(question);
      const isClash = exclusive && error === question.say("exclusiveChoice", { choice: exclusive.label });
      return isClash ? [offers.indexOf(exclusive)] : [];
    },
    format: (values) => values,
    display: (values) => ({ type: "text", content: values.map((value) => find(value)?.label).join(", ") }),
  };
}

export function select(choices: readonly Choice[]): Kind<string> {
  const offers = toOptionOffers(choices);
  return one(offers, {
    name: "select",
    control(question, values, attributes) {
      // Without an empty first option, a browser would answer for the visitor.
      const { optional, default: preset } = question.field.options;
      const isChosen = finder(offers)(values[0]) !== undefined;
      const needsPrompt = (optional || preset === undefined || !isChosen) && offers[0]?.value !== "";
      const prompt = needsPrompt ? [{ value: "", label: question.say("choose"), isSelected: false }] : [];
      return { type: "select", attributes, options: [...prompt, ...options(offers, values.slice(0, 1))] };
    },
  });
}

export function radios(choices: readonly Choice[]): Kind<string> {
  const offers = toOffers(choices);
  return one(offers, {
    name: "radios",
    layout: "fieldset",
    control: boxes("radio", offers),
    reveal: reveals(offers, 1),
  });
}

export function checkboxes(choices: readonly Choice[]): Kind<string[]> {
  const offers = toOffers(choices);
  return several(offers, {
    name: "checkboxes",
    layout: "fieldset",
    control: boxes("checkbox", offers),
    reveal: reveals(offers),
  });
}

export function multiSelect(choices: readonly Choice[]): Kind<string[]> {
  const offers = toOptionOffers(choices);
  return several(offers, {
    name: "multiSelect",
    control: (_, values, attributes) => ({
      type: "select",
      attributes: { multiple: true, ...attributes },
      options: options(offers, values),
    }),
  });
}

export const checkbox: Kind<boolean> = {
  name: "checkbox",
  required: "requiredTick",
  layout: "own",
  blank: () => false,
  // `setParam(name, false)` leaves the box unticked.
  isBlank: ({ values }) => isBlank(values) || values[0] === "false",
  control({ field: { label } }, values, attributes) {
    const checked = !isBlank(values) && values[0] !== "false";
    return {
      type: "boxes",
      boxes: [{ attributes: { type: "checkbox", ...attributes, value: "on", checked }, label }],
    };
  },
  parse: (question) =>
    /^(on|true)$/.test(question.values[0] ?? "") ? { value: true } : question.refuse("notOnOffer"),
  format: (ticked) => (ticked ? ["on"] : []),
  display: (_, question) => ({ type: "text", content: question.say("yes") }),
};

export function revealingCheckbox(fields: Fields): Kind<boolean> {
  return { ...checkbox, reveal: { fields: [fields], chosen: (question) => (question.isBlank ? [] : [0]) } };
}
