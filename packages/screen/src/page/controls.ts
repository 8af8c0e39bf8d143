import type { Attributes } from "screenapp/html";
import { checksForm } from "../wire/intent.ts";

/** An `input`, `select`, `textarea` or `button`. */
export interface Control {
  readonly tagName: string;
  readonly attributes: Attributes | undefined;
}

/** What a finished form will send by itself. */
export class Controls {
  /** The names of its enabled controls. */
  readonly used = new Set<string>();
  /** Those that send nothing when nothing is ticked or chosen. */
  readonly silent = new Set<string>();
  readonly passwords = new Set<string>();
  readonly buttons: Control[] = [];
  readonly all: readonly Control[];

  constructor(controls: readonly Control[]) {
    this.all = controls;
    for (const control of controls) this.#note(control);
  }

  /** The one marked so, else the first that checks the form, else the first that is not a back button or a part of a list. */
  get primary(): Control | undefined {
    const roleOf = (button: Control): unknown => button.attributes?.["data-role"];
    return (
      this.buttons.find((button) => roleOf(button) === "primary") ??
      this.buttons.find((button) => !roleOf(button) && checksForm(button.attributes?.formaction)) ??
      this.buttons.find((button) => !roleOf(button))
    );
  }

  #note(control: Control): void {
    const { name, type, disabled, form, multiple } = control.attributes ?? {};
    if (isSet(disabled) || isSet(form)) return;
    const kind =
      typeof type === "string" ? type.toLowerCase() : control.tagName === "button" ? "submit" : "text";
    if (kind === "submit" || kind === "image") this.buttons.push(control);
    if (!isSet(name) || kind === "button" || kind === "reset") return;

    const text = String(name);
    this.used.add(text);
    if (kind === "password") this.passwords.add(text);
    else if (kind === "checkbox" || kind === "radio" || kind === "file" || isSet(multiple))
      this.silent.add(text);
  }
}

/** Whether the controls within an element send nothing. */
export function isOff(tagName: string, attributes: Attributes | undefined): boolean {
  return tagName === "template" || (tagName === "fieldset" && isSet(attributes?.disabled));
}

export function nestedForm(): TypeError {
  return new TypeError("A screen is in a form already, and forms do not nest. Start another with newForm().");
}

export function isSet(value: unknown): boolean {
  return value !== undefined && value !== null && value !== false;
}
