import type { Context } from "hono";
import { Browser } from "../wire/browser.ts";
import { Parking } from "../wire/parking.ts";
import { readRequest } from "../wire/read.ts";
import { assemble, type Instantiate } from "./assemble.ts";
import { joinBatch } from "./batch.ts";
import type { Reply } from "./respond.ts";
import type { Site } from "./site.ts";
import { Trace } from "./trace.ts";

/** One request, from its first byte to its response. */
export async function handle(site: Site, instantiate: Instantiate, context: Context): Promise<Response> {
  const stylesheet = site.look.stylesheet.serve(context);
  if (stylesheet) return stylesheet;

  const trace = new Trace(site.debug || site.reporter.hasListener);
  const mount = site.mountOf(context);
  const parking = new Parking(site.store, site.retries, site.limits.parkedBytes);
  const keys = { seals: mount.seals, parking, browser: new Browser(context) };
  const arrival = await readRequest(context, site.reading, keys, mount.addressed);
  trace.mark("read");
  await joinBatch(context);

  const { dispatcher, failures, responder, report } = assemble(site, mount, instantiate, {
    context,
    arrival,
    keys,
    trace,
  });
  let reply: Reply;
  try {
    reply = await dispatcher.dispatch();
  } catch (error) {
    reply = await failures.explain(error);
  }

  let response: Response;
  try {
    response = await responder.saveAndSend(reply);
  } catch (error) {
    // What the reply relies on could not be stored, so it must not go out.
    response = responder.send(await failures.explainPlainly(error));
  }
  report(response);
  return response;
}
