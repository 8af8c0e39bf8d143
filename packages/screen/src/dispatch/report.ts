import type { Question } from "@screenapp/questions";
import type { Targets } from "../journey/targets.ts";
import type { Drawing } from "../page/drawing.ts";
import type { InspectedField, Inspection } from "./inspection.ts";
import type { Trace } from "./trace.ts";

export function inspect(appClass: object, targets: Targets, trace: Trace, { asked }: Drawing): Inspection {
  const { target, ran, thrown } = trace;
  const fields = [...asked.values()].map(({ question }) => inspectField(question));
  return { app: targets.app, appClass, targets: [...targets.byName.values()], target, ran, fields, thrown };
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
