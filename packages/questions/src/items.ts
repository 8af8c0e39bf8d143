import { shortHash } from "./hash.ts";

/** An item of a `field.list`. */
export interface ListItem {
  readonly list: string;
  readonly id: string;
  /** Its place in the whole list, and that list's length. */
  readonly index: number;
  readonly length: number;
}

/** Any other item. `hash` stands in for its key wherever a visitor or a log could see it. */
export interface KeyedItem {
  readonly key: string | number;
  readonly hash: string;
}

/** What tells an item from others, however they are reordered, filtered or renamed. */
export type Identity = ListItem | KeyedItem;

/**
 * For items that are neither a list's, nor strings or numbers.
 *
 * @example
 * field.pick("Which branch?", branches, ({ name }) => name, { key: ({ id }) => id });
 */
export interface KeyOption<Item> {
  /** Gives an item's own lasting id. */
  key?: ((item: Item) => string | number) | undefined;
}

type ByValue = Map<unknown, ListItem[]>;

/** Knows the items that lists have given as answers, for as long as one request or one run lasts. */
export class ItemRegistry {
  /** Each list's answer, with its items as they stood before any code could reorder them. */
  readonly #answers: {
    list: string;
    ids: readonly string[];
    answer: unknown;
    items: unknown[];
    byValue?: ByValue;
  }[] = [];

  add(list: string, ids: readonly string[], answer: readonly unknown[]): void {
    this.#answers.push({ list, ids, answer, items: [...answer] });
  }

  /** `what` names the call in an error. */
  identify<Item>(items: readonly Item[], key: KeyOption<Item>["key"], what: string): Identity[] {
    if (!Array.isArray(items)) throw new TypeError(`${what} takes an array of items.`);
    if (key)
      return byKey(
        items.map((item) => key(item)),
        what,
        false,
      );
    return this.#amongLists(items) ?? byKey(items, what, true);
  }

  #amongLists(items: readonly unknown[]): ListItem[] | undefined {
    if (items.length === 0) return [];
    const lists = this.#answers.toReversed();
    const whole = lists.find(({ answer }) => answer === items);
    if (whole) lists.unshift(whole);
    const indexes = lists.map((one) => {
      one.byValue ??= indexOf(one);
      return one.byValue;
    });
    // An object says which list it is of. A string does not, so several must all be of one list.
    const choices = items.every((item) => typeof item === "object") ? [indexes] : indexes.map((one) => [one]);
    for (const among of choices) {
      const seen = new Map<unknown, number>();
      const found = items.map((item) => {
        const earlier = seen.get(item) ?? 0;
        seen.set(item, earlier + 1);
        return among.find((index) => index.has(item))?.get(item)?.[earlier];
      });
      if (found.every((one) => one !== undefined)) return found;
    }
    return undefined;
  }
}

function indexOf({ list, ids, items }: { list: string; ids: readonly string[]; items: unknown[] }): ByValue {
  const byValue: ByValue = new Map();
  for (const [index, id] of ids.entries()) {
    const item = { list, id, index, length: ids.length };
    byValue.set(items[index], [...(byValue.get(items[index]) ?? []), item]);
  }
  return byValue;
}

/** With `mayRepeat`, the second "a" is told from the first by its count. */
function byKey(keys: readonly unknown[], what: string, mayRepeat: boolean): KeyedItem[] {
  const counts = new Map<string, number>();
  return keys.map((key) => {
    if (typeof key !== "string" && typeof key !== "number")
      throw new TypeError(
        `${what} cannot tell its items apart. Give it the option key, a function from an item to its own id, as text or a number. A list's items need none, but copies of them do.`,
      );
    const count = counts.get(String(key)) ?? 0;
    counts.set(String(key), count + 1);
    if (count > 0 && !mayRepeat) throw new TypeError(`${what} has two items with the same key.`);
    return { key, hash: `k${shortHash(`${count} ${key}`)}` };
  });
}
