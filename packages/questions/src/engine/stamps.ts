import { isBlank } from "../blank.ts";
import type { Kind, Question } from "../field.ts";
import { checkOnScreen, isList } from "../kinds/list.ts";
import { allRevealed } from "../reveal.ts";
import { conflictOf, followDefault, presetOf } from "./defaults.ts";
import { type FormSource, forget } from "./form-source.ts";
import { prefilledIds, removalsElsewhere, settleIds } from "./lists.ts";
import { isBare, type NewStamp, newStamp, type Reason, type Stamp } from "./state.ts";
import { isUnder, type Setting } from "./steps.ts";

// An answer belongs to the question that the visitor saw. Each question is stamped when it is drawn,
// and the stamp travels with its answer. This file compares the two.

const FAMILIES: ReadonlyMap<string, string> = new Map([
  ["textarea", "text"],
  ["email", "text"],
  ["url", "text"],
  ["phone", "text"],
  ["select", "radios"],
  ["multiSelect", "checkboxes"],
  ["files", "file"],
]);

function familyOf({ name, variant }: Kind<unknown>): string {
  return FAMILIES.get(name) ?? (variant ? `${name}:${variant}` : name);
}

/** The stamp of a question as it is now. `inputs` are those of the stamp that it will be compared with. */
function stampOf(
  source: FormSource,
  question: Question,
  setting: Setting,
  inputs?: readonly string[],
): NewStamp {
  const { kind, label, options } = question.field;
  const { dependsOn, removals, title = "", earlier = "" } = setting;
  const stamp = newStamp(source.screen, familyOf(kind));
  stamp.dependsOn = dependsOn;
  stamp.preset = presetOf(source, question);
  if (removals !== undefined) stamp.wording = source.digest(`wording ${label}\n${title}`);
  stamp.removals = removals || undefined;
  stamp.record = options.editing;
  if (kind.name !== "checkbox") return stamp;
  stamp.inputs = inputs ?? source.inputs().filter((name) => name !== question.name);
  // On a screen that has read nothing, no answer can have a hand in the label.
  if (setting.earlier !== undefined || stamp.inputs.length > 0) stamp.label = source.digest(`label ${label}`);
  const read = stamp.inputs.length > 0 ? source.describeInputs(stamp.inputs) : "";
  stamp.earlier = earlier || read ? source.digest(`earlier ${earlier}\n${read}`) : "";
  return stamp;
}

function differ(one: string | undefined, other: string | undefined): boolean {
  return one !== undefined && other !== undefined && one !== other;
}

/** Why an answer that was given to `old` is none to `now`. */
function changeBetween(old: Stamp, now: Stamp, question: Question): Reason | undefined {
  if (differ(old.record, now.record)) return "afresh";
  // Two screens may share a name on purpose, each with a field of its own.
  if (old.screen !== now.screen) return undefined;
  if (old.record !== undefined && now.record === undefined) return "afresh";
  if (old.family !== now.family) return "questionChanged";
  if (differ(old.dependsOn, now.dependsOn)) return "answersChanged";
  // A deploy or another language changes the wording alone, and then the answer stands.
  if (differ(old.label, now.label) && differ(old.earlier, now.earlier) && !question.isBlank)
    return "answersChanged";
  if (differ(old.wording, now.wording) && old.removals !== now.removals) return "answersChanged";
  return old.givesWay && old.preset !== now.preset && now.record === undefined ? "afresh" : undefined;
}

/** Whether a question's stamp is bare, and it has no default to follow. */
function needsOnlyFamily({ field: { kind, options } }: Question, { dependsOn, removals }: Setting): boolean {
  return (
    (dependsOn ?? removals ?? options.editing) === undefined &&
    options.default === undefined &&
    kind.name !== "checkbox" &&
    !options.attributes?.readonly
  );
}

function isOf({ screen, family }: Stamp, source: FormSource, { field }: Question): boolean {
  return family === familyOf(field.kind) && screen === source.screen;
}

function hasWithdrawnChoice(question: Question): boolean {
  const { offers } = question.field.kind;
  return (
    offers !== undefined && question.values.some((value) => !isBlank([value]) && !offers(value, question))
  );
}

/**
 * Says why a question must be asked again, if it must. Otherwise it renews its stamp, `old`. `isPosted` says that the
 * answer has only just been sent, so that a choice which is not on offer is an error as any other is.
 */
