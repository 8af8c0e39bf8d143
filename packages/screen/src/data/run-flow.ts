import type { AnswerData, Fields, Flow, FlowRun } from "@screenapp/questions";
import { handled } from "../request/promises.ts";
import type { RunOptions, ValueOfForm } from "./options.ts";

let loading: Promise<typeof import("./run.ts")> | undefined;

/**
 * Runs a flow or a record of fields on answer data, with no request, under the rules that the website applies.
 *
 * @example
 * const run = await runFlow(apply, { zone: "A", you: { name: "Zoë", born: "1990-03-27" } }, { lang: "cy" });
 * if (run.status === "done") await save(run.value);
 */
export function runFlow<Form extends Flow | Fields>(
  form: Form,
  data: AnswerData,
  options: RunOptions = {},
): Promise<FlowRun<ValueOfForm<Form>>> {
  loading ??= import("./run.ts");
  const running = loading.then(({ runWithReplay }) => runWithReplay(form, data, options));
  return handled(running.then(({ run }) => run as FlowRun<ValueOfForm<Form>>));
}
