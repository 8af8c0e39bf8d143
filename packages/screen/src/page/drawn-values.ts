import { type Content, Element } from "screenapp/html";
import { type Control, isSet } from "./controls.ts";

/** What a form's controls send if nobody touches them. The text of a control in raw markup is not known. */
export function drawnValues(controls: readonly Control[]): [name: string, value: string][] {
  return controls.flatMap((control) => {
    const { name, disabled } = control.attributes ?? {};
    return isSet(name) && !isSet(disabled)
      ? valuesOf(control).map((value): [name: string, value: string] => [String(name), value])
      : [];
  });
}

function valuesOf(control: Control): string[] {
  const { type, value, checked, multiple } = control.attributes ?? {};
  const children = control instanceof Element ? control.children : undefined;
  if (control.tagName === "textarea") return [textIn(children)];
  if (control.tagName === "select") {
    const options = optionsIn(children);
    const selected = options.filter(({ attributes }) => isSet(attributes?.selected));
    const sent = selected.length > 0 || isSet(multiple) ? selected : options.slice(0, 1);
    return sent.map((option) => String(option.attributes?.value ?? textIn(option.children)));
  }
  if (type === "checkbox" || type === "radio") return isSet(checked) ? [String(value ?? "on")] : [];
  return control.tagName === "input" && type !== "submit" && isSet(value) ? [String(value)] : [];
}

function optionsIn(content: Content): Element[] {
  if (Array.isArray(content)) return content.flatMap(optionsIn);
  if (!(content instanceof Element)) return [];
  return content.tagName === "option" ? [content] : optionsIn(content.children);
}

function textIn(content: Content): string {
  if (Array.isArray(content)) return content.map(textIn).join("");
  return typeof content === "string" || typeof content === "number" ? String(content) : "";
}