export function review(
  source: FormSource,
  question: Question,
  setting: Setting,
  isPosted: boolean,
  old: Stamp | undefined,
): Reason | undefined {
  if (old?.reason) return old.reason;
  if (old && isBare(old) && needsOnlyFamily(question, setting) && isOf(old, source, question))
    return !isPosted && hasWithdrawnChoice(question) ? "choiceGone" : undefined;
  if (!question.wasAsked || !(old || setting.wasAnswered || isPosted)) return undefined;

  const { state } = source;
  const param = source.paramOf(question.name);
  const now = stampOf(source, question, setting, old?.inputs);
  const change = old?.family && changeBetween(old, now, question);
  if (change) return change;
  if (!isPosted && hasWithdrawnChoice(question)) return "choiceGone";

  // An answer from a release that made no stamps is taken as given to the question as it is now.
  now.note = old?.note;
  if (!old?.family) {
    if (setting.wasAnswered || isPosted) state.setStamp(param, now);
  } else if (old.screen === now.screen || (old.record !== undefined && old.record === now.record)) {
    if (!followDefault(source, question, old)) now.preset = old.preset;
    now.screen = old.screen;
    if (!isSame(old, now)) state.setStamp(param, now);
  }
  return undefined;
}

function isSame(one: Stamp, other: Stamp): boolean {
  if (isBare(one) && isBare(other)) return true;
  for (const key in other) if (one[key as keyof Stamp] !== other[key as keyof Stamp]) return false;
  return true;
}

/** Drops an answer that no longer stands, and keeps the reason for the page that will ask again. */
export function reset(
  source: FormSource,
  question: Question,
  setting: Setting,
  reason: Reason | undefined,
): void {
  const param = source.paramOf(question.name);
  const note = source.state.stamps.get(param)?.note;
  // The control of a choice shows, and so sends, only those that are still on offer. A private one shows none.
  if (reason !== "questionAdded" && (reason !== "choiceGone" || question.field.options.private)) {
    source.noteDropped?.(question.name);
    forget(
      source,
      (name) => name === param || (isUnder(name, param) && /^\.\d/.test(name.slice(param.length))),
    );
  }
  source.state.setStamp(param, { ...stampOf(source, question, setting), note, reason });
}

/** The same as `present`, for a record of fields that a screen draws at once, with no replay. */
export function presentRecord(
  source: FormSource,
  questions: readonly Question[],
  errors: ReadonlyMap<string, string>,
): Presented {
  const removals = removalsElsewhere(source);
  const presented = present(
    source,
    questions,
    { removals: removals && source.digest(`removals ${removals}`) },
    errors,
  );
  for (const question of questions) {
    if (!isList(question)) continue;
    checkOnScreen(question);
    settleIds(source, question.name, prefilledIds(source).get(question.name));
  }
  return presented;
}

/** What drawing some questions has done to their answers. */
export interface Presented {
  /** The names that another screen has asked, with that screen. */
  askedElsewhere: Map<string, string> | undefined;
  hasDropped: boolean;
  /** Why, if the visitor is to be told. */
  reason: Exclude<Reason, "afresh"> | undefined;
}

/**
 * Readies questions to be drawn: it drops each answer that no longer stands, and stamps each question.
 * `errors` are those that the page shows.
 */
export function present(
  source: FormSource,
  questions: readonly Question[],
  setting: Setting,
  errors: ReadonlyMap<string, string>,
): Presented {
  const { state } = source;
  let toTell: Presented["reason"];
  let hasDropped = false;
  let askedElsewhere: Presented["askedElsewhere"];
  for (const question of allRevealed(questions)) {
    const { name, field, wasAsked } = question;
    const param = source.paramOf(name);
    const old = state.stamps.get(param);
    if (old?.family && old.screen !== source.screen && wasAsked)
      askedElsewhere = (askedElsewhere ?? new Map()).set(name, old.screen);
    const hadAnswer =
      setting.wasAnswered ||
      (wasAsked && (!isBlank(source.values(name) ?? []) || source.upload(name) !== undefined));
    // What another form has left under this name is no edit of this record.
    const isLeftOver =
      field.options.editing !== undefined && old?.family && old.record === undefined && errors.size === 0;
    const reason = isLeftOver ? "afresh" : review(source, question, setting, errors.has(name), old);
    if (reason && !old?.reason) reset(source, question, setting, reason);
    hasDropped ||= reason !== undefined;
    if (reason !== "afresh" && (hadAnswer || old?.reason)) toTell ??= reason;
    if (setting.wasAnswered && !wasAsked && !old && questions.includes(question)) toTell ??= "questionAdded";

    const reviewed = state.stamps.get(param);
    const now = stampOf(source, question, setting);
    // An edit is judged against the record as it first showed, until the visitor has been shown a newer value.
    const keepsBase =
      now.record !== undefined &&
      reviewed?.record === now.record &&
      question.wasAsked &&
      !(errors.has(name) && errors.get(name) === conflictOf(source, question));
    now.note = reviewed?.note;
    if (keepsBase) now.preset = reviewed.preset;
    state.setStamp(param, now);
  }
  return { askedElsewhere, hasDropped, reason: toTell };
}
