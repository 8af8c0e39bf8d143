import type { Store, StoreEntry } from "./store.ts";

/** What is known of a record without fetching its value. */
export interface RecordStat {
  version: string;
  /** Milliseconds since the epoch; `Infinity` for never. */
  expiresAt: number;
}

/** A store that can stand behind a cache. */
export interface StatStore extends Store {
  /** The version and expiry of a live record. */
  stat(key: string): Promise<RecordStat | undefined>;
}

/** A store that can list its records, and that removes the expired ones from time to time. */
export interface SweptStore extends StatStore {
  scan(prefix: string): AsyncIterable<StoreEntry & { key: string }>;
  sweep(): Promise<number>;
  close(): Promise<void>;
}

/** The record, unless it has expired. */
export function live<T extends { expiresAt: number }>(record: T | undefined): T | undefined {
  return record && record.expiresAt > Date.now() ? record : undefined;
}

export const entryOf = (record: StoreEntry | undefined): StoreEntry | undefined =>
  record && { value: record.value, version: record.version };

export const statOf = (record: RecordStat | undefined): RecordStat | undefined =>
  record && { version: record.version, expiresAt: record.expiresAt };

const NEVER = Number.MAX_SAFE_INTEGER;

/** An expiry as a whole number that JSON, a BIGINT column and Lua all hold exactly. */
export function encodeExpiry(expiresAt: number): number {
  if (typeof expiresAt !== "number" || Number.isNaN(expiresAt)) {
    throw new TypeError(`expiresAt must be a time in milliseconds or Infinity, not ${expiresAt}.`);
  }
  return Math.max(0, Math.min(Math.ceil(expiresAt), NEVER));
}

export function decodeExpiry(stored: unknown): number {
  const time = Number(stored);
  return time >= NEVER ? Infinity : time;
}
