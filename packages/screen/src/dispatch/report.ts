import type { Question } from "@screenapp/questions";
import type { Context } from "hono";
import type { Intent } from "../journey/intent.ts";
import type { Targets } from "../journey/targets.ts";
import type { Drawing } from "../page/drawing.ts";
import { INSPECT, type InspectedField, type Inspection } from "./inspection.ts";
import type { Site } from "./site.ts";
import type { Trace } from "./trace.ts";

/** Tells the app's listener, and a tool that is watching, what a request did. */
export function report(
  site: Site,
  { context, intent, trace }: { context: Context; intent: Intent; trace: Trace },
  drawing: () => Drawing,
  { status }: Response,
): void {
  const { reporter, appClass, targets } = site;
  context.env?.[INSPECT]?.(inspect(appClass, targets, trace, drawing()));
  if (!reporter.isHeard) return;

  const { shown, target, thrown } = trace;
  // A visitor can name any target, and their words have no place in an event.
  const screen = shown?.screen ?? (targets.byName.has(target) && intent.kind !== "watch" ? target : "");
  const place = { screen, step: shown?.step };
  // A screen that was drawn may yet be too large to send, or rely on a write that failed.
  if (shown && thrown === undefined && status !== 413) {
    const refused = screen === "login" ? [] : [...drawing().errors.keys()];
    reporter.emit({ type: "shown", ...place, hasErrors: drawing().errors.size > 0 });
    for (const field of refused) reporter.emit({ type: "fieldRefused", ...place, field });
  }
  const ms = performance.now() - trace.times.started;
  reporter.emit({ type: "request", ...place, method: context.req.method, status, ms });
}

function inspect(appClass: object, targets: Targets, trace: Trace, { asked, shown }: Drawing): Inspection {
  const { target, ran, thrown } = trace;
  const fields = [...asked.values()].map(({ question }) => inspectField(question));
  return {
    app: targets.app,
    appClass,
    targets: [...targets.byName.values()],
    target,
    ran,
    step: shown?.step.name,
    fields,
    thrown,
  };
}

function inspectField(question: Question): InspectedField {
  const { kind, label, options } = question.field;
  const { optional = false } = options;
  const asTyped = (limit: number | string | undefined) =>
    kind.name === "money" && limit !== undefined ? kind.format(limit, question)[0] : limit;
  const [min, max] = [asTyped(options.min), asTyped(options.max)];
  const example = options.example === undefined ? undefined : kind.format(options.example, question);
  return { name: question.name, kind: kind.name, label, optional, min, max, example };
}
