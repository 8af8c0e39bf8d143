import type { Exchange } from "../exchange.ts";
import { Params, type ParamValues, toValues } from "../read/params.ts";
import { toUrlencoded } from "../read/urlencoded.ts";
import { type Pair, WIRE } from "../read/wire.ts";
import type { HistoryEntry } from "../target/history.ts";
import { type Carry, isListed } from "./journey.ts";
import { packHistory, packMarks, packParams, stateText } from "./pack.ts";
import { Parking } from "./parking.ts";

const LONGEST_URL = 2000;
// Left free for the origin, and for a session id and a notice, which are added last.
const RESERVE = 250;

export interface Link {
  name: string;
  title: string;
  params?: ParamValues | undefined;
  carry: Carry;
  history: readonly HistoryEntry[];
  /** Takes `this.state` along even if `carry` is false. */
  withState?: boolean;
  /** Framework params of this link alone. */
  wire?: readonly Pair[];
}

/**
 * Makes the URLs of one response. They are relative (`?…`), so they hold wherever the app is
 * mounted and whatever a proxy does to the scheme, the host or the path.
 */
export class Links {
  readonly parking = new Parking();
  readonly #exchange: Exchange;
  // Most links of a page carry the same params, which are then encoded, sealed and parked once.
  readonly #carried = new Map<string, string>();
  #carriedFor: unknown[] = [];

  constructor(exchange: Exchange) {
    this.#exchange = exchange;
  }

  to(link: Link): string {
    const own = toUrlencoded([
      [WIRE.target + link.name, link.title],
      ...this.pack(link.params),
      ...(link.wire ?? []),
    ]);
    return this.fit(own, this.#carry(link)) + this.#exchange.session.inQuery();
  }

  /** The params of one link or button, as pairs. */
  pack(values: ParamValues | undefined): Pair[] {
    if (!values) return [];
    const params = new Params();
    for (const [name, value] of Object.entries(values)) {
      const list = toValues(name, value);
      if (list) params.set(name, list);
      if (this.#exchange.journey.params.isPrivate(name)) params.makePrivate(name);
    }
    return packParams(this.#exchange, params, { takes: () => true });
  }

  /** Joins two queries into a URL, parking as much as it takes to keep it short. */
  fit(own: string, carried = ""): string {
    const room = LONGEST_URL - RESERVE - this.#exchange.path.length;
    const whole = carried ? `${own}&${carried}` : own;
    if (whole.length < room) return `?${whole}`;
    if (own.length + 50 < room) return `?${own}&${WIRE.parked}=${this.parking.park(carried)}`;
    return `?${WIRE.parked}=${this.parking.park(whole)}`;
  }

  #carry({ carry, params: own = {}, history, withState, wire }: Link): string {
    const exchange = this.#exchange;
    const { params, token, returnTo, item, drafts } = exchange.journey;
    const state = carry || withState ? stateText(exchange) : undefined;
    const replaced = Object.keys(own).filter((name) => params.has(name));

    const basis = [params, params.revision, state, token, returnTo, item, drafts, history];
    if (basis.some((part, index) => part !== this.#carriedFor[index])) this.#carried.clear();
    this.#carriedFor = basis;

    const key = JSON.stringify([carry, replaced, wire?.map(([name]) => name)]);
    let query = this.#carried.get(key);
    if (query === undefined) {
      const listed = new Set(typeof carry === "boolean" ? [] : carry);
      const takes = (name: string): boolean =>
        (carry === true || isListed(listed, name)) && !replaced.includes(name);
      const pairs = packParams(exchange, params, { takes, state });
      // A link that carries nothing starts a new journey, so it can be shared and bookmarked.
      if (carry && pairs.length > 0) packMarks(exchange, pairs);
      packHistory(history, pairs);
      query = toUrlencoded(pairs.filter(([name]) => !wire?.some(([taken]) => taken === name)));
      this.#carried.set(key, query);
    }
    return query;
  }
}
