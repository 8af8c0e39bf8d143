import { type Control, isButton, isSubmit, takesText } from "./control.ts";
import type { Document, Navigation } from "./document.ts";
import { attribute, type Element } from "./dom.ts";
import { pick, type Within } from "./lookup.ts";
import { assertEnabled, type Question } from "./questions.ts";
import { defaultButton, firstMissing, submission } from "./submit.ts";

function send(document: Document, form: Element, button?: Control): Navigation {
  const missing = firstMissing(document, form, button);
  if (!missing) return submission(document, form, button);
  const name = document.names(missing.element)[0] ?? missing.name;
  throw new Error(`A browser would not send this form: "${name}" is required, and blank.`);
}

/** The request that pressing a button makes. */
export function pressing(document: Document, name: string, { within }: Within): Navigation {
  const { elements } = document;
  const buttons = document.shown.filter(isButton).map((control) => ({
    control,
    element: control.element,
    names: document.names(control.element),
    effect: JSON.stringify([control.form && elements.indexOf(control.form), control.element.attrs]),
  }));
  const { control } = pick(buttons, { noun: "button", name, within, elements });
  assertEnabled(control, name);
  if (!control.form || !isSubmit(control)) throw new Error(`The button "${name}" submits no form.`);
  return send(document, control.form, control);
}

/** The request that following a link makes. */
export function following(document: Document, name: string, { within }: Within): Navigation {
  const links = document.links.map((element) => ({
    element,
    names: document.names(element),
    effect: attribute(element, "href") ?? "",
  }));
  const { effect } = pick(links, { noun: "link", name, within, elements: document.elements });
  return { url: document.resolve(effect), method: "GET", from: document.request.url };
}

/** The request that Enter in a field makes: HTML's implicit submission. */
export function entering(document: Document, { controls: [control], names }: Question): Navigation {
  const { form } = control;
  const refusal = (why: string): Error => new Error(`Enter in "${names[0]}" submits nothing: ${why}.`);
  if (control.type === "textarea") throw refusal("it starts a new line");
  if (!form || control.disabled) throw refusal(form ? "it is disabled" : "it is in no form");
  const button = defaultButton(document, form);
  if (button?.disabled) throw refusal("the form's first button is disabled");
  const lines = document.controls.filter((c) => c.form === form && takesText(c) && c.type !== "textarea");
  if (!button && lines.length > 1) throw refusal("the form has several fields and no button");
  return send(document, form, button);
}
