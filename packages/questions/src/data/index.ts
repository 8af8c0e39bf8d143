export { canonical } from "../hash.ts";
export { exportPath } from "./export.ts";
export { importInto } from "./import.ts";
export { WAITING_FILE } from "./imported.ts";
export {
  type FlowRun,
  type NewSource,
  type NextStep,
  type Replayed,
  replayData,
  reportOf,
  type SummarySection,
} from "./run.ts";
export { markChanges } from "./since.ts";
export { type AnswerData, isRecord } from "./tree.ts";
