import { isBlank } from "../blank.ts";
import type { Kind, Question } from "../field.ts";
import { checkOnScreen, isList } from "../kinds/list.ts";
import { allRevealed } from "../reveal.ts";
import { conflictOf, followDefault, presetOf } from "./defaults.ts";
import { type FormSource, forget } from "./form-source.ts";
import { prefilledIds, removalsElsewhere, settleIds } from "./lists.ts";
import type { Reason, Stamp } from "./state.ts";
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
): Stamp {
  const { kind, label, options } = question.field;
  const { dependsOn, removals, title = "", earlier = "" } = setting;
  const stamp: Stamp = {
    screen: source.screen,
    family: familyOf(kind),
    dependsOn,
    preset: presetOf(source, question),
    wording: removals === undefined ? undefined : source.digest(`wording ${label}\n${title}`),
    removals: removals || undefined,
    record: options.editing,
  };
  if (kind.name !== "checkbox") return stamp;
  const read = inputs ?? source.inputs().filter((name) => name !== question.name);
  return {
    ...stamp,
    label: source.digest(`label ${label}`),
    earlier: source.digest(`earlier ${earlier}\n${source.describeInputs(read)}`),
    inputs: read,
  };
}

/** Why an answer that was given to `old` is none to `now`. */
function changeBetween(old: Stamp, now: Stamp, question: Question): Reason | undefined {
  const differs = (key: keyof Stamp): boolean =>
    old[key] !== undefined && now[key] !== undefined && old[key] !== now[key];
  if (differs("record")) return "afresh";
  // Two screens may share a name on purpose, each with a field of its own.
  if (old.screen !== now.screen) return undefined;
  if (old.record !== undefined && now.record === undefined) return "afresh";
  if (old.family !== now.family) return "questionChanged";
  if (differs("dependsOn")) return "answersChanged";
  // A deploy or another language changes the wording alone, and then the answer stands.
  if (differs("label") && differs("earlier") && !question.isBlank) return "answersChanged";
  if (differs("wording") && old.removals !== now.removals) return "answersChanged";
  return old.givesWay && old.preset !== now.preset && now.record === undefined ? "afresh" : undefined;
}

function hasWithdrawnChoice(question: Question): boolean {
  const { offers } = question.field.kind;
  return (
    offers !== undefined && question.values.some((value) => !isBlank([value]) && !offers(value, question))
  );
}

/**
 * Says why a question must be asked again, if it must. Otherwise it renews the stamp. `isPosted` says that the
 * answer has only just been sent, so that a choice which is not on offer is an error as any other is.
 */
export function review(
  source: FormSource,
  question: Question,
  setting: Setting,
  isPosted: boolean,
): Reason | undefined {
  const { state } = source;
  const param = source.paramOf(question.name);
  const old = state.stamps.get(param);
  if (old?.reason) return old.reason;
  if (!question.wasAsked || !(old || setting.wasAnswered || isPosted)) return undefined;

  const now = stampOf(source, question, setting, old?.inputs);
  const change = old?.family && changeBetween(old, now, question);
  if (change) return change;
  if (!isPosted && hasWithdrawnChoice(question)) return "choiceGone";

  // An answer from a release that made no stamps is taken as given to the question as it is now.
  if (!old?.family) {
    if (setting.wasAnswered || isPosted) state.setStamp(param, { ...now, note: old?.note });
  } else if (old.screen === now.screen || (old.record !== undefined && old.record === now.record)) {
    const preset = followDefault(source, question, old) ? now.preset : old.preset;
    const renewed = { ...now, screen: old.screen, preset, note: old.note };
    if (old.givesWay || !isSame(old, renewed)) state.setStamp(param, renewed);
  }
  return undefined;
}

function isSame(one: Stamp, other: Stamp): boolean {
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
  if (reason !== "questionAdded" && (reason !== "choiceGone" || question.field.options.private))
    forget(
      source,
      (name) => name === param || (isUnder(name, param) && /^\.\d/.test(name.slice(param.length))),
    );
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
      setting.wasAnswered || !isBlank(source.values(name) ?? []) || source.upload(name) !== undefined;
    // What another form has left under this name is no edit of this record.
    const isLeftOver =
      field.options.editing !== undefined && old?.family && old.record === undefined && errors.size === 0;
    const reason = isLeftOver ? "afresh" : review(source, question, setting, errors.has(name));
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
    const isPlain = !keepsBase && reviewed?.note === undefined;
    state.setStamp(
      param,
      isPlain ? now : { ...now, note: reviewed?.note, preset: keepsBase ? reviewed.preset : now.preset },
    );
  }
  return { askedElsewhere, hasDropped, reason: toTell };
}
