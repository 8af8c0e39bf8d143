import { attribute, closest, descendants, type Element, has, legendOf, lineage, textContent } from "./dom.ts";
import { squeeze } from "./text.ts";

export interface Option {
  value: string;
  label: string;
  disabled: boolean;
  selected: boolean;
}

/** An input, select, textarea or button, with what the visitor has done to it. */
export interface Control {
  readonly element: Element;
  readonly form: Element | undefined;
  /** An input's or a button's type, or `select` or `textarea`. */
  readonly type: string;
  readonly name: string;
  readonly disabled: boolean;
  value: string;
  checked: boolean;
  options: readonly Option[];
  files: readonly File[];
}

export const isSubmit = ({ type }: Control): boolean => type === "submit" || type === "image";
export const isButton = (control: Control): boolean =>
  isSubmit(control) || control.type === "reset" || control.type === "button";
export const isTickable = ({ type }: Control): boolean => type === "checkbox" || type === "radio";
export const takesText = (control: Control): boolean =>
  !isButton(control) && !isTickable(control) && !["select", "file", "hidden"].includes(control.type);

/** HTML's value sanitization: only a textarea holds line ends, and an address has no space around it. */
function sanitize(type: string, text: string): string {
  if (type === "textarea") return text.replace(/\r\n?/g, "\n");
  const line = text.replace(/[\r\n]/g, "");
  return type === "email" || type === "url" ? line.trim() : line;
}

function typeOf(element: Element): string {
  const type = attribute(element, "type")?.toLowerCase();
  if (element.tagName === "button") return type === "reset" || type === "button" ? type : "submit";
  return element.tagName === "input" ? type || "text" : element.tagName;
}

function isDisabled(element: Element): boolean {
  const around = lineage(element);
  const disables = (node: Element): boolean =>
    node.tagName === "fieldset" && has(node, "disabled") && !around.some((part) => part === legendOf(node));
  return has(element, "disabled") || around.some(disables);
}

function optionsOf(select: Element): Option[] {
  const options = descendants(select)
    .filter((node) => node.tagName === "option")
    .map((node) => {
      const text = textContent(node)
        .replace(/[\t\n\f\r ]+/g, " ")
        .replace(/^ | $/g, "");
      return {
        value: attribute(node, "value") ?? text,
        label: squeeze(attribute(node, "label") || text),
        disabled: has(node, "disabled") || has(closest(node, "optgroup") ?? node, "disabled"),
        selected: has(node, "selected"),
      };
    });
  if (has(select, "multiple")) return options;
  const isList = Number(attribute(select, "size")) > 1;
  const chosen =
    options.findLast((option) => option.selected) ?? options.find((option) => !isList && !option.disabled);
  return options.map((option) => ({ ...option, selected: option === chosen }));
}

/** The controls among a page's elements, as a browser sets them up. */
export function readControls(elements: Element[], byId: Map<string, Element>): Control[] {
  const controls: Control[] = [];
  for (const element of elements) {
    if (!/^(input|select|textarea|button)$/.test(element.tagName)) continue;
    const type = typeOf(element);
    const formId = attribute(element, "form");
    const form = formId === undefined ? closest(element, "form") : byId.get(formId);
    const control: Control = {
      element,
      form: form?.tagName === "form" ? form : undefined,
      type,
      name: attribute(element, "name") ?? "",
      disabled: isDisabled(element),
      value: type === "textarea" ? textContent(element) : (attribute(element, "value") ?? ""),
      checked: false,
      options: type === "select" ? optionsOf(element) : [],
      files: [],
    };
    if (takesText(control)) control.value = sanitize(type, control.value);
    if (isTickable(control) && !has(element, "value")) control.value = "on";
    if (type === "submit" && element.tagName === "input" && !has(element, "value")) control.value = "Submit";
    if (isTickable(control) && has(element, "checked")) check(control, controls);
    controls.push(control);
  }
  return controls;
}

/** Ticks a box, or picks a radio button and clears the others of its group. */
export function check(control: Control, controls: readonly Control[]): void {
  if (control.type === "radio" && control.name) {
    for (const other of controls) {
      if (other.type === "radio" && other.name === control.name && other.form === control.form) {
        other.checked = false;
      }
    }
  }
  control.checked = true;
}

/** Types into a control. As in a browser, the text ends at `maxlength`. */
export function type(control: Control, text: string): void {
  const limit = Number.parseInt(attribute(control.element, "maxlength") ?? "", 10);
  const typed = control.type === "textarea" ? text : text.replace(/[\r\n]+$/, "").replace(/\r\n?|\n/g, " ");
  const whole = sanitize(control.type, typed);
  control.value = limit >= 0 ? whole.slice(0, limit).replace(/\p{Surrogate}$/u, "") : whole;
}

export function select(control: Control, chosen: readonly Option[]): void {
  control.options = control.options.map((option) => ({ ...option, selected: chosen.includes(option) }));
}
