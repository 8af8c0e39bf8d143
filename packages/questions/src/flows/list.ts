import { displayItem } from "../display.ts";
import type { Field, Kind } from "../field.ts";
import { listKind } from "../kinds/list.ts";
import type { AnswerView } from "../view.ts";
import type { List, Run } from "./steps.ts";

/** A list's field, with the items that a replay has found in place of those of a screen. */
export function listInFlow(field: Field, { items }: List): Field {
  const kind = listKind({
    describe: (_, id) => describe(items.get(id)),
    answer: async (_, id) => items.get(id)?.result,
  });
  return { ...field, kind: kind as Kind<unknown> };
}

/** The answers that tell one item from another. */
function describe(run: Run | undefined): AnswerView[] {
  const answers = (run?.steps ?? []).flatMap((step) => {
    if (step.kind === "page") return step.isAnswered ? displayItem(step.questions) : [];
    return step.kind === "tasks" ? step.tasks.flatMap(describe) : [];
  });
  return answers.length > 0 || run?.owner?.kind !== "page" ? answers : [{ type: "text", content: run.title }];
}
