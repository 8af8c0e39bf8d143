export type { AnswerData, FlowRun, NextStep, SummarySection } from "@screenapp/questions";
export { drawSummary } from "./draw-summary.ts";
export { exportAnswers } from "./export-answers.ts";
export { importAnswers } from "./import-answers.ts";
export type { ImportOptions, RunOptions } from "./options.ts";
export { runFlow } from "./run-flow.ts";
