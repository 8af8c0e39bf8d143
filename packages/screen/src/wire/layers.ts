import { Multimap, type Pair, WIRE } from "./names.ts";
import { lengthOf } from "./urlencoded.ts";

/** What a layer must save to be worth one more read of the store. */
export const WORTH_SHARING = 512;
const MOST_LAYERS = 8;

/** The pairs of one parked record, which other records may name in place of repeating them. */
export interface Layer {
  readonly ticket: string;
  readonly pairs: Multimap;
  readonly length: number;
}

/** The shortest record for some pairs: the layers that it stands on, which of their names count, and the rest. */
export function onLayers(
  pairs: readonly Pair[],
  offered: Iterable<Layer>,
): { record: readonly Pair[]; used: Layer[] } {
  const wanted = Multimap.of(pairs);
  let best = { record: pairs, used: [] as Layer[] };
  for (const layer of offered) {
    if (best.used.length === MOST_LAYERS) break;
    const shared = new Set(
      [...wanted.keys()].filter((name) => isSame(layer.pairs.all(name), wanted.all(name))),
    );
    if (lengthOf(best.record.filter(([name]) => shared.has(name))) < WORTH_SHARING) continue;
    const used = [...best.used, layer];
    const record = difference(used, wanted);
    if (lengthOf(record) < lengthOf(best.record)) best = { record, used };
  }
  return best;
}

/** Undoes `onLayers`. */
export function flatten(record: Multimap, layers: readonly Layer[]): Multimap {
  const below = stack(layers.map(({ pairs }) => pairs));
  for (const name of record.all(WIRE.drop)) below.delete(name);
  const taken = record.get(WIRE.take)?.map((name): [string, string[]] => [name, below.all(name)]);
  return stack([new Multimap(taken ?? below), record]);
}

function stack(records: readonly Multimap[]): Multimap {
  const whole = new Multimap(records.flatMap((record) => [...record]));
  for (const name of [WIRE.base, WIRE.drop, WIRE.take, WIRE.storedAt]) whole.delete(name);
  return whole;
}

function difference(layers: readonly Layer[], wanted: Multimap): Pair[] {
  const below = stack(layers.map(({ pairs }) => pairs));
  const bases = layers.map(({ ticket }): Pair => [WIRE.base, ticket]);
  const drops = [...below.keys()].filter((name) => !wanted.has(name)).map((name): Pair => [WIRE.drop, name]);
  const takes: Pair[] = [];
  const rest: Pair[] = [];
  for (const [name, values] of wanted) {
    if (isSame(below.all(name), values)) takes.push([WIRE.take, name]);
    else for (const value of values) rest.push([name, value]);
  }
  return [...bases, ...(takes.length > 0 && lengthOf(takes) < lengthOf(drops) ? takes : drops), ...rest];
}

function isSame(one: readonly string[], other: readonly string[]): boolean {
  return one.length === other.length && one.every((value, at) => value === other[at]);
}
