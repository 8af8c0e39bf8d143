import { StoreUnavailableError } from "@screenapp/stores";
import type { Context, Next } from "hono";
import { RequestAttachment } from "./attachment.ts";
import type { Session } from "./session.ts";
import type { Settings } from "./settings.ts";

/**
 * `c.var.session`: loads the visitor's session on the first call.
 *
 * @example
 * const app = new Hono<{ Variables: { session: SessionLoader<{ name: string }> } }>();
 */
export interface SessionLoader<Data extends object = Record<string, unknown>> {
  // A literal parameter makes TypeScript try this signature before the untyped one below.
  (_?: null): Promise<Session<Data>>;
  /** Whether this request has asked for the session. */
  readonly isLoaded: boolean;
}

declare module "hono" {
  interface ContextVariableMap {
    session: {
      <Data extends object = Record<string, unknown>>(): Promise<Session<Data>>;
      readonly isLoaded: boolean;
    };
  }
}

export async function handle(c: Context, next: Next, settings: Settings): Promise<void> {
  const attachment = new RequestAttachment(c, settings);
  const load = (): Promise<Session> => {
    load.isLoaded = true;
    return attachment.session();
  };
  load.isLoaded = false;
  c.set("session", load as Context["var"]["session"]);

  try {
    await next();
    // Hono has already turned the handler's error into a response; an onError that chose a status keeps it.
    if (c.error instanceof StoreUnavailableError && c.res.status === 500) unavailable(c);
    if (attachment.isLoaded) await attachment.commitOr(() => discardResponse(c));
  } catch (error) {
    if (!(error instanceof StoreUnavailableError)) throw error;
    settings.rules.warn(`A request was answered with a 503. ${error.message}`);
    c.error = error;
    c.res = unavailableResponse();
  } finally {
    attachment.answered();
  }
}

function unavailable(c: Context): void {
  discardResponse(c);
  c.res = unavailableResponse();
}

function unavailableResponse(): Response {
  return new Response("The service is unavailable. Please try again in a moment.\n", {
    status: 503,
    headers: { "Content-Type": "text/plain; charset=UTF-8", "Cache-Control": "no-store", "Retry-After": "5" },
  });
}

/** Hono copies a response's headers to its replacement, which must not redirect or be cached. */
function discardResponse(c: Context): void {
  const { body, headers } = c.res;
  body?.cancel().catch(() => {});
  c.res = undefined;
  c.res = new Response(null, {
    headers: [...headers].filter(([name]) => name.startsWith("access-control-")),
  });
}
