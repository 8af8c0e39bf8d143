export { canonical } from "../hash.ts";
export { type AnswerData, isRecord } from "./answer-data.ts";
export type { FlowRun, NextStep, Replayed, SummarySection } from "./run.ts";

let loading: Promise<typeof import("./calls.ts")> | undefined;

/** The calls on answer data. They load on first use, so that an app which has none starts no later for them. */
export function loadDataCalls(): Promise<typeof import("./calls.ts")> {
  loading ??= import("./calls.ts");
  return loading;
}
