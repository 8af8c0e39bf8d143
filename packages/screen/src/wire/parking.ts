import type { Store } from "screenapp/session";
import { Refusal } from "../journey/refusal.ts";
import { DAY_MS } from "../journey/time.ts";
import type { Backlog } from "./backlog.ts";
import { Locker, newTicket } from "./locker.ts";
import { Multimap, type Pair, WIRE } from "./names.ts";
import { squeeze } from "./squeeze.ts";
import { lengthOf, parseUrlencoded, toCompact } from "./urlencoded.ts";

const WORTH_SHARING = 4096;
const STORED_PER_BYTE_SENT = 3;

/** A whole record that later ones may build on. */
interface Base {
  ticket: string;
  pairs: Multimap;
  length: number;
  /** Present if it is in the store already, and has yet to be given another day. */
  stored?: { text: string; version: string } | undefined;
}

/**
 * Pairs too long for a URL. They get their tickets at once, and are stored before the response leaves.
 * A record that is much like a large one holds only the difference, so that neither many links nor
 * many requests multiply what a visitor sent once.
 */
export class Parking {
  readonly #store: Store;
  readonly #backlog: Backlog;
  readonly #limit: number;
  readonly #unsaved: (() => Promise<unknown>)[] = [];
  #tickets: Map<string, string> | undefined;
  #base: Base | undefined;
  #room: number;

  constructor(store: Store, backlog: Backlog, limit: number) {
    this.#store = store;
    this.#backlog = backlog;
    this.#limit = limit;
    this.#room = limit;
  }

  get isSaved(): boolean {
    return this.#unsaved.length === 0;
  }

  /** Makes room for what the visitor brought. */
  allowFor(bytes: number): void {
    this.#room += bytes * STORED_PER_BYTE_SENT;
  }

  park(pairs: readonly Pair[]): string {
    const length = lengthOf(pairs);
    const base = this.#base;
    const difference = base && length > WORTH_SHARING ? differenceFrom(base, pairs) : undefined;
    if (base && difference && lengthOf(difference) < length / 2) {
      this.#renew(base);
      return this.#keep(toCompact(difference));
    }
    const ticket = this.#keep(toCompact(pairs));
    if (length > Math.max(WORTH_SHARING, base?.length ?? 0))
      this.#base = { ticket, pairs: Multimap.of(pairs), length };
    return ticket;
  }

  async save(): Promise<void> {
    await Promise.all(this.#unsaved.splice(0).map((write) => write()));
  }

  /** For the redirect of an action, which goes out whether or not the store answers. */
  async saveEventually(): Promise<void> {
    await Promise.all(this.#unsaved.splice(0).map((write) => this.#backlog.ensure("parking a URL", write)));
  }

  async fetch(ticket: string): Promise<Multimap | undefined> {
    await this.#backlog.catchUp();
    const pairs = await this.#read(ticket);
    const baseTicket = pairs?.first(WIRE.base);
    if (!pairs || baseTicket === undefined) return pairs;

    const base = await this.#read(baseTicket);
    if (!base) return undefined;
    const whole = new Multimap([...base, ...pairs]);
    for (const name of [WIRE.base, WIRE.drop, ...pairs.all(WIRE.drop)]) whole.delete(name);
    return whole;
  }

  async #read(ticket: string): Promise<Multimap | undefined> {
    const { text, version = "" } = (await this.#locker(ticket).read()) ?? {};
    if (text === undefined) return undefined;
    const pairs = new Multimap();
    parseUrlencoded(text, (name, value) => pairs.append(name, value));
    if (!pairs.has(WIRE.base) && text.length > Math.max(WORTH_SHARING, this.#base?.length ?? 0))
      this.#base = { ticket, pairs, length: text.length, stored: { text, version } };
    return pairs;
  }

  #keep(text: string): string {
    this.#tickets ??= new Map();
    const known = this.#tickets.get(text);
    if (known !== undefined) return known;

    const bytes = squeeze(text);
    // It is stored in base64.
    this.#room -= Math.ceil((bytes.length * 4) / 3);
    if (this.#room < 0) throw new Refusal(413, "tooMuchToPark", { limit: this.#limit });
    const ticket = newTicket();
    if (text.length < 4 * WORTH_SHARING) this.#tickets.set(text, ticket);
    this.#unsaved.push(() => this.#locker(ticket).write(bytes, Date.now() + DAY_MS));
    return ticket;
  }

  #renew(base: Base): void {
    const { ticket, stored } = base;
    base.stored = undefined;
    // Losing the race means that another request has just renewed it.
    if (stored)
      this.#unsaved.push(() => this.#locker(ticket).write(stored.text, Date.now() + DAY_MS, stored.version));
  }

  #locker(ticket: string): Locker {
    return new Locker(this.#store, "parked", ticket);
  }
}

function differenceFrom(base: Base, pairs: readonly Pair[]): Pair[] {
  const wanted = Multimap.of(pairs);
  const difference: Pair[] = [[WIRE.base, base.ticket]];
  for (const name of base.pairs.keys()) if (!wanted.has(name)) difference.push([WIRE.drop, name]);
  for (const [name, values] of wanted) {
    const before = base.pairs.all(name);
    if (before.length === values.length && before.every((value, at) => value === values[at])) continue;
    for (const value of values) difference.push([name, value]);
  }
  return difference;
}
