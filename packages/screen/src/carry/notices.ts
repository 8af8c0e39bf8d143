import type { Exchange } from "../exchange.ts";
import type { LoginPage } from "../guard/login.ts";
import { WIRE } from "../read/wire.ts";
import { Locker, newTicket } from "./locker.ts";
import { DAY_MS } from "./sealer.ts";

interface Notice {
  flash: string[];
  errors: [name: string, message: string][];
  login?: LoginPage | undefined;
}

/**
 * Flash messages and field errors follow a redirect through the store, with a ticket in the URL:
 * they need no cookie, reach only the tab that they are meant for, and cannot be made up.
 */
export async function sendNotice(exchange: Exchange, location: string): Promise<string> {
  const { flash, errorsToSend } = exchange;
  const login = exchange.isPost ? exchange.loginPage : undefined;
  if (flash.length === 0 && errorsToSend.length === 0 && !login) return location;

  const ticket = newTicket();
  const notice: Notice = { flash: flash.splice(0), errors: errorsToSend.splice(0), login };
  await new Locker(exchange.site.store, "notice", ticket).write(JSON.stringify(notice), Date.now() + DAY_MS);
  return location.replace(/#|$/, (hash) => `&${WIRE.notice}=${ticket}${hash}`);
}

/** A flash shows once. Errors stay for as long as the page does, so a reload shows them again. */
export async function receiveNotice(exchange: Exchange, ticket: string): Promise<void> {
  const locker = new Locker(exchange.site.store, "notice", ticket);
  const record = await locker.read();
  if (record?.text === undefined) return;

  const { flash, errors, login }: Notice = JSON.parse(record.text);
  const { context, wire } = exchange;
  exchange.flash.push(...flash);
  exchange.errors = new Map(errors);
  // Anyone can get a notice that holds an action, so a link to it from elsewhere must not queue that action.
  if (login && !exchange.isPost && context.req.header("sec-fetch-site") === "same-origin") {
    exchange.loginPage = login;
    wire.set(WIRE.next, [login.next]);
    if (login.user !== undefined) wire.set(WIRE.user, [login.user]);
  }

  if (flash.length === 0 || context.req.method === "HEAD") return;
  if (errors.length === 0 && !login) await locker.delete();
  else await locker.write(JSON.stringify({ flash: [], errors, login }), Date.now() + DAY_MS, record.version);
}
