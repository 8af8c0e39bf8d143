const LENGTH = 32;

/** The ticket in a draft's URL, from 24 or more unguessable bytes. Mail programs cut `-` and `_` off a link's end. */
export function ticketFrom(bytes: Buffer): string {
  return bytes.toString("base64url").slice(0, LENGTH).replace(/[-_]/g, "x");
}

/**
 * The tickets that a link may have had before a mail program or a paste added to it, as with a full stop, or
 * wrapped it. Those of earlier releases could end in `-` or `_`, and so have lost a character or two.
 */
export function ticketsMeantBy(sent: string): string[] {
  const [start = ""] = /^[\w-]*/.exec(sent.replace(/\s/g, "")) ?? [];
  if (start.length >= LENGTH) return [start.slice(0, LENGTH)];
  if (start.length < LENGTH - 2) return [];
  return ["-", "_"].flatMap((lost) => ticketsMeantBy(start + lost));
}
