import { type Context, Hono, type Next } from "hono";
import type { Instantiate } from "../request/exchange.ts";
import { BELOW } from "../request/mount.ts";
import type { Site } from "../request/site.ts";
import { handle } from "./handle.ts";

/** The Hono app that serves a site. */
export function routesOf(site: Site, instantiate: Instantiate): Hono {
  const routes = new Hono().all("/", (context) => handle(site, instantiate, context));
  const { segments } = site;
  if (!segments) return routes;

  const below = async (context: Context, next: Next): Promise<Response | undefined> => {
    if (segments.namesTarget(context.req.param(BELOW) ?? "")) return handle(site, instantiate, context);
    // A path that is no screen's may be that of another app, or of a file, mounted below this one.
    const { routeIndex } = context.req;
    await next();
    const { status, headers } = context.res;
    if (status !== 404 || !headers.get("content-type")?.startsWith("text/plain")) return undefined;
    context.req.routeIndex = routeIndex;
    context.res = undefined;
    // Hono takes even that for an answer, and would then refuse to set a header.
    context.finalized = false;
    context.status(200);
    context.res = await handle(site, instantiate, context);
    return undefined;
  };
  return routes.all(`/:${BELOW}{.*}`, below);
}
