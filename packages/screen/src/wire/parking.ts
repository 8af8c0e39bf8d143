import type { Store } from "screenapp/session";
import { Refusal } from "../journey/refusal.ts";
import { DAY_MS } from "../journey/time.ts";
import { deflate } from "./deflate.ts";
import { type Base, flatten, toDelta, WORTH_SHARING } from "./deltas.ts";
import { EncryptedRecord, newTicket } from "./encrypted-record.ts";
import { Multimap, type Pair, WIRE } from "./names.ts";
import type { RetryQueue } from "./retry-queue.ts";
import { parseUrlencoded, toCompact } from "./urlencoded.ts";

const STORED_PER_BYTE_SENT = 3;
/** A record's key, nonce and tag. */
const BYTES_PER_RECORD = 110;
const MOST_OFFERED = 32;
const LONGEST_REMEMBERED = 16_384;
/** A base that was stored this lately has as good as a day left. */
const FRESH_MS = 10 * 60_000;

/**
 * Pairs too long for a URL. They get their tickets at once, and are stored before the response leaves.
 * A record holds only what the large ones of the same request lack, so that neither many links nor
 * many requests multiply what a visitor sent once.
 */
export class Parking {
  readonly #store: Store;
  readonly #retries: RetryQueue;
  readonly #limit: number;
  readonly #unsaved: (() => Promise<unknown>)[] = [];
  #tickets: Map<string, string> | undefined;
  /** Each with its version, if it needs another day before a new record may stand on it. */
  #bases: Map<Base, string | undefined> | undefined;
  #fetched: ReadonlyMap<Base, string | undefined> | undefined;
  #room: number;
  #used = 0;

  constructor(store: Store, retries: RetryQueue, limit: number) {
    this.#store = store;
    this.#retries = retries;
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
    const { record, used } = toDelta(pairs, this.#bases?.keys() ?? []);
    for (const base of used) this.#renew(base);
    const text = toCompact(record);
    this.#tickets ??= new Map();
    const known = this.#tickets.get(text);
    if (known !== undefined) return known;

    const isBase = text.length > WORTH_SHARING;
    const bytes = deflate(isBase ? dated(text) : text);
    // It is stored in base64.
    this.#used += Math.ceil((bytes.length * 4) / 3) + BYTES_PER_RECORD;
    if (this.#used > this.#room) throw new Refusal(413, "tooMuchToPark", { limit: this.#limit });
    const ticket = newTicket();
    if (text.length < LONGEST_REMEMBERED) this.#tickets.set(text, ticket);
    if (isBase) this.#offer({ ticket, pairs: Multimap.of(record), length: text.length }, undefined);
    this.#unsaved.push(() => this.#record(ticket).write(bytes, Date.now() + DAY_MS));
    return ticket;
  }

  /** For a page that will not go out. What it has used of the budget is free again. */
  discard(): void {
    this.#unsaved.length = 0;
    this.#tickets = undefined;
    this.#bases = this.#fetched && new Map(this.#fetched);
    this.#used = 0;
  }

  async save(): Promise<void> {
    await Promise.all(this.#unsaved.splice(0).map((write) => write()));
  }

  /** For the redirect of an action, which goes out whether or not the store answers. */
  async saveEventually(): Promise<void> {
    const writes = this.#unsaved.splice(0);
    // A waiting write keeps this whole object, with its share of what the request brought.
    const bytes = (this.#room - this.#limit + this.#used) / writes.length;
    await Promise.all(writes.map((write) => this.#retries.ensure("parking a URL", write, bytes)));
  }

  async fetch(ticket: string): Promise<Multimap | undefined> {
    await this.#retries.catchUp();
    const top = await this.#read(ticket);
    if (!top) return undefined;
    const below = await Promise.all(top.pairs.all(WIRE.base).map((base) => this.#read(base)));
    if (!below.every((base) => base !== undefined)) return undefined;

    for (const base of [...below, top]) {
      const isFresh = Math.abs(Date.now() - Number(base.pairs.first(WIRE.storedAt))) < FRESH_MS;
      if (base.length > WORTH_SHARING) this.#offer(base, isFresh ? undefined : base.version);
    }
    this.#fetched = new Map(this.#bases);
    return flatten(top.pairs, below);
  }

  async #read(ticket: string): Promise<(Base & { version: string }) | undefined> {
    const { text, version = "" } = (await this.#record(ticket).read()) ?? {};
    if (text === undefined) return undefined;
    const pairs = new Multimap();
    parseUrlencoded(text, (name, value) => pairs.append(name, value));
    return { ticket, pairs, version, length: text.length };
  }

  #offer(base: Base, staleVersion: string | undefined): void {
    this.#bases ??= new Map();
    this.#bases.set(base, staleVersion);
    if (this.#bases.size <= MOST_OFFERED) return;
    const smallest = [...this.#bases.keys()].reduce((one, other) =>
      other.length < one.length ? other : one,
    );
    this.#bases.delete(smallest);
  }

  #renew(base: Base): void {
    const version = this.#bases?.get(base);
    if (version === undefined) return;
    this.#bases?.set(base, undefined);
    const pairs = [...base.pairs].flatMap(([name, values]) =>
      name === WIRE.storedAt ? [] : values.map((value): Pair => [name, value]),
    );
    // Losing the race means that another request has just renewed it.
    this.#unsaved.push(() =>
      this.#record(base.ticket).write(dated(toCompact(pairs)), Date.now() + DAY_MS, version),
    );
  }

  #record(ticket: string): EncryptedRecord {
    return new EncryptedRecord(this.#store, "parked", ticket);
  }
}

function dated(text: string): string {
  return `${text}&${WIRE.storedAt}=${Date.now()}`;
}
