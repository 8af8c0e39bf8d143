import { Multimap, type Pair, WIRE } from "./names.ts";
import { lengthOf } from "./urlencoded.ts";

/** What a base must save to be worth one more read of the store. */
export const WORTH_SHARING = 512;
const MOST_BASES = 8;

/** The pairs of one parked record, which other records may name in place of repeating them. */
export interface Base {
  readonly ticket: string;
  readonly pairs: Multimap;
  readonly length: number;
}

/** The shortest record for some pairs: the bases that it stands on, which of their names count, and the rest. */
export function toDelta(
  pairs: readonly Pair[],
  offered: Iterable<Base>,
): { record: readonly Pair[]; used: Base[] } {
  const wanted = Multimap.of(pairs);
  let best = { record: pairs, used: [] as Base[] };
  for (const base of offered) {
    if (best.used.length === MOST_BASES) break;
    const shared = new Set(
      [...wanted.keys()].filter((name) => isSame(base.pairs.all(name), wanted.all(name))),
    );
    if (lengthOf(best.record.filter(([name]) => shared.has(name))) < WORTH_SHARING) continue;
    const used = [...best.used, base];
    const record = difference(used, wanted);
    if (lengthOf(record) < lengthOf(best.record)) best = { record, used };
  }
  return best;
}

/** Undoes `toDelta`. */
export function flatten(record: Multimap, bases: readonly Base[]): Multimap {
  const below = stack(bases.map(({ pairs }) => pairs));
  for (const name of record.all(WIRE.drop)) below.delete(name);
  const taken = record.get(WIRE.take)?.map((name): [string, string[]] => [name, below.all(name)]);
  return stack([new Multimap(taken ?? below), record]);
}

function stack(records: readonly Multimap[]): Multimap {
  const whole = new Multimap(records.flatMap((record) => [...record]));
  for (const name of [WIRE.base, WIRE.drop, WIRE.take, WIRE.storedAt]) whole.delete(name);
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
