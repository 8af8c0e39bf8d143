import { unpark } from "../carry/parking.ts";
import type { Exchange } from "../exchange.ts";
import { Refusal } from "../respond/refusal.ts";
import { readText } from "./body.ts";
import { Received } from "./received.ts";
import { WIRE } from "./wire.ts";

/**
 * Everything that the request sent. For each name the query wins over the body, because that is
 * where a button's own params are. Parked params count as part of the query.
 */
export async function readRequest(exchange: Exchange): Promise<Received> {
  const { context, site } = exchange;
  const received = new Received(site.limits.params);

  if (exchange.isPost) {
    const type = context.req.header("content-type") ?? "";
    if (/^multipart\/form-data\b/i.test(type)) {
      const { readMultipart } = await import("./multipart.ts");
      await readMultipart(exchange, type, received);
    } else {
      const text = await readText(context, site.limits.bodyBytes);
      if (text && !/^application\/x-www-form-urlencoded\b/i.test(type)) throw new Refusal(415, "notAForm");
      received.addUrlencoded(text);
    }
  }

  const query = /\?([^#]+)/.exec(context.req.url)?.[1];
  if (query === undefined) return received;
  let fromQuery = new Received(site.limits.params, received.count).addUrlencoded(query);
  // A URL ends up in logs and can be sent to someone else, so it never logs in.
  for (const name of [WIRE.user, WIRE.password, WIRE.next]) fromQuery.wire.delete(name);

  const key = fromQuery.wire.first(WIRE.parked);
  if (key !== undefined) {
    const parked = await unpark(exchange, key);
    if (parked === undefined) exchange.loss = "linkExpired";
    else fromQuery = new Received(Number.POSITIVE_INFINITY).addUrlencoded(parked).overlay(fromQuery);
  }
  return received.overlay(fromQuery);
}
