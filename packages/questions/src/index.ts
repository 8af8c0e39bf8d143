export { acceptedType } from "./accept.ts";
export { isBlank, trim } from "./blank.ts";
export { type FieldMaker, field } from "./catalogue.ts";
export { describeField, idOf, type Placing } from "./describe.ts";
export { displayAnswer } from "./display.ts";
export type { Answers, Field, FieldOptions, Fields, Question } from "./field.ts";
export { ownerOf, slotName } from "./file-slots.ts";
export { type Ask, Flow, type FlowOptions, flow, type StepPage, type Task } from "./flows/flow.ts";
export { outline } from "./flows/outline.ts";
export { replay } from "./flows/replay.ts";
export {
  entryOf,
  findStep,
  type Pace,
  stepAfter,
  stepBefore,
  titlesAbove,
  wantingIn,
} from "./flows/route.ts";
export {
  isUnder,
  loosely,
  type PageStep,
  type Path,
  partsOf,
  type Run,
  type Step,
  type TasksStep,
} from "./flows/steps.ts";
export type { Trail } from "./flows/trail.ts";
export type { Choice } from "./kinds/choices.ts";
export type { KindDefinition } from "./kinds/custom.ts";
export { permitOf, takesFiles } from "./kinds/file.ts";
export { idsOf, isList, type ListQuestion } from "./kinds/list.ts";
export { mask } from "./mask.ts";
export type { MessageKey, Messages } from "./messages/en.ts";
export { type Locale, locales, type MessagesOption, type MessageValues } from "./messages/locale.ts";
export { normalForm } from "./normal-form.ts";
export { toQuestions } from "./question.ts";
export { fieldNames, withRevealed } from "./reveal.ts";
export { asSent, compose } from "./typed.ts";
export {
  explainUploadFault,
  isFault,
  type Permit,
  type RefusedFile,
  refuseFile,
  type UploadFault,
} from "./upload-fault.ts";
export { validate } from "./validate.ts";
export type { Upload, ValueSource } from "./value-source.ts";
export { quoting, verbatim } from "./verbatim.ts";
export type * from "./view.ts";
