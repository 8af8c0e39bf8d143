import { copyRecord, decodeRecord, type Forward, type SessionRecord } from "./record.ts";

const LONGEST_BETWEEN_TOUCHES = 600;
const SLOW_REQUEST = 300;

export interface ExpiryRules {
  /** Seconds; 0 for no limit. */
  idle: number;
  lifetime: number;
  /** How long the client keeps a token, where that is limited. */
  tokenLifetime: number;
  warn(message: string): void;
}

/** When the record ends under these rules; `Infinity` for never. */
export function endOf(record: SessionRecord, rules: ExpiryRules): number {
  return Math.min(after(record.used, record.idle ?? rules.idle), after(record.created, rules.lifetime));
}

export function stampExpiry(record: SessionRecord, rules: ExpiryRules): void {
  const end = endOf(record, rules);
  record.expires = end === Infinity ? undefined : end;
}

/** A read rewrites the record only once a tenth of its shortest idle time has passed. */
export function isTouchDue(record: SessionRecord, rules: ExpiryRules): boolean {
  let interval = Math.min(LONGEST_BETWEEN_TOUCHES, ((record.idle ?? rules.idle) || Infinity) / 10);
  for (const idle of record.keyIdle.values()) interval = Math.min(interval, idle / 10);
  return Date.now() >= after(record.used, interval);
}

/** So close to an idle limit that the session, or a key, might end while the request is being handled. */
export function isEndingSoon(record: SessionRecord, rules: ExpiryRules): boolean {
  const isNear = (idle: number): boolean =>
    Date.now() >= after(record.used, Math.max(idle - SLOW_REQUEST, idle / 2));
  return isNear(record.idle ?? rules.idle) || [...record.keyIdle.values()].some(isNear);
}

export function isRenewalDue(record: SessionRecord, rules: ExpiryRules): boolean {
  return Date.now() >= after(record.renewed ?? record.created, rules.tokenLifetime / 10);
}

/** What stored text means now: a live session without its expired keys, a forward, or nothing. */
export function readLive(text: string | undefined, rules: ExpiryRules): SessionRecord | Forward | undefined {
  let record: SessionRecord | Forward | undefined;
  try {
    record = text === undefined ? undefined : decodeRecord(text);
  } catch (error) {
    rules.warn(`A damaged session record is treated as absent: ${(error as Error).message}.`);
  }
  return !record || "movedTo" in record ? record : stillLive(record, rules);
}

/** The record without its expired keys, or nothing if it has expired itself. */
export function stillLive(record: SessionRecord, rules: ExpiryRules): SessionRecord | undefined {
  const now = Date.now();
  if (now >= Math.min(record.expires ?? Infinity, endOf(record, rules))) return undefined;
  let live = record;
  for (const [key, idle] of record.keyIdle) {
    if (now < after(record.used, idle)) continue;
    if (live === record) live = copyRecord(record);
    live.values.delete(key);
    live.keyIdle.delete(key);
  }
  return live;
}

function after(start: number, seconds: number): number {
  return seconds > 0 ? start + Math.ceil(seconds * 1000) : Infinity;
}
