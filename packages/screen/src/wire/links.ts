import { type Carry, carrying } from "../journey/carry.ts";
import type { HistoryEntry } from "../journey/history.ts";
import type { ItemChange } from "../journey/intent.ts";
import type { Journey } from "../journey/journey.ts";
import { plainName } from "./aside.ts";
import { writeItemChange, writePress } from "./intent.ts";
import { type Pair, WIRE } from "./names.ts";
import { type Packer, packHistory } from "./pack.ts";
import type { Parking } from "./parking.ts";
import type { SessionParam } from "./session-param.ts";
import { toUrlencoded } from "./urlencoded.ts";
import type { ParamValues } from "./values.ts";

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
  /** Takes the marks along even if there is no param. */
  withMarks?: boolean;
  /** The summary to come back to. */
  returnTo?: string;
}

export interface Button {
  name: string;
  title: string;
  params?: ParamValues | undefined;
  validates: boolean;
  carry: Carry;
  change?: ItemChange | undefined;
}

/**
 * Makes the URLs of one response. They are relative (`?…`), so they hold wherever the app is
 * mounted and whatever a proxy does to the scheme, the host or the path.
 */
export class Links {
  readonly #journey: Journey;
  readonly #packer: Packer;
  readonly #parking: Parking;
  readonly #session: SessionParam;
  readonly #room: number;
  // Most links of a page carry the same params, which are then encoded, sealed and parked once.
  #carried: Map<string, string> | undefined;
  #carriedFor: unknown[] = [];

  constructor(journey: Journey, packer: Packer, parking: Parking, session: SessionParam, path: string) {
    this.#journey = journey;
    this.#packer = packer;
    this.#parking = parking;
    this.#session = session;
    this.#room = LONGEST_URL - RESERVE - path.length;
  }

  to(link: Link): string {
    const own = toUrlencoded([[WIRE.target + link.name, link.title], ...this.#packer.own(link.params)]);
    return this.#fit(own, this.#carry(link)) + this.#session.inQuery();
  }

  /** The URL of the app's first screen, with no journey. */
  toStart(): string {
    return `?${this.#session.inQuery()}`;
  }

  /** A button's attributes. What sets it apart from its form's other buttons is in its `formaction`. */
  button(button: Button): { name: string; value: string; formaction: string | undefined } {
    const { params, validates, carry, change } = button;
    const pairs = this.#packer.own(params);
    for (const [name, value] of Object.entries(params ?? {})) {
      if (value === undefined || value === null || (Array.isArray(value) && value.length === 0))
        pairs.push([WIRE.remove, name]);
    }
    pairs.push(
      ...(change
        ? writeItemChange(change)
        : writePress({ validates, carry, own: Object.keys(params ?? {}) })),
    );
    const formaction = pairs.length > 0 ? this.#fit(toUrlencoded(pairs)) : undefined;
    return { name: WIRE.target + button.name, value: button.title, formaction };
  }

  /** Joins two queries into a URL, parking as much as it takes to keep it short. */
  #fit(own: string, carried = ""): string {
    const whole = carried ? `${own}&${carried}` : own;
    if (whole.length < this.#room) return `?${whole}`;
    if (own.length + 50 < this.#room) return `?${own}&${WIRE.parked}=${this.#parking.park(carried)}`;
    return `?${WIRE.parked}=${this.#parking.park(whole)}`;
  }

  #carry({ carry, params: own = {}, history, withState, withMarks, returnTo }: Link): string {
    const { params, marks } = this.#journey;
    const state = carry || withState ? this.#journey.stateText : undefined;
    const replaced = Object.keys(own).filter((name) => params.has(name));

    const basis = [params, params.revision, state, history, ...Object.values(marks)];
    if (!this.#carried || basis.some((part, index) => part !== this.#carriedFor[index]))
      this.#carried = new Map();
    this.#carriedFor = basis;

    const key = JSON.stringify([carry, replaced, withMarks, returnTo]);
    let query = this.#carried.get(key);
    if (query === undefined) {
      const isCarried = carrying(carry);
      const takes = (name: string): boolean => isCarried(plainName(name)) && !replaced.includes(name);
      const pairs: Pair[] = this.#packer.params({ takes, state });
      // A link that carries nothing starts a new journey, so it can be shared and bookmarked.
      if (withMarks || returnTo || (carry && pairs.length > 0)) this.#packer.marks(pairs, returnTo);
      packHistory(history, pairs);
      query = toUrlencoded(pairs);
      this.#carried.set(key, query);
    }
    return query;
  }
}
