import type { Duration, ForeignSession } from "screenapp/session";
import { parseDumper } from "./dumper.ts";
import { fromBytes } from "./perl-strings.ts";

interface Mapping {
  /** For a session that Perl would keep for ever. */
  idle?: Duration;
  /** The key whose value names the session's user. */
  userKey?: string;
  /** The `realm` of the apps in which that user is logged in. */
  realm?: string;
}

// How a ScreenApp keeps a login's realm and a saved param in a session.
const RESERVED = "screen_";
const REALM_KEY = `${RESERVED}realm`;
const paramKey = (name: string): string => `${RESERVED}param:${name}`;

/** A stored CGI::Session as a session to import. `id` is what Perl keeps it under. */
export function readCgiSession(id: string, bytes: Buffer, mapping: Mapping = {}): ForeignSession {
  const data = thaw(bytes);
  if (!isHash(data) || data._SESSION_ID === undefined) throw new Error("it has no _SESSION_ID");
  if (String(data._SESSION_ID) !== id) throw new Error("its _SESSION_ID is not the id that it is kept under");
  if (id.length < 16) throw new Error("its id is short enough to guess, and Perl's cookie is not signed");

  const keyIdle = [...keyExpiries(data, "_SESSION_EXPIRE_LIST"), ...keyExpiries(data, "_SESSION_PTIME")];
  const lastUsedAt = time(data._SESSION_ATIME, "_SESSION_ATIME");
  // With save_param, a visitor chose the keys, so none may pass for the framework's.
  const values = Object.fromEntries(
    Object.entries(data).filter(([key]) => !key.startsWith("_SESSION_") && !key.startsWith(RESERVED)),
  );
  const user = mapping.userKey === undefined ? undefined : values[mapping.userKey];
  // A login that Perl ends by a key's expiry must not outlive that key here.
  const isUserTimed = keyIdle.some(([key, idle]) => key === mapping.userKey && idle > 0);
  const hasUser = !isUserTimed && (typeof user === "number" || (typeof user === "string" && user !== ""));
  return {
    id,
    values: { ...values, ...savedParams(values), [REALM_KEY]: hasUser ? mapping.realm : undefined },
    lastUsedAt,
    createdAt: time(data._SESSION_CTIME, "_SESSION_CTIME"),
    idle: span(data._SESSION_ETIME, "_SESSION_ETIME") || (mapping.idle ?? 0),
    keyIdle: Object.fromEntries(
      keyIdle.flatMap(([key, idle]) => [
        [key, idle],
        [paramKey(key), idle],
      ]),
    ),
    address: String(data._SESSION_REMOTE_ADDR ?? "").replace(/^::ffff:(?=\d+\.)/i, "") || undefined,
    user: hasUser ? String(user) : undefined,
  };
}

/** CGI::Session and Data::Session each have a name for the hash of their keys' expiries. */
function keyExpiries(data: Record<string, unknown>, name: string): [key: string, idle: number][] {
  const expiries = data[name] ?? {};
  if (!isHash(expiries)) throw new Error(`its ${name} is not a hash`);
  return Object.entries(expiries).map(([key, idle]) => [key, span(idle, name)]);
}

/** Perl keeps a saved param as any other value, and `load_param` loads any. So each that could be one is. */
function savedParams(values: Record<string, unknown>): Record<string, unknown> {
  const saved: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(values)) {
    const list = Array.isArray(value) ? value : [value];
    if (list.length > 0 && list.every((one) => typeof one === "string" || typeof one === "number"))
      saved[paramKey(name)] = [[name, list.map(String)]];
  }
  return saved;
}

function thaw(stored: Buffer): unknown {
  const bytes = stored.subarray(stored.toString("hex", 0, 3) === "efbbbf" ? 3 : 0);
  const start = bytes.toString("latin1", 0, 64).trimStart();
  if (start === "") throw new Error("it is empty");
  if (start.startsWith("$")) return parseDumper(bytes);
  if (!start.startsWith("{"))
    throw new Error("it is not in Data::Dumper's syntax, JSON, Storable, FreezeThaw or YAML");
  try {
    return JSON.parse(fromBytes(bytes.toString("latin1")));
  } catch {
    throw new Error("it starts like JSON, but is not");
  }
}

function isHash(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function seconds(value: unknown, name: string): number {
  if (typeof value !== "object" && /^[+-]?\d+(\.\d+)?$/.test(String(value))) return Number(value);
  throw new Error(`its ${name} is not a number of seconds`);
}

function time(value: unknown, name: string): Date {
  return new Date(seconds(value, name) * 1000);
}

/** Perl ends a session at once with a negative span, for which the shortest one stands here. */
function span(value: unknown, name: string): number {
  const given = seconds(value || 0, name);
  return given < 0 ? 0.001 : given;
}
