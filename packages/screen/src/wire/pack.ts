import type { HistoryEntry } from "../journey/history.ts";
import type { Journey } from "../journey/journey.ts";
import { Params } from "../journey/params.ts";
import { newToken } from "../journey/token.ts";
import { withAside } from "./aside.ts";
import { writeMarks } from "./marks.ts";
import { type Pair, WIRE } from "./names.ts";
import type { Seals } from "./sealer.ts";
import { gatherSecrets } from "./secrets.ts";
import { type ParamValues, toValues } from "./values.ts";

export interface Packing {
  /** Which params go along. */
  takes(name: string): boolean;
  /** Which private params and uploads go along, if not the same. */
  takesSecret?(name: string): boolean;
  state?: string | undefined;
}

/** Turns the parts of a journey into pairs, for a form or a URL. */
export class Packer {
  readonly #journey: Journey;
  readonly #seals: Seals;
  readonly #needsToken: boolean;

  constructor(journey: Journey, seals: Seals, needsToken: boolean) {
    this.#journey = journey;
    this.#seals = seals;
    this.#needsToken = needsToken;
  }

  /** The journey's params: the public ones as they are, the rest in one seal. */
  params(packing: Packing): Pair[] {
    const { params, marks } = this.#journey;
    return this.#pack(withAside(params, marks.item), packing);
  }

  /** The params of one link or button. */
  own(values: ParamValues | undefined): Pair[] {
    if (!values) return [];
    const params = new Params();
    for (const [name, value] of Object.entries(values)) {
      const list = toValues(name, value);
      if (list) params.set(name, list);
      if (this.#journey.params.isPrivate(name)) params.makePrivate(name);
    }
    return this.#pack(params, { takes: () => true });
  }

  marks(pairs: Pair[], returnTo = this.#journey.marks.returnTo): void {
    const { marks } = this.#journey;
    if (this.#needsToken) marks.token ??= newToken();
    writeMarks(returnTo === marks.returnTo ? marks : { ...marks, returnTo }, pairs);
  }

  #pack(params: Params, { takes, takesSecret = takes, state }: Packing): Pair[] {
    const pairs: Pair[] = [];
    for (const [name, values] of params.values) {
      if (params.isPrivate(name) || !takes(name)) continue;
      if (values.length === 0) pairs.push([WIRE.empty, name]);
      for (const value of values) pairs.push([name, value]);
    }
    const secrets = gatherSecrets(params, takesSecret, state);
    if (secrets) pairs.push([WIRE.sealed, this.#seals.seal("page", JSON.stringify(secrets))]);
    return pairs;
  }
}

export function packHistory(history: readonly HistoryEntry[], pairs: Pair[]): void {
  for (const { name, title } of history) pairs.push([WIRE.lastName, name], [WIRE.lastTitle, title]);
}
