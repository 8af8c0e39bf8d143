import type { Store } from "screenapp/session";
import { Refusal } from "../journey/refusal.ts";
import { deflate } from "./deflate.ts";
import { type Base, flatten, toDelta, WORTH_SHARING } from "./deltas.ts";
import { EncryptedRecord, newTicket } from "./encrypted-record.ts";
import { Multimap, type Pair, WIRE } from "./names.ts";
import type { RetryQueue } from "./retry-queue.ts";
import { lengthOf, parseUrlencoded, toCompact } from "./urlencoded.ts";

const STORED_PER_BYTE_SENT = 3;
/** A record's key, nonce and tag. */
const BYTES_PER_RECORD = 110;
const MOST_OFFERED = 48;
const LONGEST_REMEMBERED = 16_384;
/** A base is kept this much longer than a URL lasts: a day beyond 30. Until that is used up, it needs no renewal. */
const SPARE_LIFETIME = 1 / 30;

export interface ParkingLimits {
  parkedBytes: number;
  parkedMs: number;
}

/** A record that new ones may build on. `version` is absent if this request has written it. */
interface Offer extends Base {
  readonly version: string | undefined;
}

/**
 * Pairs too long for a URL. They get their tickets at once, and are stored before the response leaves.
 *
 * A record holds only what its bases lack. Those are the large records that this request has read or made,
 * so neither many links nor many steps multiply what a visitor sent once. A record's pairs never change,
 * which lets any number of tabs build on it. It opens only if all its bases are still there.
 */
export class Parking {
  readonly #store: Store;
  readonly #retries: RetryQueue;
  readonly #limits: ParkingLimits;
  readonly #unsaved: (() => Promise<unknown>)[] = [];
  #tickets: Map<string, string> | undefined;
  /** By ticket, with the oldest first. */
  #offers: Map<string, Offer> | undefined;
  /** The record that holds most of the journey, for the page's forms to name. */
  #longest: { ticket: string; length: number } | undefined;
  /** Those two before anything was parked. */
  #fetched: { offers: Map<string, Offer>; longest: { ticket: string; length: number } } | undefined;
  #sent = 0;
  #used = 0;

  constructor(store: Store, retries: RetryQueue, limits: ParkingLimits) {
    this.#store = store;
    this.#retries = retries;
    this.#limits = limits;
  }

  get isSaved(): boolean {
    return this.#unsaved.length === 0;
  }

  /** Makes room for what the visitor brought. */
  allowFor(bytes: number): void {
    this.#sent += bytes;
  }

