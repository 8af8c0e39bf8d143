import type { InspectedField } from "screenapp";
import { type Control, check, isButton, isTickable, select, takesText, type } from "../visitor/control.ts";
import type { Document } from "../visitor/document.ts";
import { attribute, closest, type Element, has, legendOf } from "../visitor/dom.ts";
import { inErrorSummary } from "../visitor/messages.ts";
import { fill, takesSeveral } from "../visitor/questions.ts";
import { namesOf } from "../visitor/text.ts";
import { boundaries, guesses, picksAmong } from "./guesses.ts";
import { copiesOf, sampleFiles } from "./sample-files.ts";

/** The values for a field's controls. None leaves it blank. */
export type Answer = readonly (string | File)[];

/** The controls of one form that share a name. */
export interface Field {
  name: string;
  label: string;
  kind: string;
  controls: [Control, ...Control[]];
  /** Its declaration, if it came from `ask`. */
  declared: InspectedField | undefined;
}

export function fieldsOf(document: Document, form: Element, declarations: InspectedField[]): Field[] {
  const fields = new Map<string, Field>();
  for (const control of document.shown) {
    const { name, element } = control;
    if (control.form !== form || !name || control.disabled || isButton(control)) continue;
    if (has(element, "readonly") || name.startsWith("screen_")) continue;
    const known = fields.get(name);
    known?.controls.push(control);
    if (known) continue;
    const declared = declarations.find((field) => field.name === name);
    const fieldset = control.type === "radio" ? closest(element, "fieldset") : undefined;
    const legend = fieldset && legendOf(fieldset);
    const label = declared?.label ?? (legend ? namesOf(legend) : document.names(element))[0] ?? name;
    const kind = /^(number|money|date|month|time|email|url|phone|search)$/.test(declared?.kind ?? "")
      ? declared?.kind
      : undefined;
    fields.set(name, { name, label, kind: kind ?? control.type, controls: [control], declared });
  }
  return [...fields.values()];
}

function limitsOf({ declared, controls: [{ element }] }: Field): Pick<InspectedField, "min" | "max"> {
  const read = (name: string): string | undefined =>
    attribute(element, name) ?? attribute(element, `${name}length`);
  return { min: declared?.min ?? read("min"), max: declared?.max ?? read("max") };
}

const fewestOf = ({ controls: [first], declared }: Field): number =>
  takesSeveral(first) ? Math.max(1, Number(declared?.min ?? 1)) : 1;

function choicesOf(field: Field): Answer[] {
  const [first] = field.controls;
  const offered = first.type === "select" ? first.options : field.controls.filter(isTickable);
  const values = offered.filter(({ disabled, value }) => !disabled && value).map(({ value }) => value);
  return picksAmong(values, fewestOf(field));
}

/** What to try in a field until one is accepted. */
export function answersFor(field: Field, serial: number): Answer[] {
  const [first] = field.controls;
  if (first.type === "file") {
    const count = fewestOf(field);
    return [...sampleFiles(attribute(first.element, "accept")).map((file) => copiesOf(file, count)), []];
  }
  const limits = limitsOf(field);
  const texts = takesText(first)
    ? [
        ...guesses(field.kind, `${field.name} ${field.label}`, limits, serial),
        ...boundaries(field.kind, limits),
      ]
    : [];
  const example = field.declared?.example ? [field.declared.example] : [];
  return [...example, ...choicesOf(field), ...[...new Set(texts)].map((text) => [text]), []];
}

/** The answers that may each lead somewhere else. */
export function variantsOf(field: Field): Answer[] {
  const blank = field.declared?.optional || field.controls[0].type === "checkbox" ? [[]] : [];
  return [...choicesOf(field), ...boundaries(field.kind, limitsOf(field)).map((text) => [text]), ...blank];
}

export function currentAnswer({ controls }: Field): Answer {
  const answer = controls.flatMap((control): Answer => {
    if (control.type === "file") return control.files;
    if (control.type === "select") return control.options.filter((o) => o.selected).map((o) => o.value);
    return !isTickable(control) || control.checked ? [control.value] : [];
  });
  return answer.some((value) => value !== "") ? answer : [];
}

export function give(document: Document, { controls, kind, label }: Field, answer: Answer): void {
  const texts = answer.filter((value) => typeof value === "string");
  const [first] = controls;
  if ((kind === "date" || kind === "month") && controls.length > 1) {
    fill({ kind: "date", controls, names: [label], element: first.element }, texts.join(" "));
    return;
  }
  controls.forEach((control, index) => {
    const options = control.options.filter(({ value }) => texts.includes(value));
    if (control.type === "file") control.files = answer.filter((value) => typeof value !== "string");
    else if (control.type === "select") select(control, options);
    else if (!isTickable(control)) type(control, texts[index] ?? texts[0] ?? "");
    else if (texts.includes(control.value)) check(control, document.controls);
    else control.checked = false;
  });
}

/** The controls that a page marks as wrong or that its error summary links to, and the matches of a search. */
export function rejections(document: Document): Control[] {
  const linked = inErrorSummary(document.elements).map((link) => attribute(link, "href"));
  return document.shown.filter(
    ({ element, type }) =>
      (type === "radio" && has(element, "autofocus")) ||
      attribute(element, "aria-invalid") === "true" ||
      linked.includes(`#${attribute(element, "id")}`),
  );
}
