import { type Duration, toSeconds } from "@screenapp/stores";
import { readLive, stampExpiry } from "./expiry.ts";
import { handleOf } from "./ids.ts";
import { emptyRecord, encodeRecord, type SessionRecord } from "./record.ts";
import type { Settings } from "./settings.ts";
import { SESSION_PREFIX, type StoreKeeper } from "./store-keeper.ts";

/**
 * A session of another system, for `import`.
 *
 * @example
 * await appSessions.import({ id, createdAt, lastUsedAt, values: { cart } });
 */
export interface ForeignSession {
  id: string;
  createdAt: Date;
  lastUsedAt: Date;
  values: Record<string, unknown>;
  /** Its own idle time; 0 for none. By default, the app's. */
  idle?: Duration;
  keyIdle?: Record<string, Duration>;
  address?: string;
  user?: string;
}

/** "unchanged" is a session that was imported before, and has not been used in the other system since. */
export type ImportResult = "imported" | "unchanged" | "expired";

export async function importSession(
  foreign: ForeignSession,
  { store, editor, users }: StoreKeeper,
  settings: Settings,
): Promise<ImportResult> {
  const record = toRecord(foreign, settings);
  if (!readLive(encodeRecord(record), settings.rules)) return "expired";
  const handle = handleOf(foreign.id);
  const expiresAt = record.expires ?? Infinity;

  // The mark outlives a logout, so that importing again does not log the visitor back in.
  const mark = `imported:${handle}`;
  if (Number((await store.read(mark))?.value) >= record.used) return "unchanged";
  if (record.user !== undefined) record.indexed = await users.add(record.user, handle, record);

  let isNewer = false;
  await editor.edit(SESSION_PREFIX + handle, (text) => {
    const current = readLive(text, settings.rules);
    isNewer = !current || (!("movedTo" in current) && current.used < record.used);
    return isNewer ? { value: encodeRecord(record), expiresAt } : undefined;
  });
  await editor.edit(mark, () => ({ value: String(record.used), expiresAt }));
  return isNewer ? "imported" : "unchanged";
}

function toRecord(foreign: ForeignSession, { ids, codecs, rules }: Settings): SessionRecord {
  if (!ids.validate(foreign.id))
    throw new TypeError("The session's id is not of the kind that `id` is set to.");
  const record = emptyRecord(foreign.address);
  record.created = foreign.createdAt.getTime();
  record.used = foreign.lastUsedAt.getTime();
  if (Number.isNaN(record.created + record.used))
    throw new RangeError("The session's times are not valid dates.");
  record.user = foreign.user;
  record.idle = foreign.idle === undefined ? undefined : toSeconds(foreign.idle);
  for (const [key, value] of Object.entries(foreign.values)) {
    if (value !== undefined) record.values.set(key, codecs.encode(key, value));
  }
  for (const [key, idle] of Object.entries(foreign.keyIdle ?? {})) {
    if (toSeconds(idle) > 0) record.keyIdle.set(key, toSeconds(idle));
  }
  stampExpiry(record, rules);
  return record;
}
