import { andThen } from "@screenapp/html/internal";
import type { Context } from "hono";
import { Exchange, type Instantiate } from "../request/exchange.ts";
import type { Reply } from "../request/reply.ts";
import type { Site } from "../request/site.ts";
import { Trace } from "../request/trace.ts";
import { Browser } from "../wire/browser.ts";
import { Parking } from "../wire/parking.ts";
import { readRequest } from "../wire/read.ts";
import { joinBatch } from "./batch.ts";
import { dispatch } from "./dispatch.ts";
import { explain, explainPlainly } from "./failure.ts";
import { forPageScript, leaveSite } from "./other-sites.ts";
import { report } from "./report.ts";
import { saveAndSend, send } from "./respond.ts";
import { closeIfUnread } from "./unread-body.ts";

/** One request, from its first byte to its response. */
export async function handle(site: Site, instantiate: Instantiate, context: Context): Promise<Response> {
  const stylesheet = site.look.stylesheet.serve(context);
  if (stylesheet) return stylesheet;

  const trace = new Trace(site.debug || site.reporter.hasListener);
  await joinBatch(context);
  const mount = site.mountOf(context);
  const parking = new Parking(site.store, site.retries, site.limits);
  const keys = { seals: mount.seals, parking, browser: new Browser(context) };
  const arrival = await readRequest(context, site.reading, keys, mount.urls);
  const { intent } = arrival;
  trace.target = (intent.kind === "logIn" ? "login" : intent.to?.name) ?? "main";
  trace.mark("read");

  const exchange = new Exchange(site, instantiate, { context, mount, arrival, keys, trace });
  let reply: Reply;
  try {
    const replying = leaveSite(exchange) ?? dispatch(exchange);
    reply = replying instanceof Promise ? await replying : replying;
  } catch (error) {
    reply = await explain(exchange, error);
  }

  let response: Response;
  try {
    response = await andThen(saveAndSend(exchange, reply), (sent) => forPageScript(exchange, sent));
  } catch (error) {
    // What the reply relies on could not be stored, so it must not go out.
    response = send(exchange, await explainPlainly(exchange, error));
  }
  report(exchange, response);
  return arrival.fault ? closeIfUnread(context, response) : response;
}
