export type { AnswerData, FlowRun, NextStep, SummarySection } from "@screenapp/questions";
export { drawSummary } from "./draw-summary.ts";
export { exportAnswers } from "./export-answers.ts";
export { type ImportOptions, importAnswers } from "./import-answers.ts";
export { type RunOptions, runFlow } from "./run-flow.ts";