  park(pairs: readonly Pair[]): string {
    const length = lengthOf(pairs);
    // A merge writes old answers again, which only a request that sent them may cause.
    const { record, used, merged } = toDelta(pairs, this.#offers?.values() ?? [], this.#sent >= length / 2);
    const text = toCompact(record);
    this.#tickets ??= new Map();
    const known = this.#tickets.get(text);
    if (known !== undefined) return known;

    const ticket = newTicket();
    const opensUntil = Date.now() + this.#limits.parkedMs;
    const { bytes, keptUntil } =
      text.length > WORTH_SHARING
        ? this.#asBase(`${text}&${WIRE.opensUntil}=${opensUntil}`)
        : { bytes: deflate(text), keptUntil: opensUntil };
    this.#count(bytes);
    this.#unsaved.push(() => this.#record(ticket).write(bytes, keptUntil));
    for (const base of used) this.#renew(base.ticket, opensUntil);
    for (const base of merged) this.#offers?.delete(base.ticket);
    if (text.length < LONGEST_REMEMBERED) this.#tickets.set(text, ticket);
    this.#offer({ ticket, pairs: Multimap.of(record), length: text.length, version: undefined });
    this.#noteLongest(ticket, length);
    return ticket;
  }

  /** A form sends the whole journey. This adds the ticket of a record that holds most of it already. */
  inForm(pairs: Pair[]): void {
    if (this.#longest && lengthOf(pairs) > WORTH_SHARING) pairs.push([WIRE.base, this.#longest.ticket]);
  }

  /** Reads the record that a form named, and its bases. It only saves bytes, so any of them may be missing. */
  async buildOn(ticket: string): Promise<void> {
    // The request may need no store at all. If it does, the write will report the fault.
    const { top, below } = (await this.#readWithBases(ticket).catch(() => undefined)) ?? {};
    if (top && below) this.#offerFetched(ticket, 0, [...below.filter((base) => base !== undefined), top]);
  }

  /** The pairs that a URL's ticket stands for: all of them, or nothing. */
  async fetch(ticket: string): Promise<Multimap | undefined> {
    await this.#retries.catchUp();
    const { top, below } = (await this.#readWithBases(ticket)) ?? {};
    if (!top || !below?.every((base) => base !== undefined)) return undefined;
    // As a base, a record outlasts its own URL.
    if (Number(top.pairs.first(WIRE.opensUntil)) <= Date.now()) return undefined;
    const records = [...below, top];
    this.#offerFetched(
      ticket,
      records.reduce((sum, { length }) => sum + length, 0),
      records,
    );
    return flatten(top.pairs, below);
  }

  /** For a page that will not go out. What it has used of the budget is free again. */
  discard(): void {
    this.#unsaved.length = 0;
    this.#tickets = undefined;
    this.#offers = this.#fetched && new Map(this.#fetched.offers);
    this.#longest = this.#fetched?.longest;
    this.#used = 0;
  }

  async save(): Promise<void> {
    await Promise.all(this.#unsaved.splice(0).map((write) => write()));
  }

  /** For the redirect of an action, which goes out whether or not the store answers. */
  async saveEventually(): Promise<void> {
    const writes = this.#unsaved.splice(0);
    // A waiting write keeps this whole object, with its share of what the request brought.
    const bytes = (this.#sent * STORED_PER_BYTE_SENT + this.#used) / writes.length;
    await Promise.all(writes.map((write) => this.#retries.ensure("parking a URL", write, bytes)));
  }

  #count(bytes: Buffer): void {
    const limit = this.#limits.parkedBytes;
    // It is stored in base64.
    this.#used += Math.ceil((bytes.length * 4) / 3) + BYTES_PER_RECORD;
    if (this.#used > limit + this.#sent * STORED_PER_BYTE_SENT)
      throw new Refusal(413, "tooMuchToPark", { limit });
  }

  async #readWithBases(ticket: string): Promise<{ top: Offer; below: (Offer | undefined)[] } | undefined> {
    const top = await this.#read(ticket);
    return top && { top, below: await Promise.all(top.pairs.all(WIRE.base).map((base) => this.#read(base))) };
  }

  async #read(ticket: string): Promise<Offer | undefined> {
    const { text, version } = (await this.#record(ticket).read()) ?? {};
    if (text === undefined) return undefined;
    const pairs = new Multimap();
    parseUrlencoded(text, (name, value) => pairs.append(name, value));
    return { ticket, pairs, version, length: text.length };
  }

  #offerFetched(ticket: string, length: number, records: readonly Offer[]): void {
    for (const record of records) this.#offer(record);
    this.#fetched = { offers: new Map(this.#offers), longest: this.#noteLongest(ticket, length) };
  }

  #offer(offer: Offer): void {
    if (offer.length <= WORTH_SHARING) return;
    this.#offers ??= new Map();
    this.#offers.set(offer.ticket, offer);
    if (this.#offers.size <= MOST_OFFERED) return;
    const smallest = [...this.#offers.values()].reduce((one, other) =>
      other.length < one.length ? other : one,
    );
    this.#offers.delete(smallest.ticket);
  }

  #noteLongest(ticket: string, length: number): { ticket: string; length: number } {
    if (!this.#longest || length > this.#longest.length) this.#longest = { ticket, length };
    return this.#longest;
  }

  /** Writes a base again if the store would drop it before a record that builds on it. */
  #renew(ticket: string, neededUntil: number): void {
    const offer = this.#offers?.get(ticket);
    if (offer?.version === undefined) return;
    const { pairs, version } = offer;
    // Release 0.2 marks what it has written or renewed with `storedAt`, and has that kept for only a day.
    if (!pairs.has(WIRE.storedAt) && Number(pairs.first(WIRE.keptUntil)) >= neededUntil) return;
    this.#offers?.set(ticket, { ...offer, version: undefined });
    const kept = [...pairs].flatMap(([name, values]) =>
      name === WIRE.storedAt || name === WIRE.keptUntil ? [] : values.map((value): Pair => [name, value]),
    );
    // Losing the race means that another request has just renewed it.
    this.#unsaved.push(() => {
      const { bytes, keptUntil } = this.#asBase(toCompact(kept));
      return this.#record(ticket).write(bytes, keptUntil, version);
    });
  }

  #asBase(text: string): { bytes: Buffer; keptUntil: number } {
    const keptUntil = Date.now() + Math.ceil(this.#limits.parkedMs * (1 + SPARE_LIFETIME));
    return { bytes: deflate(`${text}&${WIRE.keptUntil}=${keptUntil}`), keptUntil };
  }

  #record(ticket: string): EncryptedRecord {
    return new EncryptedRecord(this.#store, "parked", ticket);
  }
}
