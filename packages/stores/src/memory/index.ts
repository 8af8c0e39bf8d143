import { randomUUID } from "node:crypto";
import { checkKey, KINDS, kindOf } from "../keys.ts";
import { checkLimit } from "../limit.ts";
import { decodeExpiry, encodeExpiry, entryOf, live, type SweptStore, statOf } from "../record.ts";
import { ValueTooLargeError } from "../store.ts";
import { startSweeper } from "../sweeper.ts";
import { type Item, Shelf } from "./shelf.ts";

/**
 * The settings of `memoryStore()`.
 *
 * @example
 * memoryStore({ maxRecords: 10_000, maxBytes: 50_000_000 });
 */
export interface MemoryStoreOptions {
  /** The most records held. Default 250,000. */
  maxRecords?: number;
  /** The most bytes of keys and values held, counted as UTF-8. Default 128 MiB. */
  maxBytes?: number;
}

/**
 * Keeps records in this process. When it is full, the kind of record that holds most gives up the
 * one that it used longest ago, so a flood of one kind cannot empty the others.
 *
 * @example
 * app.use(sessions({ store: memoryStore({ maxRecords: 10_000 }) }));
 */
export function memoryStore(options: MemoryStoreOptions = {}): SweptStore {
  const { maxRecords = 250_000, maxBytes = 128 * 2 ** 20 } = options;
  checkLimit("maxRecords", maxRecords);
  checkLimit("maxBytes", maxBytes);
  const items = new Map<string, Item>();
  const shelves = KINDS.map(() => new Shelf());
  let heldBytes = 0;
  let sweptAt = 0;

  function remove(item: Item | undefined): void {
    if (!item) return;
    items.delete(item.key);
    item.shelf.remove(item);
    heldBytes -= item.bytes;
  }

  function use(key: string): Item | undefined {
    checkKey(key);
    const item = live(items.get(key));
    item?.shelf.remove(item);
    item?.shelf.add(item);
    return item;
  }

  function removeExpired(): number {
    const before = items.size;
    sweptAt = Date.now();
    for (const item of items.values()) if (item.expiresAt <= sweptAt) remove(item);
    return before - items.size;
  }

  const isOverfull = (): boolean => items.size > maxRecords || heldBytes > maxBytes;

  function makeRoomFor(added: Item): void {
    if (isOverfull() && Date.now() - sweptAt >= 1000) removeExpired();
    while (isOverfull()) {
      const measure = heldBytes > maxBytes ? "bytes" : "count";
      const fullest = shelves
        .filter((shelf) => shelf.oldest !== added)
        .reduce((most, shelf) => (shelf[measure] > most[measure] ? shelf : most));
      remove(fullest.oldest);
    }
  }

  const sweep = async (): Promise<number> => removeExpired();

  return {
    read: async (key) => entryOf(use(key)),
    stat: async (key) => statOf(use(key)),
    async write(key, value, { expected, expiresAt }) {
      const expiry = decodeExpiry(encodeExpiry(expiresAt));
      if (use(key)?.version !== expected) return false;
      const bytes = key.length + Buffer.byteLength(value);
      if (bytes > maxBytes / 2) {
        throw new ValueTooLargeError(
          `A record of ${bytes} bytes is more than half of the memory store's maxBytes (${maxBytes}).`,
        );
      }
      const shelf = shelves[KINDS.indexOf(kindOf(key))] as Shelf;
      // Copies, since a slice of a longer text would keep all of that alive, uncounted.
      const item: Item = {
        key: copyOf(key),
        value: copyOf(value),
        version: randomUUID(),
        expiresAt: expiry,
        bytes,
        shelf,
      };
      const old = items.get(key);
      if (old) shelf.remove(old);
      shelf.add(item);
      items.set(item.key, item);
      heldBytes += bytes - (old?.bytes ?? 0);
      makeRoomFor(item);
      return true;
    },
    async delete(key) {
      checkKey(key);
      remove(items.get(key));
    },
    async *scan(prefix) {
      for (const key of [...items.keys()]) {
        const item = key.startsWith(prefix) && live(items.get(key));
        if (item) yield { key, value: item.value, version: item.version };
      }
    },
    sweep,
    close: startSweeper(sweep),
  };
}

/** Joining the text to another makes V8 write it out anew, and the slice then holds only that. */
function copyOf(text: string): string {
  return ` ${text}`.slice(1);
}
