import querystring from "node:querystring";
import { decodeExpiry, encodeExpiry, type RecordStat } from "./record.ts";
import type { StoreEntry } from "./store.ts";

/** Keeps this package's keys apart from an app's own, on a server that both use. */
export const NAMESPACE = "screenapp:";

/** A record as one string, for back ends that hold nothing else: `1 <version> <expiry>\n<value>`. */
export function wrap({ version, expiresAt, value }: StoreEntry & RecordStat): string {
  return `1 ${encodeURIComponent(version)} ${encodeExpiry(expiresAt)}\n${value}`;
}

/** Anything that `wrap` did not make counts as absent. */
export function unwrap(text: unknown): (StoreEntry & RecordStat) | undefined {
  const header = typeof text === "string" && /^1 (\S+) (\d+)\n/.exec(text);
  if (!header) return undefined;
  return {
    version: querystring.unescape(header[1] as string),
    expiresAt: decodeExpiry(header[2]),
    value: header.input.slice(header[0].length),
  };
}
