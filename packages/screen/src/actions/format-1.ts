import type { Store } from "screenapp/session";
import { Refusal } from "../journey/refusal.ts";
import { EncryptedRecord } from "../wire/encrypted-record.ts";
import { SILENCE_MS } from "./heartbeat.ts";

type State = { running: number } | { outcome: { location: string } } | { unknown: true };

/** What format 1 made an action's key from, and the record's name with it. */
export type Identity = [
  token: string,
  path: string,
  action: string,
  user: string | null,
  values: unknown[],
  files: unknown[],
];

/** Whether a journey was begun by format 1, whose key must stay the same for the next try after a throw. */
export function isFormat1(journey: string): boolean {
  return /^[\da-z]{8,9}\.[\da-f-]{36}$/.test(journey);
}

export function format1Record(store: Store, identity: Identity): EncryptedRecord {
  return new EncryptedRecord(store, "action", JSON.stringify(identity));
}

/** The redirect of a run that format 1 recorded, as this user's or as a guest's. */
export async function format1Redirect(store: Store, identity: Identity): Promise<string | undefined> {
  const [token, path, action, user, ...params] = identity;
  for (const who of new Set([user, null])) {
    const record = await format1Record(store, [token, path, action, who, ...params]).read();
    if (!record) continue;
    const state: State = record.text === undefined ? { unknown: true } : JSON.parse(record.text);
    if ("outcome" in state) return state.outcome.location;
    const isAlive = "running" in state && Date.now() - state.running < SILENCE_MS;
    throw new Refusal(409, isAlive ? "stillRunning" : "outcomeUnknown");
  }
  return undefined;
}
