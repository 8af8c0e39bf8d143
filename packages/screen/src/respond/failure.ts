import { StoreUnavailableError } from "screenapp/session";
import type { Exchange } from "../exchange.ts";
import { framePage } from "../frame/page.ts";
import { plainPage } from "../frame/plain-page.ts";
import { Refusal } from "./refusal.ts";
import { forgetHeaders, type Reply } from "./respond.ts";

/** The reply to a request that ended in an error. `mayAskApp` is false once the app's own attempt has failed too. */
export async function explain(exchange: Exchange, error: unknown, mayAskApp: boolean): Promise<Reply> {
  const { context, site, locale } = exchange;
  exchange.startPage();
  exchange.flash.length = 0;
  forgetHeaders(context);

  if (error instanceof Refusal) {
    context.status(error.status);
    return plainPage(exchange, locale.say(error.key, error.values), { goOn: error.goOn });
  }
  if (isHttpException(error)) return error.getResponse();

  exchange.thrown ??= error;
  console.error(`screenapp: ${site.name}${exchange.ran ? `.${exchange.ran}` : ""} failed:`, error);
  const isOutage = error instanceof StoreUnavailableError;
  context.status(isOutage ? 503 : 500);

  if (mayAskApp && exchange.hasApp) {
    const reply = await exchange.app.onError(error);
    if (reply instanceof Response) return reply;
    if (reply !== undefined)
      return framePage(exchange, exchange.journey.history.at(-1) ?? { name: "main", title: "" }, reply);
  }
  const details = site.debug ? await (await import("../frame/debug.ts")).describeError(error) : undefined;
  return plainPage(exchange, locale.say(isOutage ? "unavailable" : "serverError"), { details });
}

/** Hono's HTTPException, known by its shape as Hono knows it. */
function isHttpException(error: unknown): error is { getResponse(): Response } {
  return error instanceof Error && "getResponse" in error && typeof error.getResponse === "function";
}
