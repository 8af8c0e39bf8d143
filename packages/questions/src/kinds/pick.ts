import type { Kind, Question } from "../field.ts";
import type { Identity, ItemRegistry, KeyOption } from "../items.ts";
import { checkboxes, radios } from "./choices.ts";

/** What a picked item's control sends. It stays the same when other items come and go. */
export function valueOfItem(identity: Identity): string {
  return "list" in identity ? `${identity.list}.${identity.id}` : identity.hash;
}

export interface PickKind<Value = unknown, Answer = unknown> extends Kind<Value, Answer> {
  /** Of the items on offer, in their order. */
  identities(question: Question): readonly Identity[];
}

interface Offer<Item, Value> {
  identities: Identity[];
  byValue: Map<string, Item>;
  choices: Kind<Value>;
}

/** Radio buttons or checkboxes whose choices are known only once there is a question to ask the registry. */
function picking<Item, Value extends string | string[], Answer>(
  name: "pick" | "picks",
  { label, items, labelOf, key }: Picking<Item>,
  kindFor: (choices: { value: string; label: string }[]) => Kind<Value>,
): PickKind<Value, Answer> {
  if (!Array.isArray(items) || typeof labelOf !== "function")
    throw new TypeError(`field.${name}() takes a label, an array of items, and a function that names one.`);
  const offers = new WeakMap<ItemRegistry, Offer<Item, Value>>();
  const offerTo = ({ source }: Question): Offer<Item, Value> => {
    let offer = offers.get(source.items);
    if (!offer) {
      const identities = source.items.identify(items, key, `field.${name}("${label}")`);
      const byValue = new Map(identities.map((one, at) => [valueOfItem(one), items[at] as Item]));
      const choices = kindFor([...byValue].map(([value, item]) => ({ value, label: labelOf(item) })));
      offer = { identities, byValue, choices };
      offers.set(source.items, offer);
    }
    return offer;
  };
  const isSame = (one: Item, other: Item): boolean => (key ? key(one) === key(other) : one === other);
  return {
    name,
    required: "requiredChoice",
    layout: "fieldset",
    ...(name === "picks" && { blank: () => [] as Answer }),
    identities: (question) => offerTo(question).identities,
    offers: (value, question) => offerTo(question).byValue.has(value),
    control: (question, ...rest) => offerTo(question).choices.control(question, ...rest),
    parse: (question) => offerTo(question).choices.parse(question),
    display: (value, question) => offerTo(question).choices.display(value, question),
    async resolve(value, question) {
      const { byValue } = offerTo(question);
      const picked = typeof value === "string" ? byValue.get(value) : value.map((one) => byValue.get(one));
      return { value: picked as Answer };
    },
    format(answer, question) {
      const picked = (name === "picks" ? answer : [answer]) as Item[];
      const offered = [...offerTo(question).byValue];
      return offered.filter(([, item]) => picked.some((one) => isSame(one, item))).map(([value]) => value);
    },
  };
}

export interface Picking<Item> extends KeyOption<Item> {
  label: string;
  items: readonly Item[];
  labelOf(item: Item): string;
}

export const pick = <Item>(what: Picking<Item>): PickKind<string, Item> => picking("pick", what, radios);

export const picks = <Item>(what: Picking<Item>): PickKind<string[], Item[]> =>
  picking("picks", what, checkboxes);
