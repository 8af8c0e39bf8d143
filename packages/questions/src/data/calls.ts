export { exportPath } from "./export.ts";
export { importInto } from "./import.ts";
export { WAITING_FILE } from "./imported.ts";
export { replayData, reportOf } from "./run.ts";
export { markChanges } from "./since.ts";
