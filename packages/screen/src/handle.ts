import type { Context } from "hono";
import { unpackJourney } from "./carry/unpack.ts";
import { Exchange } from "./exchange.ts";
import { isSameOrigin } from "./guard/origin.ts";
import { INSPECT } from "./inspection.ts";
import { readRequest } from "./read/read-request.ts";
import { explain } from "./respond/failure.ts";
import { Refusal } from "./respond/refusal.ts";
import { inspect } from "./respond/report.ts";
import { pageResponse, type Reply, respond } from "./respond/respond.ts";
import { joinBatch } from "./run/batch.ts";
import { dispatch } from "./run/dispatch.ts";
import type { Site } from "./setup/site.ts";

/** One request, from its first byte to its response. */
export async function handle(site: Site, context: Context): Promise<Response> {
  const stylesheet = site.stylesheet.serve(context);
  if (stylesheet) return stylesheet;

  const exchange = new Exchange(site, context);
  let reply: Reply;
  try {
    screenRequest(exchange);
    unpackJourney(exchange, await readRequest(exchange));
    exchange.mark("read");
    await joinBatch(context);
    reply = await dispatch(exchange);
  } catch (error) {
    reply = await explain(exchange, error, true).catch((next) => explain(exchange, next, false));
  }

  let response: Response;
  try {
    response = await respond(exchange, reply);
  } catch (error) {
    // What the reply relies on could not be stored, so it must not go out.
    const page = await explain(exchange, error, false);
    response = typeof page === "string" ? pageResponse(context, exchange.session.fill(page)) : page;
  }
  context.env?.[INSPECT]?.(inspect(exchange));
  return response;
}

/** Refuses what can be refused before the body is read. */
function screenRequest({ context, site, isPost }: Exchange): void {
  if (isPost) {
    if (!isSameOrigin(context, site)) throw new Refusal(403, "crossSite");
  } else if (context.req.method !== "GET" && context.req.method !== "HEAD") {
    context.header("Allow", "GET, HEAD, POST");
    throw new Refusal(405, "methodNotAllowed");
  }
}
