import type { Context } from "hono";
import type { Intent } from "../journey/intent.ts";
import type { RenderContext } from "../page/render-context.ts";
import { inspect } from "./inspect.ts";
import { INSPECT } from "./inspection.ts";
import type { Site } from "./site.ts";
import type { Trace } from "./trace.ts";

/** Tells the app's listener, and a tool that is watching, what a request did. */
export function report(
  site: Site,
  { context, intent, trace }: { context: Context; intent: Intent; trace: Trace },
  rendering: () => RenderContext,
  { status }: Response,
): void {
  const { reporter, targets } = site;
  context.env?.[INSPECT]?.(inspect(site, context, trace, rendering()));
  if (!reporter.hasListener) return;

  const { shown, target, thrown } = trace;
  // A visitor can name any target, and their words have no place in an event.
  const screen = shown?.screen ?? (targets.byName.has(target) && intent.kind !== "watch" ? target : "");
  const place = { screen, step: shown?.step };
  // A screen that was drawn may yet be too large to send, or rely on a write that failed.
  if (shown && thrown === undefined && status !== 413) {
    const refused = screen === "login" ? [] : [...rendering().errors.keys()];
    reporter.emit({ type: "shown", ...place, hasErrors: rendering().errors.size > 0 });
    for (const field of refused) reporter.emit({ type: "fieldRefused", ...place, field });
  }
  const ms = performance.now() - trace.times.started;
  reporter.emit({ type: "request", ...place, method: context.req.method, status, ms });
}
