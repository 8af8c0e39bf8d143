import type { Store } from "screenapp/session";
import { Refusal } from "../journey/refusal.ts";
import { DAY_MS } from "../journey/time.ts";
import type { Backlog } from "./backlog.ts";
import { EncryptedRecord, newTicket } from "./encrypted-record.ts";
import { flatten, type Layer, onLayers, WORTH_SHARING } from "./layers.ts";
import { Multimap, type Pair, WIRE } from "./names.ts";
import { squeeze } from "./squeeze.ts";
import { parseUrlencoded, toCompact } from "./urlencoded.ts";

const STORED_PER_BYTE_SENT = 3;
/** A record's key, nonce and tag. */
const BYTES_PER_RECORD = 110;
const MOST_OFFERED = 32;
const LONGEST_REMEMBERED = 16_384;
/** A layer that was stored this lately has as good as a day left. */
const FRESH_MS = 10 * 60_000;

/**
 * Pairs too long for a URL. They get their tickets at once, and are stored before the response leaves.
 * A record holds only what the large ones of the same request lack, so that neither many links nor
 * many requests multiply what a visitor sent once.
 */
export class Parking {
  readonly #store: Store;
  readonly #backlog: Backlog;
  readonly #limit: number;
  readonly #unsaved: (() => Promise<unknown>)[] = [];
  #tickets: Map<string, string> | undefined;
  /** Each with its version, if it needs another day before a new record may stand on it. */
  #layers: Map<Layer, string | undefined> | undefined;
  #fetched: ReadonlyMap<Layer, string | undefined> | undefined;
  #room: number;
  #used = 0;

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
    const { record, used } = onLayers(pairs, this.#layers?.keys() ?? []);
    for (const layer of used) this.#renew(layer);
    const text = toCompact(record);
    this.#tickets ??= new Map();
    const known = this.#tickets.get(text);
    if (known !== undefined) return known;

    const isLayer = text.length > WORTH_SHARING;
    const bytes = squeeze(isLayer ? dated(text) : text);
    // It is stored in base64.
    this.#used += Math.ceil((bytes.length * 4) / 3) + BYTES_PER_RECORD;
    if (this.#used > this.#room) throw new Refusal(413, "tooMuchToPark", { limit: this.#limit });
    const ticket = newTicket();
    if (text.length < LONGEST_REMEMBERED) this.#tickets.set(text, ticket);
    if (isLayer) this.#offer({ ticket, pairs: Multimap.of(record), length: text.length }, undefined);
    this.#unsaved.push(() => this.#record(ticket).write(bytes, Date.now() + DAY_MS));
    return ticket;
  }

  /** For a page that will not go out. What it has used of the budget is free again. */
  discard(): void {
    this.#unsaved.length = 0;
    this.#tickets = undefined;
    this.#layers = this.#fetched && new Map(this.#fetched);
    this.#used = 0;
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
    const top = await this.#read(ticket);
    if (!top) return undefined;
    const below = await Promise.all(top.pairs.all(WIRE.base).map((base) => this.#read(base)));
    if (!below.every((layer) => layer !== undefined)) return undefined;

    for (const layer of [...below, top]) {
      const isFresh = Math.abs(Date.now() - Number(layer.pairs.first(WIRE.storedAt))) < FRESH_MS;
      if (layer.length > WORTH_SHARING) this.#offer(layer, isFresh ? undefined : layer.version);
    }
    this.#fetched = new Map(this.#layers);
    return flatten(top.pairs, below);
  }

  async #read(ticket: string): Promise<(Layer & { version: string }) | undefined> {
    const { text, version = "" } = (await this.#record(ticket).read()) ?? {};
    if (text === undefined) return undefined;
    const pairs = new Multimap();
    parseUrlencoded(text, (name, value) => pairs.append(name, value));
    return { ticket, pairs, version, length: text.length };
  }

  #offer(layer: Layer, staleVersion: string | undefined): void {
    this.#layers ??= new Map();
    this.#layers.set(layer, staleVersion);
    if (this.#layers.size <= MOST_OFFERED) return;
    const smallest = [...this.#layers.keys()].reduce((one, other) =>
      other.length < one.length ? other : one,
    );
    this.#layers.delete(smallest);
  }

  #renew(layer: Layer): void {
    const version = this.#layers?.get(layer);
    if (version === undefined) return;
    this.#layers?.set(layer, undefined);
    const pairs = [...layer.pairs].flatMap(([name, values]) =>
      name === WIRE.storedAt ? [] : values.map((value): Pair => [name, value]),
    );
    // Losing the race means that another request has just renewed it.
    this.#unsaved.push(() =>
      this.#record(layer.ticket).write(dated(toCompact(pairs)), Date.now() + DAY_MS, version),
    );
  }

  #record(ticket: string): EncryptedRecord {
    return new EncryptedRecord(this.#store, "parked", ticket);
  }
}

function dated(text: string): string {
  return `${text}&${WIRE.storedAt}=${Date.now()}`;
}
