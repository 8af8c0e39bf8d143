import { randomBytes } from "node:crypto";
import { readToken } from "../journey/token.ts";
import type { Exchange } from "../request/exchange.ts";
import { digest } from "../wire/digest.ts";
import { EncryptedRecord } from "../wire/encrypted-record.ts";
import { ticketFrom } from "./ticket.ts";

/** How many ways back each request has saved. */
const counts = new WeakMap<Exchange, number>();

/**
 * The ticket of a way back, which is a draft that another site sends the visitor to. It has a link of its own:
 * it neither replaces the visitor's saves nor counts as a newer one.
 *
 * In an action, each try with one `actionKey` gets the same tickets, because a payment provider refuses an
 * idempotency key that comes with another return URL. That key is stored and sent to others, so it does not
 * give the ticket away: the journey's random token goes into it too.
 */
export function wayBackTicket(exchange: Exchange): string {
  const { actionKey, site } = exchange;
  const { marks } = exchange.journey;
  const count = counts.get(exchange) ?? 0;
  counts.set(exchange, count + 1);
  const ticket = ticketFrom(
    actionKey === undefined
      ? randomBytes(24)
      : digest("way back", JSON.stringify([readToken(marks.token ?? "").journey, actionKey, count])),
  );
  marks.drafts = [...(marks.drafts ?? []), new EncryptedRecord(site.store, "draft", ticket).id];
  return ticket;
}
