import { displayValue, plainText } from "../display.ts";
import type { Question } from "../field.ts";
import type { Locale } from "../messages/locale.ts";
import { kindKeyOf, normalForm } from "../normal-form.ts";
import { asSent } from "../typed.ts";
import type { FormSource } from "./form-source.ts";
import type { Stamp } from "./state.ts";

// A field's default can change while its page is open: a total is worked out anew, or someone else saves the
// record. The stamp has a digest of the default as it was drawn, which tells whether the visitor touched it.

function digestOf(
  source: FormSource,
  { field }: Question,
  values: readonly string[],
  locale: Locale,
): string {
  const answer = normalForm(kindKeyOf(field.kind), values.map(asSent), locale);
  // A browser sends ticked boxes in the page's order, whatever order a record keeps them in.
  return source.digest(`value ${JSON.stringify(field.kind.offers ? answer.toSorted() : answer)}`);
}

function defaultValues(question: Question): string[] {
  const { kind, options } = question.field;
  return options.default === undefined ? [] : kind.format(options.default, question);
}

/** A digest of a question's default. Nothing if it has none, unless it stands for an empty part of a record. */
export function presetOf(source: FormSource, question: Question): string | undefined {
  const { options } = question.field;
  if (options.default === undefined && options.editing === undefined) return undefined;
  return digestOf(source, question, defaultValues(question), source.locale);
}

/** Gives a field the new default, if it is readonly or edits a record and the visitor left it alone. Says whether it has that default now. */
export function followDefault(source: FormSource, question: Question, { preset }: Stamp): boolean {
  const { editing, attributes } = question.field.options;
  if (editing === undefined && !attributes?.readonly) return false;
  const digest = (values: readonly string[], locale = source.locale): string =>
    digestOf(source, question, values, locale);
  const typed = digest(question.values, question.typedIn);
  const values = defaultValues(question);
  if (typed === digest(values)) return true;
  if (typed !== (preset ?? (editing === undefined && digest([])))) return false;
  source.params.set(source.paramOf(question.name), values.map(asSent), source.locale.lang);
  return true;
}

/** The error for a field of a record that both the visitor and someone else have changed, each in their own way. */
export function conflictOf(source: FormSource, question: Question): string | undefined {
  const { editing, default: theirs, private: isPrivate } = question.field.options;
  const stamp = editing === undefined ? undefined : source.state.stamps.get(source.paramOf(question.name));
  if (stamp?.preset === undefined || stamp.record !== editing || !question.wasAsked) return undefined;
  const now = presetOf(source, question);
  if (now === stamp.preset || now === digestOf(source, question, question.values, question.typedIn))
    return undefined;
  const value = isPrivate ? question.say("concealed") : plainText(displayValue(question, theirs));
  return question.say("editedMeanwhile", { value });
}
