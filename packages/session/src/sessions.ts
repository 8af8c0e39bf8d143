import type { Context, MiddlewareHandler, Next } from "hono";
import { type Attachment, RequestAttachment } from "./attachment.ts";
import { type Directory, directory } from "./directory.ts";
import { handle, type SessionLoader } from "./middleware.ts";
import { type SessionOptions, settle } from "./settings.ts";

/**
 * Hono middleware that sets `c.var.session`, and the way to the same sessions outside a request.
 *
 * @example
 * const visitors: Sessions = sessions({ store });
 * app.use(visitors);
 * await visitors.endUser("ada");
 */
export type Sessions<Data extends object = Record<string, unknown>> = MiddlewareHandler<{
  Variables: { session: SessionLoader<Data> };
}> &
  Directory<Data> & {
    /** The session of one request, without the middleware. */
    attach(c: Context): Attachment<Data>;
  };

/**
 * Sessions for any Hono app. Overlapping requests do not lose each other's writes.
 *
 * @example
 * const app = new Hono().use(sessions<{ visits: number }>({ store: "redis://localhost" }));
 * app.get("/", async (c) => {
 *   const session = await c.var.session();
 *   session.update("visits", (n = 0) => n + 1);
 *   return c.text(`Visit ${session.get("visits")}`);
 * });
 */
export function sessions<Data extends object = Record<string, unknown>>(
  options: SessionOptions<Data> = {},
): Sessions<Data> {
  const settings = settle(options);
  const middleware = (c: Context, next: Next): Promise<void> => handle(c, next, settings);
  const attach = (c: Context): Attachment => new RequestAttachment(c, settings);
  // Stored values have no type at run time: Data is the app's own word for them.
  return Object.assign(middleware, directory(settings), { attach }) as unknown as Sessions<Data>;
}
