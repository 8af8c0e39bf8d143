import type { Exchange } from "../request/exchange.ts";
import { inspect } from "./inspect.ts";
import { INSPECT } from "./inspection.ts";

/** Tells the app's listener, and a tool that is watching, what a request did. */
export function report(exchange: Exchange, { status }: Response): void {
  const { site, context, trace } = exchange;
  const { intent } = exchange.arrival;
  const { reporter, targets } = site;
  context.env?.[INSPECT]?.(inspect(exchange));
  if (!reporter.hasListener) return;

  const { shown, target, thrown } = trace;
  // A visitor can name any target, and their words have no place in an event.
  const screen = shown?.screen ?? (targets.byName.has(target) && intent.kind !== "watch" ? target : "");
  const place = { screen, step: shown?.step };
  // A screen that was drawn may yet be too large to send, or rely on a write that failed.
  if (shown && thrown === undefined && status !== 413) {
    const refused = screen === "login" ? [] : [...exchange.rendering.errors.keys()];
    reporter.emit({ type: "shown", ...place, hasErrors: exchange.rendering.errors.size > 0 });
    for (const field of refused) reporter.emit({ type: "fieldRefused", ...place, field });
  }
  const ms = performance.now() - trace.times.started;
  reporter.emit({ type: "request", ...place, method: context.req.method, status, ms });
}
