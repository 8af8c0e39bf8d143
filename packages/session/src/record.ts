/** One value of a session, as its serializer wrote it. */
export interface StoredValue {
  text: string;
  /** The serializer's name; absent for devalue. */
  format?: string;
  flash?: true;
}

/** What a store holds for one session. Times are milliseconds since the epoch, spans are seconds. */
export interface SessionRecord {
  created: number;
  used: number;
  /** Absent for never. Kept so that a tool which lacks the app's settings can judge the record. */
  expires?: number;
  /** This session's own idle time, in place of the app's. */
  idle?: number;
  address?: string;
  user?: string;
  /** Until when the user's index lists this session; absent for ever. */
  indexed?: number;
  /** When a token that expires by itself was last sent. */
  renewed?: number;
  values: Map<string, StoredValue>;
  keyIdle: Map<string, number>;
}

/** What `regenerate` leaves under the old id for a while. */
export interface Forward {
  movedTo: string;
  at: number;
}

const VERSION = 1;

/** Takes a record's place just before it is deleted, so that ending a session is a compare-and-set. */
export const ENDED = JSON.stringify({ v: VERSION, ended: true });

export function emptyRecord(address?: string): SessionRecord {
  const now = Date.now();
  return { created: now, used: now, address, values: new Map(), keyIdle: new Map() };
}

export function copyRecord(record: SessionRecord): SessionRecord {
  // Spelled out, here and below: every request comes this way, and a spread takes several times as long.
  const { created, used, expires, idle, address, user, indexed, renewed } = record;
  const [values, keyIdle] = [copyMap(record.values), copyMap(record.keyIdle)];
  return { created, used, expires, idle, address, user, indexed, renewed, values, keyIdle };
}

export function isEmptyRecord(record: SessionRecord): boolean {
  return record.values.size === 0 && record.user === undefined;
}

export function encodeRecord(record: SessionRecord | Forward): string {
  if ("movedTo" in record) return JSON.stringify({ v: VERSION, ...record });
  const keyIdle = record.keyIdle.size > 0 ? Object.fromEntries(record.keyIdle) : undefined;
  const { created, used, expires, idle, address, user, indexed, renewed } = record;
  const values = Object.fromEntries(record.values);
  return JSON.stringify({
    v: VERSION,
    created,
    used,
    expires,
    idle,
    address,
    user,
    indexed,
    renewed,
    values,
    keyIdle,
  });
}

/** Undefined for a session that has ended. Throws, with the cause, for text that is not a record. */
export function decodeRecord(text: string): SessionRecord | Forward | undefined {
  if (text === ENDED) return undefined;
  const raw = parseObject(text);
  if (raw.v !== VERSION) throw new Error(`its format version is not ${VERSION}`);
  if (typeof raw.movedTo === "string") return { movedTo: raw.movedTo, at: field(raw.at, "at", isNumber) };
  return {
    created: field(raw.created, "created", isNumber),
    used: field(raw.used, "used", isNumber),
    expires: optional(raw.expires, "expires", isNumber),
    idle: optional(raw.idle, "idle", isNumber),
    address: optional(raw.address, "address", isString),
    user: optional(raw.user, "user", isString),
    indexed: optional(raw.indexed, "indexed", isNumber),
    renewed: optional(raw.renewed, "renewed", isNumber),
    values: mapOf(raw.values, "values", isValue),
    keyIdle: raw.keyIdle === undefined ? new Map() : mapOf(raw.keyIdle, "keyIdle", isNumber),
  };
}

function copyMap<T>(map: Map<string, T>): Map<string, T> {
  const copy = new Map<string, T>();
  for (const [key, value] of map) copy.set(key, value);
  return copy;
}

type Guard<T> = (value: unknown) => value is T;

const isNumber = (value: unknown): value is number => Number.isFinite(value);
const isString = (value: unknown): value is string => typeof value === "string";
const isValue = (value: unknown): value is StoredValue => isObject(value) && isString(value.text);
const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

function parseObject(text: string): Record<string, unknown> {
  try {
    const raw: unknown = JSON.parse(text);
    if (isObject(raw)) return raw;
  } catch {
    // JSON.parse quotes its input, which must stay out of the log.
  }
  throw new Error("it is not a JSON object");
}

function field<T>(value: unknown, name: string, is: Guard<T>): T {
  if (is(value)) return value;
  throw new Error(`its field "${name}" is wrong`);
}

function optional<T>(value: unknown, name: string, is: Guard<T>): T | undefined {
  return value === undefined ? undefined : field(value, name, is);
}

function mapOf<T>(value: unknown, name: string, is: Guard<T>): Map<string, T> {
  const map = new Map<string, T>();
  for (const [key, item] of Object.entries(field(value, name, isObject))) map.set(key, field(item, name, is));
  return map;
}
