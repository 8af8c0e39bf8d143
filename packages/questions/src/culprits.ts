import type { Attributes } from "screenapp/html";
import type { Bounds, Question } from "./field.ts";
import type { ButtonView, FieldView, ListView } from "./view.ts";

type Control = { attributes: Attributes };

/** Of a field's several controls, marks only those that must change, and has its error lead to the first. */
export function markCulprits(view: FieldView, question: Question): FieldView {
  const { control, kept, error } = view;
  if (!error) return view;
  if (control.type === "list") {
    const target = `${view.id}--culprit`;
    const list = withTarget(control, question, error.text, target);
    return list ? { ...view, control: list, error: { ...error, target } } : view;
  }

  const places = question.field.kind.culprits?.(question, error.text) ?? [];
  const mark = <One extends Control>(all: readonly One[]): One[] =>
    all.map((one, place) => withMark(one, places.includes(place)));
  const leadingTo = (all: readonly Control[]): FieldView["error"] => ({
    ...error,
    target: String(all[Math.min(...places)]?.attributes.id ?? view.id),
  });
  if (places.length === 0) return view;
  if (control.type === "date")
    return { ...view, control: { ...control, parts: mark(control.parts) }, error: leadingTo(control.parts) };
  if (control.type === "boxes")
    return { ...view, control: { ...control, boxes: mark(control.boxes) }, error: leadingTo(control.boxes) };
  if (control.type !== "input" || !kept) return view;
  return {
    ...view,
    control: withMark(control, false),
    kept: { ...kept, remove: mark(kept.remove) },
    error: leadingTo(kept.remove),
  };
}

function withMark<One extends Control>(control: One, isWrong: boolean): One {
  return { ...control, attributes: { ...control.attributes, "aria-invalid": isWrong || undefined } };
}

/**
 * Puts `id` on the Change or Remove button that mends a list's error, so that the error summary links to it.
 * Nothing if the list is too short, since its Add button has the field's id already.
 */
function withTarget(list: ListView, question: Question, error: string, id: string): ListView | undefined {
  const { rows } = list;
  const { min = 1, max = Number.POSITIVE_INFINITY } = question.field.options as Bounds;
  const invalid = rows.findIndex((_, index) => error === question.say("invalidItem", { number: index + 1 }));
  if (invalid < 0 && rows.length < Math.max(min, 1)) return undefined;
  const [verb, at] =
    invalid < 0 && rows.length > max
      ? (["remove", rows.length - 1] as const)
      : (["change", Math.max(invalid, 0)] as const);
  const withId = (button: ButtonView): ButtonView => ({
    ...button,
    attributes: { ...button.attributes, id },
  });
  return {
    ...list,
    rows: rows.map((row, index) => (index === at ? { ...row, [verb]: withId(row[verb]) } : row)),
  };
}
