import type { StoreEntry } from "@screenapp/stores";
import { type Change, replay } from "./changes.ts";
import { type ExpiryRules, stampExpiry } from "./expiry.ts";
import type { SessionRecord } from "./record.ts";

/** A session as it was last read or written. */
export interface Saved {
  handle: string;
  /** Both unknown for a session that was found by its handle. */
  id?: string;
  token?: string;
  record: SessionRecord;
  /** The store's entry, while its version is known. */
  entry?: StoreEntry;
  /** Another request has given the session a new id, so this token must not be sent again. */
  isSuperseded?: boolean;
}

/** Why a token leads to no session. "moved" is an id that was replaced moments ago. */
export type Absence = { reason: "unknown" | "expired" } | { reason: "moved"; handle: string };

/** Where sessions live: in a store on the server, or in the token itself. `touch` counts a write as a use. */
export interface Keeper {
  open(token: string): Promise<Saved | Absence>;
  create(id: string, blank: SessionRecord, changes: readonly Change[]): Promise<Saved>;
  /** Undefined if the session has ended meanwhile. */
  change(saved: Saved, changes: readonly Change[], touch: boolean): Promise<Saved | undefined>;
  /** Saves the session under a new id. Undefined if it has ended meanwhile. */
  move(saved: Saved, changes: readonly Change[], touch: boolean): Promise<Saved | undefined>;
  /** The live session that has taken the place of the one under a replaced id. */
  successorOf(handle: string): Promise<SessionRecord | undefined>;
  end(handle: string): Promise<unknown>;
}

/** The record to write: `record` with the changes replayed and its times brought up to date. */
export function advance(
  record: SessionRecord,
  changes: readonly Change[],
  touch: boolean,
  rules: ExpiryRules,
): SessionRecord {
  const next = replay(record, changes);
  if (touch) next.used = Math.max(next.used, Date.now());
  // A script may not have the app's settings, so its writes leave the expiry alone.
  if (touch || next.idle !== record.idle) stampExpiry(next, rules);
  return next;
}
