import type { Exchange } from "../exchange.ts";
import type { Question } from "../fields/question.ts";
import type { InspectedField, Inspection } from "../inspection.ts";

export function inspect({ site, target, ran, asked, thrown }: Exchange): Inspection {
  const fields = [...asked.values()].map(({ question }) => inspectField(question));
  return {
    app: site.name,
    appClass: site.App,
    targets: [...site.targets.values()],
    target,
    ran,
    fields,
    thrown,
  };
}

function inspectField(question: Question): InspectedField {
  const { kind, label, options } = question.field;
  const { optional = false, min, max } = options;
  const example = options.example === undefined ? undefined : kind.format(options.example, question);
  return { name: question.name, kind: kind.name, label, optional, min, max, example };
}
