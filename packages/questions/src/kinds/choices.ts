import { isBlank } from "../blank.ts";
import type { Bounds, Kind, Parsed, Question } from "../field.ts";
import { asSent } from "../typed.ts";
import type { BoxView, OptionView } from "../view.ts";

/** A string is both the value and the label. */
export type Choice = string | { readonly value: string; readonly label: string; readonly hint?: string };
export type ValueOf<C extends Choice> = C extends string
  ? C
  : C extends { value: infer Value }
    ? Value
    : never;

type Offer = Exclude<Choice, string>;

function toOffers(choices: readonly Choice[]): Offer[] {
  return choices.map((choice) => {
    if (typeof choice === "string") return { value: choice, label: choice };
    if (typeof choice?.value === "string") return choice;
    throw new TypeError(
      `A choice is a string, or a { value, label } whose value is a string: ${JSON.stringify(choice)}.`,
    );
  });
}

function findOffer(offers: Offer[], value: string): Offer | undefined {
  return (
    offers.find((offer) => offer.value === value) ?? offers.find((offer) => asSent(offer.value) === value)
  );
}

function boxes(type: string, offers: Offer[]): Kind<unknown>["control"] {
  return (_, values, attributes) => {
    const ticked = new Set(values.map(asSent));
    const toBox = ({ value, label, hint }: Offer, index: number): BoxView => {
      const id = index === 0 ? attributes.id : `${attributes.id}--${index + 1}`;
      const about = hint === undefined ? undefined : { id: `${id}--about`, content: hint };
      const own = { id, value, checked: ticked.has(asSent(value)), "aria-invalid": undefined };
      const described = about && { "aria-describedby": about.id };
      return { attributes: { type, ...attributes, ...own, ...described }, label, hint: about };
    };
    return { type: "boxes", boxes: offers.map(toBox) };
  };
}

function options(offers: Offer[], values: readonly string[]): OptionView[] {
  const chosen = new Set(values.map(asSent));
  return offers.map(({ value, label }) => ({ value, label, isSelected: chosen.has(asSent(value)) }));
}

function one(offers: Offer[]): Omit<Kind<string>, "name" | "control"> {
  const find = (value = ""): Offer | undefined => findOffer(offers, value);
  return {
    required: "requiredChoice",
    isBlank: ({ values }) => isBlank(values.slice(0, 1)) && !(values[0] && find(values[0])),
    parse: (question) => find(question.values[0]) ?? question.refuse("notOnOffer"),
    format: (value) => [value],
    display: (value) => ({ type: "text", content: find(value)?.label }),
  };
}

function several(offers: Offer[]): Omit<Kind<string[]>, "name" | "control"> {
  const bySent = new Map(offers.map((offer) => [asSent(offer.value), offer]));
  const find = (value: string): Offer | undefined => bySent.get(asSent(value));
  return {
    required: "requiredChoice",
    blank: () => [],
    parse(question) {
      const chosen = [...new Set(question.values.map((value) => find(value)?.value))];
      return chosen.every((value) => value !== undefined)
        ? withinCount(chosen, question)
        : question.refuse("notOnOffer");
    },
    format: (values) => values,
    display: (values) => ({ type: "text", content: values.map((value) => find(value)?.label).join(", ") }),
  };
}

export function withinCount<Item>(items: Item[], question: Question): Parsed<Item[]> {
  const { min, max } = question.field.options as Bounds;
  if (min !== undefined && items.length < min) return question.refuse("tooFew", { min });
  if (max !== undefined && items.length > max) return question.refuse("tooMany", { max });
  return { value: items };
}

export function select(choices: readonly Choice[]): Kind<string> {
  const offers = toOffers(choices);
  return {
    name: "select",
    ...one(offers),
    control(question, values, attributes) {
      // Without an empty first option, a browser would answer for the visitor.
      const { optional, default: preset } = question.field.options;
      const isChosen = values[0] !== undefined && findOffer(offers, values[0]) !== undefined;
      const needsPrompt = (optional || preset === undefined || !isChosen) && offers[0]?.value !== "";
      const prompt = needsPrompt ? [{ value: "", label: question.say("choose"), isSelected: false }] : [];
      return { type: "select", attributes, options: [...prompt, ...options(offers, values.slice(0, 1))] };
    },
  };
}

export function radios(choices: readonly Choice[]): Kind<string> {
  const offers = toOffers(choices);
  return { name: "radios", layout: "fieldset", control: boxes("radio", offers), ...one(offers) };
}

export function checkboxes(choices: readonly Choice[]): Kind<string[]> {
  const offers = toOffers(choices);
  return { name: "checkboxes", layout: "fieldset", control: boxes("checkbox", offers), ...several(offers) };
}

export function multiSelect(choices: readonly Choice[]): Kind<string[]> {
  const offers = toOffers(choices);
  return {
    name: "multiSelect",
    ...several(offers),
    control: (_, values, attributes) => ({
      type: "select",
      attributes: { multiple: true, ...attributes },
      options: options(offers, values),
    }),
  };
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
