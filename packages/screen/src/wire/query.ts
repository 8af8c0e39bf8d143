import { type Browser, NO_BROWSER } from "./browser.ts";
import { type Multimap, WIRE } from "./names.ts";
import type { Notice } from "./notices.ts";
import type { Parking } from "./parking.ts";
import { fromPerlBookmark } from "./perl-bookmark.ts";
import { Received } from "./received.ts";
import type { Seals } from "./sealer.ts";

/** A link's own params, and those that it carries. */
const MOST_TICKETS = 2;
/** Some sites add their params to a draft's URL as if it had no query yet. */
const SECOND_QUERY = new RegExp(`^(${WIRE.resume}=[\\w-]+)\\?`);

/** What a URL holds, with all that is sealed in it or parked for it. */
export interface Query {
  received: Received;
  /** The params that are readable in it. */
  named: string[];
  /** The text of the link, where the path names the target. */
  title: string | undefined;
  notice: Notice | undefined;
  /** It held answers that open only in another browser. */
  isForeign: boolean;
}

export interface Keys {
  seals: Seals;
  parking: Parking;
  browser: Browser;
}

/** `sent` is empty, and has what is left of the request's limit. What is readable wins over what is not. */
export async function readQuery(
  text: string,
  sent: Received,
  { seals, parking, browser }: Keys,
): Promise<Query> {
  const { wire, params } = sent.addUrlencoded(fromPerlBookmark(text).replace(SECOND_QUERY, "$1&"));
  // A URL ends up in logs and can be sent to someone else, so it never logs in.
  for (const name of [WIRE.user, WIRE.password, WIRE.next]) wire.delete(name);
  // Another site may add to a draft's URL, and what it adds is never the framework's.
  if (wire.has(WIRE.resume)) for (const name of wire.keys()) if (name !== WIRE.resume) wire.delete(name);
  const [sealed = "", title] = wire.first(WIRE.journey)?.split("~") ?? [];
  const query: Query = {
    received: sent,
    named: [...params.keys()],
    title: title && Buffer.from(title, "base64url").toString(),
    notice: undefined,
    isForeign: false,
  };
  if (sealed === "" && !wire.has(WIRE.parked)) return query;

  const parts: (Received | undefined)[] = [];
  if (sealed !== "") {
    const opened = seals.open("url", sealed);
    parts.push(opened === undefined ? undefined : unlimited().addUrlencoded(opened));
  }
  for (const ticket of wire.all(WIRE.parked).slice(0, MOST_TICKETS)) {
    const pairs = await parking.fetch(ticket);
    parts.push(pairs && fromPairs(pairs));
  }

  const all = unlimited();
  for (const part of parts) {
    const madeFor = part?.wire.first(WIRE.madeFor) ?? NO_BROWSER;
    if (!part) sent.loss = "linkExpired";
    else if (madeFor === NO_BROWSER || madeFor === browser.id) all.overlay(part);
    else query.isForeign ||= part.params.size > 0 || part.wire.has(WIRE.sealed);
  }
  // Only what the framework has encrypted may put words on a page.
  const notice = all.wire.first(WIRE.sealedNotice);
  return {
    ...query,
    received: all.overlay(sent),
    notice: notice === undefined ? undefined : JSON.parse(notice),
  };
}

function unlimited(): Received {
  return new Received(Number.POSITIVE_INFINITY);
}

function fromPairs(pairs: Multimap): Received {
  const received = unlimited();
  for (const [name, values] of pairs) for (const value of values) received.add(name, value);
  return received;
}
