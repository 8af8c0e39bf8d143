import type { Exchange } from "../exchange.ts";
import { WIRE } from "../read/wire.ts";
import { Locker, newTicket } from "./locker.ts";
import { DAY_MS } from "./sealer.ts";

interface Notice {
  flash: string[];
  errors: [name: string, message: string][];
}

/**
 * Flash messages and field errors follow a redirect through the store, with a ticket in the URL:
 * they need no cookie, reach only the tab that they are meant for, and cannot be made up.
 */
export async function sendNotice(exchange: Exchange, location: string): Promise<string> {
  const { flash, errorsToSend } = exchange;
  if (flash.length === 0 && errorsToSend.length === 0) return location;

  const ticket = newTicket();
  const notice: Notice = { flash: flash.splice(0), errors: errorsToSend.splice(0) };
  await new Locker(exchange.site.store, "notice", ticket).write(JSON.stringify(notice), Date.now() + DAY_MS);
  return location.replace(/#|$/, (hash) => `&${WIRE.notice}=${ticket}${hash}`);
}

/** A flash shows once. Errors stay for as long as the page does, so a reload shows them again. */
export async function receiveNotice(exchange: Exchange, ticket: string): Promise<void> {
  const locker = new Locker(exchange.site.store, "notice", ticket);
  const record = await locker.read();
  if (record?.text === undefined) return;

  const { flash, errors }: Notice = JSON.parse(record.text);
  exchange.flash.push(...flash);
  exchange.errors = new Map(errors);
  if (flash.length === 0 || exchange.context.req.method === "HEAD") return;
  if (errors.length === 0) await locker.delete();
  else await locker.write(JSON.stringify({ flash: [], errors }), Date.now() + DAY_MS, record.version);
}
