export {
  type Address,
  type Answers,
  type Ask,
  type Choice,
  editing,
  type Field,
  type FieldMaker,
  type FieldOptions,
  type Fields,
  type Flow,
  type FlowOptions,
  field,
  flow,
  type KeyOption,
  type KindDefinition,
  type Messages,
  type StepPage,
  type Task,
} from "@screenapp/questions";
export { type LongWork, type ReportProgress, withProgress } from "./actions/long-work.ts";
export { type AppTypes, ScreenApp, type ScreenResult } from "./app/screen-app.ts";
export type { ParamOptions } from "./app/set-param.ts";
export * from "./data/index.ts";
export { INSPECT, type InspectedField, type Inspection } from "./dispatch/inspection.ts";
export type { Draft, DraftOptions } from "./drafts/drafts.ts";
export type { AppEvent } from "./events/event.ts";
export { whenIdle } from "./events/idle.ts";
export type { Carry } from "./journey/carry.ts";
export type { HistoryEntry } from "./journey/history.ts";
export type { Page } from "./page/frame.ts";
export { heading } from "./page/heading.ts";
export type { ButtonOptions, LinkOptions, RedirectOptions } from "./page/moves.ts";
export type { AppOptions, Limits } from "./request/options.ts";
export { dataTable } from "./table/data-table.ts";
export type { TableColumn, TableOptions, TableQuery } from "./table/options.ts";
export type { UploadStore } from "./uploads/upload-store.ts";
export type { ParamValue, ParamValues } from "./wire/values.ts";
