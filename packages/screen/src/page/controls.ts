import { type Content, Element } from "screenapp/html";

/** What a finished form will send by itself. */
export class Controls {
  /** The names of its enabled controls. */
  readonly used = new Set<string>();
  /** Those that send nothing when nothing is ticked or chosen. */
  readonly silent = new Set<string>();
  readonly passwords = new Set<string>();
  readonly buttons: Element[] = [];

  constructor(content: Content) {
    this.#search(content);
  }

  /** The one marked so, else the first that is not a back button or a part of a list. */
  get primary(): Element | undefined {
    const roleOf = (button: Element): unknown => button.attributes?.["data-role"];
    return (
      this.buttons.find((button) => roleOf(button) === "primary") ??
      this.buttons.find((button) => !roleOf(button))
    );
  }

  #search(content: Content): void {
    if (typeof content !== "object") return;
    if (Array.isArray(content)) {
      for (const child of content) this.#search(child);
    } else if (content instanceof Element) {
      switch (content.tagName) {
        case "input":
        case "select":
        case "textarea":
        case "button":
          this.#note(content);
          break;
        case "form":
          throw new TypeError(
            "A screen is in a form already, and forms do not nest. Start another with newForm().",
          );
        case "template":
          break;
        case "fieldset":
          if (!isSet(content.attributes?.disabled)) this.#search(content.children);
          break;
        default:
          this.#search(content.children);
      }
    }
  }

  #note(control: Element): void {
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

function isSet(value: unknown): boolean {
  return value !== undefined && value !== null && value !== false;
}
