export { acceptedType } from "./accept.ts";
export { isBlank, trim } from "./blank.ts";
export { type FieldMaker, field } from "./catalogue.ts";
export * from "./data/index.ts";
export { describeField, idOf, type Placing } from "./describe.ts";
export { displayAnswer } from "./display.ts";
export { editing } from "./editing.ts";
export { type Ask, Flow, type FlowOptions, flow, type StepPage, type Task } from "./engine/flow.ts";
export type { FormSource } from "./engine/form-source.ts";
export { dropUnlisted, nextId, removeItem, setIds } from "./engine/lists.ts";
export { MemorySource } from "./engine/memory-source.ts";
export { replay, type Visit } from "./engine/replay.ts";
export {
  entryOf,
  findStep,
  firstIncomplete,
  progressAt,
  stepAfter,
  stepBefore,
  titlesAbove,
} from "./engine/route.ts";
export { type Presented, present, presentRecord, reset } from "./engine/stamps.ts";
export {
  FlowState,
  isBare,
  type NewStamp,
  newStamp,
  type Reason,
  SEALED,
  type Stamp,
} from "./engine/state.ts";
export {
  isUnder,
  type PageStep,
  type Path,
  partsOf,
  type Sequence,
  type Step,
  type TasksStep,
} from "./engine/steps.ts";
export { summarise } from "./engine/summary.ts";
export type { Answers, Field, FieldOptions, Fields, Question } from "./field.ts";
export { ownerOf, slotName } from "./file-slots.ts";
export { ItemRegistry, type KeyOption } from "./items.ts";
export type { Address } from "./kinds/address.ts";
export type { Choice } from "./kinds/choices.ts";
export type { KindDefinition } from "./kinds/custom.ts";
export { permitOf, takesFiles } from "./kinds/file.ts";
export { isList, type ListQuestion, toIds } from "./kinds/list.ts";
export type { MessageKey, Messages } from "./messages/en.ts";
export { type Locale, locales, type MessagesOption, type MessageValues } from "./messages/locale.ts";
export { loadAllTranslations } from "./messages/translations.ts";
export { normalForm } from "./normal-form.ts";
export { Params } from "./params.ts";
export { toQuestions } from "./question.ts";
export { allRevealed, fieldNames, withRevealed } from "./reveal.ts";
export { asSent, compose, toLine, withPlainLineEnds } from "./typed.ts";
export {
  explainUploadFault,
  isFault,
  type Permit,
  type RefusedFile,
  refuseFile,
  type UploadFault,
} from "./upload-fault.ts";
export { validate } from "./validate.ts";
export type { Upload } from "./value-source.ts";
export { quoting, verbatim } from "./verbatim.ts";
export type * from "./view.ts";
