import type { Context } from "hono";
import { type Pair, WIRE } from "./names.ts";
import { isAppName } from "./page-names.ts";
import type { Keys } from "./query.ts";
import type { Received } from "./received.ts";
import { lengthOf, toCompact } from "./urlencoded.ts";

const LONGEST_SEALED = 1000;
const RESUMES = new RegExp(`[?&]${WIRE.resume}=`);

/** Whether a request is a POST to a draft's URL, as from a payment page. Any site may send one. */
export function isWayBack({ req }: Context): boolean {
  return req.method === "POST" && RESUMES.test(req.url);
}

/** The query of a GET that stands in for such a POST, and that the browser will send its cookies with. */
export function wayBack({ wire, params }: Received, { seals, parking }: Keys): string {
  const pairs: Pair[] = [[WIRE.resume, wire.first(WIRE.resume) ?? ""]];
  for (const [name, values] of params)
    if (isAppName(name)) for (const value of values) pairs.push([name, value]);
  const text = lengthOf(pairs) < LONGEST_SEALED && toCompact(pairs);
  return text && Buffer.byteLength(text) < LONGEST_SEALED && seals.canConceal()
    ? `?${WIRE.journey}=${seals.seal("url", text)}`
    : `?${WIRE.parked}=${parking.park(pairs)}`;
}
