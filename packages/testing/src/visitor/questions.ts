import { type Control, check, isButton, isTickable, select, takesText, type } from "./control.ts";
import type { Document } from "./document.ts";
import { attribute, children, closest, has, legendOf } from "./dom.ts";
import { type Named, quoteAll } from "./lookup.ts";
import { namesOf, squeeze } from "./text.ts";

/** A labelled control, or a fieldset of radio buttons, check boxes or the parts of a date or a month. */
export interface Question extends Named {
  kind: "text" | "date" | "select" | "choices" | "tick" | "file";
  controls: [Control, ...Control[]];
}

function kindOf(control: Control): Question["kind"] {
  if (control.type === "select" || control.type === "file") return control.type;
  return isTickable(control) ? "tick" : "text";
}

export function questionsOf(document: Document): Question[] {
  const controls = document.shown.filter((control) => !isButton(control));
  const singles = controls.map((control): Question => {
    const { element } = control;
    return { element, names: document.names(element), kind: kindOf(control), controls: [control] };
  });
  const groups = document.tagged("fieldset").flatMap((element): Question[] => {
    const legend = legendOf(element);
    const own = controls.filter((control) => closest(control.element, "fieldset") === element);
    const isDate =
      (own.length === 3 || (own.length === 2 && own.some(partNamedBy))) &&
      !own.some(({ element }) => attribute(element, "id")?.endsWith("--line2")) &&
      own.every((part) => takesText(part) && part.name === own[0]?.name);
    const [first, ...rest] = isDate ? own : withoutRevealed(own.filter(isTickable));
    if (!legend || !first) return [];
    // The matches of a search answer to the label of its box too.
    const box = controls.find((control) => !isDate && takesText(control) && control.name === first.name);
    // A legend may hold a caption beside the heading that is its question.
    const heading = children(legend).filter(({ tagName }) => tagName === "h1");
    const names = [
      ...[legend, ...heading].flatMap((one) => namesOf(one)),
      ...(box ? document.names(box.element) : []),
    ];
    return [{ element, names, kind: isDate ? "date" : "choices", controls: [first, ...rest] }];
  });
  return [...groups, ...singles];
}

/** The boxes of a field are numbered after its id. Any of another name belongs to a field that one reveals. */
function withoutRevealed(boxes: Control[]): Control[] {
  const [first] = boxes;
  const second = first && `${attribute(first.element, "id")}--2`;
  const isField = boxes.some(({ element }) => attribute(element, "id") === second);
  return isField ? boxes.filter(({ name }) => name === first?.name) : boxes;
}

export function assertEnabled(control: Control, name: string | undefined): void {
  const isReadOnly = takesText(control) && has(control.element, "readonly");
  if (control.disabled || isReadOnly)
    throw new Error(`"${name}" is ${isReadOnly ? "read-only" : "disabled"}.`);
}

const PARTS = ["day", "month", "year"];

function partNamedBy({ element }: Control): string | undefined {
  return PARTS.find((part) => attribute(element, "id")?.endsWith(`--${part}`));
}

/** A date's boxes as day, month and year, in whichever order they stand. Each id but the first names its part. */
function inDateOrder(controls: readonly Control[]): readonly Control[] {
  const [first, ...rest] = controls;
  if (!first || !rest.every(partNamedBy)) return controls;
  return PARTS.slice(-controls.length).map((part) => rest.find((box) => partNamedBy(box) === part) ?? first);
}

/** Day, month and year, from `2001-04-01` or from `1 April 2001`. A month has no day. */
function dateParts(text: string): string[] {
  const iso = /^(\d{4})-0?(\d\d?)(?:-0?(\d\d?))?$/.exec(text);
  return iso ? iso.slice(1).filter(Boolean).reverse() : text.trim().split(/[\s./-]+/);
}

export function fill({ kind, controls, names }: Question, text: string): void {
  const parts = kind === "date" ? dateParts(text) : [text];
  inDateOrder(controls).forEach((control, index) => {
    assertEnabled(control, names[0]);
    type(control, parts[index] ?? "");
  });
}

/** Leaves exactly these options chosen. */
export function choose(document: Document, { kind, controls, names }: Question, labels: string[]): void {
  const [first] = controls;
  const offered =
    kind === "select"
      ? first.options.map((option) => ({
          names: [option.label],
          disabled: option.disabled || first.disabled,
        }))
      : controls.map(({ element, disabled }) => ({ names: document.names(element), disabled }));
  const chosen = labels.map((label) => {
    const index = offered.findIndex((option) => option.names.includes(squeeze(label)));
    const all = quoteAll(offered.flatMap((option) => option.names.slice(0, 1)));
    if (index < 0) throw new Error(`"${names[0]}" has no option "${label}". It has: ${all}.`);
    if (offered[index]?.disabled) throw new Error(`The option "${label}" of "${names[0]}" is disabled.`);
    return index;
  });
  if (!takesSeveral(first) && chosen.length !== 1) throw new Error(`"${names[0]}" takes exactly one option.`);

  if (kind === "select") {
    select(
      first,
      first.options.filter((_, index) => chosen.includes(index)),
    );
    return;
  }
  controls.forEach((control, index) => {
    if (chosen.includes(index)) check(control, document.controls);
    else if (control.type === "checkbox" && !control.disabled) control.checked = false;
  });
}

export const takesSeveral = (control: Control): boolean =>
  control.type === "checkbox" || has(control.element, "multiple");

/** What a person sees in the control. */
export function shownValue(document: Document, { kind, controls }: Question): string | string[] | boolean {
  const [first] = controls;
  if (kind === "text") return first.value;
  if (kind === "tick") return first.checked;
  if (kind === "date") {
    const typed = inDateOrder(controls)
      .map(({ value }) => value)
      .join(" ");
    const [, day, month, year] = /^(?:(\d\d?) )?(\d\d?) (\d{4})$/.exec(typed) ?? [];
    if (!month) return squeeze(typed);
    return [year, month, day].flatMap((part) => part?.padStart(2, "0") ?? []).join("-");
  }
  const labels = [
    ...first.files.map((file) => file.name),
    ...first.options.filter((option) => option.selected).map((option) => option.label),
    ...controls.filter(({ checked }) => checked).map(({ element }) => document.names(element)[0] ?? ""),
  ];
  return takesSeveral(first) ? labels : (labels[0] ?? "");
}
