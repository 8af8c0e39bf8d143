import { StoreUnavailableError } from "screenapp/session";
import { Refusal } from "../journey/refusal.ts";
import type { Exchange } from "../request/exchange.ts";
import { type PlainPage, plainPage, unframedPage } from "../request/plain-page.ts";
import { flashRefusedFiles } from "../request/refused-files.ts";
import { forgetHeaders, isHttpException, type Reply } from "../request/reply.ts";
import { framePage } from "../request/screens.ts";
import { retryUrl } from "../wire/retry.ts";

/** Refusals that say nothing against the journey, so that it can go on. */
const PASSING = new Set([400, 408, 409, 413]);

/** Lets the app's `onError` try first. */
export function explain(exchange: Exchange, error: unknown): Promise<Reply> {
  return errorPage(exchange, error, true).catch((next) => explainPlainly(exchange, next));
}

export function explainPlainly(exchange: Exchange, error: unknown): Promise<Reply> {
  return errorPage(exchange, error, false);
}

async function errorPage(exchange: Exchange, error: unknown, mayAskApp: boolean): Promise<Reply> {
  const { context, journey, gate, notices, trace } = exchange;
  const { debug, reporter } = exchange.site;
  const { app } = exchange.site.targets;
  const draw = mayAskApp ? plainPage : unframedPage;
  exchange.beginPage();
  notices.flash.length = 0;
  forgetHeaders(context);

  const returned = exchange.actionResult;
  if (error instanceof Refusal && !returned) {
    exchange.keys.parking.discard();
    context.status(error.status);
    return draw(exchange, {
      ...offersAfter(exchange, error),
      title: "problem",
      message: error.key,
      values: error.values,
    });
  }
  if (isHttpException(error) && !returned) return error.getResponse();

  trace.thrown ??= error;
  reporter.error(`${app}${trace.ran ? `.${trace.ran}` : ""}`, error);
  const isOutage = error instanceof StoreUnavailableError;
  context.status(isOutage ? 503 : 500);

  const reply = mayAskApp && gate.isOpen ? await gate.hooks.onError(error) : undefined;
  // An app's own page would say to try again.
  if (reply instanceof Response && !returned) return reply;
  if (reply !== undefined && !(reply instanceof Response) && !returned) {
    flashRefusedFiles(exchange);
    await exchange.rendering.pending;
    return framePage(exchange, journey.history.at(-1) ?? { name: "main", title: "" }, reply);
  }

  const details = debug ? await (await import("../request/debug.ts")).describeError(error) : undefined;
  if (returned) {
    const link = returned.location !== undefined && ({ href: returned.location, title: "continue" } as const);
    return draw(exchange, { title: "actionRanTitle", message: "actionRan", link, details });
  }
  const ways = isOutage && context.req.method !== "POST" ? retry(exchange) : goBack(exchange);
  return draw(exchange, {
    ...ways,
    title: "problem",
    message: isOutage ? "unavailable" : "serverError",
    details,
  });
}

function offersAfter(exchange: Exchange, { goOn, status }: Refusal): Pick<PlainPage, "button" | "link"> {
  if (goOn) return { button: { to: goOn, title: "continue" }, link: false };
  return PASSING.has(status) ? goBack(exchange) : {};
}

/** Offers the last screen, with the answers that arrived. To start again after an action's button could be to pay twice. */
function goBack(exchange: Exchange): Pick<PlainPage, "button" | "link"> {
  const { journey } = exchange;
  journey.restore();
  const to = journey.incomingHistory.at(-1);
  return to ? { button: { to, title: "continue" }, link: journey.reads && false } : {};
}

function retry(exchange: Exchange): Pick<PlainPage, "link"> {
  return { link: { href: retryUrl(exchange.context), title: "continue" } };
}
