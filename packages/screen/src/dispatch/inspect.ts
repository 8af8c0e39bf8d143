import { isList, type Question } from "@screenapp/questions";
import type { Context } from "hono";
import type { RenderContext } from "../page/render-context.ts";
import type { InspectedField, Inspection } from "./inspection.ts";
import { cutPath } from "./mount.ts";
import type { Site } from "./site.ts";
import type { Trace } from "./trace.ts";

/** What a request did, for a tool that is watching. */
export function inspect(
  { appClass, targets, paths }: Site,
  context: Context,
  { target, ran, thrown }: Trace,
  { asked, shown }: RenderContext,
): Inspection {
  const step = shown?.step;
  return {
    app: targets.app,
    appClass,
    targets: [...targets.byName.values()].map((one) =>
      paths ? { ...one, segment: paths.of("", one.name).slice(1) || "main" } : one,
    ),
    mount: cutPath(context, paths !== undefined).path || "/",
    target,
    ran,
    step: step?.name,
    tasksLeft:
      step?.kind === "tasks"
        ? step.tasks.filter(({ result }) => !result).map(({ title = "" }) => title)
        : undefined,
    fields: [...asked.values()].map(({ question }) => inspectField(question)),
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
  const screen = isList(question) ? question.field.options.screen : undefined;
  return { name: question.name, kind: kind.name, label, optional, min, max, example, screen };
}
