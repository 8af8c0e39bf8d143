import { Multimap, type Pair, WIRE } from "./names.ts";
import { lengthOf } from "./urlencoded.ts";

/** What a base must save to be worth one more read of the store. */
export const WORTH_SHARING = 512;
/** No record names more bases, so opening one takes at most this many reads and one more. */
export const MOST_BASES = 16;
/** Keeps a merged record well below the 1 MiB that memcached takes. */
const LONGEST_MERGE = 256 * 1024;
const STAMPS_PER_PART = 16;
const BOOKKEEPING = [WIRE.base, WIRE.drop, WIRE.take, WIRE.opensUntil, WIRE.keptUntil, WIRE.storedAt];

/** The pairs of one parked record, which other records may name in place of repeating them. */
export interface Base {
  readonly ticket: string;
  readonly pairs: Multimap;
  readonly length: number;
}

export interface Delta {
  /** The tickets of the bases, which of their names count, and the pairs that they lack. */
  record: readonly Pair[];
  used: Base[];
  /** The bases whose place the record takes, by repeating what it needs of them. */
  merged: Base[];
}

/**
 * A short record for some pairs. `offered` has the oldest base first.
 *
 * Each step of a journey would add a base. So with `mayMerge`, the record takes in the smallest bases for as
 * long as each is no larger than itself. As in a binary counter, an answer is then written about log n times
 * in n steps, and a record has about log n bases.
 */
export function toDelta(whole: readonly Pair[], offered: Iterable<Base>, mayMerge: boolean): Delta {
  const pairs = splitStamps(whole);
  const wanted = Multimap.of(pairs);
  const savings = savingsOf(offered, wanted);
  const merged: Base[] = [];
  let length = [...savings.values()].reduce((rest, saving) => rest - saving, lengthOf(pairs));
  for (const [base, saving] of [...savings].sort((one, other) => one[1] - other[1])) {
    const isCheap = mayMerge && saving <= length && length + saving <= LONGEST_MERGE;
    if (!isCheap && savings.size <= MOST_BASES) break;
    savings.delete(base);
    merged.push(base);
    length += saving;
  }
  const used = [...savings.keys()];
  return { record: used.length > 0 ? difference(used, wanted) : pairs, used, merged };
}

/** The bases that are worth reading, in their order, each with the length of the pairs that it supplies. */
function savingsOf(offered: Iterable<Base>, wanted: Multimap): Map<Base, number> {
  const savings = new Map<Base, number>();
  const suppliers = new Map<string, Base>();
  const lengthOfName = (name: string): number =>
    wanted.all(name).reduce((sum, value) => sum + name.length + value.length + 2, 0);

  for (const base of offered) {
    // A base hides what older ones hold under the same name, whether or not its own value is the wanted one.
    const held = [...wanted.keys()]
      .filter((name) => base.pairs.has(name))
      .map((name) => ({ name, isRight: isSame(base.pairs.all(name), wanted.all(name)) }));
    let gain = 0;
    for (const { name, isRight } of held)
      if (isRight !== suppliers.has(name)) gain += isRight ? lengthOfName(name) : -lengthOfName(name);
    if (gain < WORTH_SHARING) continue;
    savings.set(base, 0);
    for (const { name, isRight } of held) isRight ? suppliers.set(name, base) : suppliers.delete(name);
  }
  for (const [name, base] of suppliers) savings.set(base, (savings.get(base) ?? 0) + lengthOfName(name));
  return new Map([...savings].filter(([, saving]) => saving >= WORTH_SHARING));
}

/** Undoes `toDelta`. */
export function flatten(record: Multimap, bases: readonly Base[]): Multimap {
  const below = stack(bases.map(({ pairs }) => pairs));
  for (const name of record.all(WIRE.drop)) below.delete(name);
  const taken = record.get(WIRE.take)?.map((name): [string, string[]] => [name, below.all(name)]);
  return joinStamps(stack([new Multimap(taken ?? below), record]));
}

/**
 * The stamps are one value, which grows with each step. Cut into `screen_asked.0`, `screen_asked.1` and so on,
 * all but the last part can be shared. No other value may be cut, because release 0.2 must find those whole.
 */
function splitStamps(pairs: readonly Pair[]): Pair[] {
  return pairs.flatMap((pair): Pair[] => {
    if (pair[0] !== WIRE.asked) return [pair];
    const words = pair[1].split(" ");
    return Array.from({ length: Math.ceil(words.length / STAMPS_PER_PART) }, (_, part) => [
      `${WIRE.asked}.${part}`,
      words.slice(part * STAMPS_PER_PART, (part + 1) * STAMPS_PER_PART).join(" "),
    ]);
  });
}

function joinStamps(pairs: Multimap): Multimap {
  const parts: string[] = [];
  for (let name = `${WIRE.asked}.0`; pairs.has(name); name = `${WIRE.asked}.${parts.length}`) {
    parts.push(pairs.first(name) ?? "");
    pairs.delete(name);
  }
  return parts.length > 0 ? pairs.set(WIRE.asked, [parts.join(" ")]) : pairs;
}

function stack(records: readonly Multimap[]): Multimap {
  const whole = new Multimap(records.flatMap((record) => [...record]));
  for (const name of BOOKKEEPING) whole.delete(name);
  return whole;
}

function difference(bases: readonly Base[], wanted: Multimap): Pair[] {
  const below = stack(bases.map(({ pairs }) => pairs));
  const tickets = bases.map(({ ticket }): Pair => [WIRE.base, ticket]);
  const drops = [...below.keys()].filter((name) => !wanted.has(name)).map((name): Pair => [WIRE.drop, name]);
  const takes: Pair[] = [];
  const rest: Pair[] = [];
  for (const [name, values] of wanted) {
    if (isSame(below.all(name), values)) takes.push([WIRE.take, name]);
    else for (const value of values) rest.push([name, value]);
  }
  return [...tickets, ...(takes.length > 0 && lengthOf(takes) < lengthOf(drops) ? takes : drops), ...rest];
}

function isSame(one: readonly string[], other: readonly string[]): boolean {
  return one.length === other.length && one.every((value, at) => value === other[at]);
}
