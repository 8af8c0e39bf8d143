import { isList, type Question } from "@screenapp/questions";
import type { Exchange } from "../request/exchange.ts";
import type { InspectedField, Inspection } from "./inspection.ts";

/** What a request did, for a tool that is watching. */
export function inspect({ site, mount, trace, rendering }: Exchange): Inspection {
  const { appClass, targets } = site;
  const { target, ran, thrown, exposed } = trace;
  const { asked, shown } = rendering;
  const step = shown?.step;
  return {
    app: targets.app,
    appClass,
    targets: [...targets.byName.values()].map((one) => {
      const segment = mount.urls.segmentOf(one.name);
      return segment === undefined ? one : { ...one, segment };
    }),
    mount: mount.path || "/",
    target,
    ran,
    step: step?.name,
    tasksLeft:
      step?.kind === "tasks"
        ? step.tasks.filter(({ result }) => !result).map(({ title = "" }) => title)
        : undefined,
    fields: [...asked.values()].map(({ question }) => inspectField(question)),
    thrown,
    exposed: [...exposed],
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
