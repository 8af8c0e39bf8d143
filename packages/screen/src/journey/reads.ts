import { type Carry, carrying } from "./carry.ts";

/** How a param was read: by a field of some kind, or with `""` as plain text. */
export type ReadAs = [name: string, kind: string];

/** What one run of an action has read of the params that it was sent. */
export interface ReadRecord {
  named: ReadAs[];
  /** Calls that saw whatever there was under some names, with the button's `carry` at that moment. */
  swept: [names: Carry, within: Carry][];
  /** Params that the run replaced before it looked at them. */
  replaced: string[];
}

/** Notes what a run reads. A param that it never read cannot have changed what it did. */
export class Reads {
  readonly #named = new Map<string, ReadAs>();
  readonly #swept = new Map<string, [Carry, Carry]>();
  #replaced = new Set<string>();
  #within: Carry = true;

  get record(): ReadRecord {
    return {
      named: [...this.#named.values()],
      swept: [...this.#swept.values()],
      replaced: [...this.#replaced],
    };
  }

  one(name: string, kind = ""): void {
    if (this.#replaced.has(name) || !carrying(this.#within, true)(name)) return;
    // A field knows better than `param()` which spellings are the same answer.
    if (kind !== "" || !this.#named.has(name)) this.#named.set(name, [name, kind]);
  }

  many(names: Carry): void {
    const sweep: [Carry, Carry] = [names, this.#within];
    if (names !== false) this.#swept.set(JSON.stringify(sweep), sweep);
  }

  replace(name: string): void {
    const wasSwept = [...this.#swept.values()].some(([names]) => carrying(names, true)(name));
    if (!this.#named.has(name) && !wasSwept) this.#replaced.add(name);
  }

  /** For code whose changes will be undone. The function that it gives forgets them. */
  keepReplaced(): () => void {
    const replaced = new Set(this.#replaced);
    return () => {
      this.#replaced = replaced;
    };
  }

  /** From now on, only these params are left to be read. */
  narrow(within: readonly string[]): void {
    this.#within = within;
  }
}

/** The params among `names` that a run with this record has seen, in a fixed order. */
export function namesRead({ named, swept, replaced }: ReadRecord, names: readonly string[]): ReadAs[] {
  const read = new Map(named.map((entry) => [entry[0], entry]));
  const left = new Set(replaced);
  for (const [some, within] of swept) {
    const [isAmong, isWithin] = [carrying(some, true), carrying(within, true)];
    for (const name of names) {
      if (!read.has(name) && !left.has(name) && isAmong(name) && isWithin(name)) read.set(name, [name, ""]);
    }
  }
  return [...read.values()].sort(([one], [other]) => (one < other ? -1 : 1));
}
