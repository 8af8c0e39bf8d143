import { collect, type Encoded, encoded, writeEncoded, writeMarkup, writeText } from "./output.ts";
import { Raw } from "./raw.ts";

export type AttributeValue = string | number | bigint | boolean | null | undefined | Raw;

/**
 * By their HTML names. `true` prints the bare name; `false`, `null` and `undefined` print nothing.
 *
 * @example
 * const attributes: Attributes = { name: "age", required: true, maxlength: 3 };
 */
export type Attributes = { readonly [name: string]: AttributeValue };

interface Attribute {
  /** ` name="` */
  start: Encoded;
  holds: "text" | "url" | "code" | "truth";
}

const NAME = /^[a-z_:@][\w:.@-]*$/i;
const URLS = /^(href|src|action|formaction|poster|cite|data|ping|background|xlink:href|to|from|values)$/i;
const CODE = /^(on[a-z]{3,}|srcdoc)$/i;
// These spell out "true" and "false": a bare or absent attribute means something else.
const TRUTHS = /^(aria-.+|draggable|spellcheck|contenteditable)$/i;
const QUOTE = encoded('"');
const REMEMBERED_NAMES = 1000;
const LONGEST_REMEMBERED = 200;

const known = new Map<string, Attribute>();

function describe(name: string): Attribute {
  if (!NAME.test(name)) throw new TypeError(`${JSON.stringify(name)} is not an attribute name.`);
  const holds = URLS.test(name) ? "url" : CODE.test(name) ? "code" : TRUTHS.test(name) ? "truth" : "text";
  const attribute: Attribute = { start: encoded(` ${name}="`), holds };
  if (known.size < REMEMBERED_NAMES && name.length <= LONGEST_REMEMBERED) known.set(name, attribute);
  return attribute;
}

/** The classes that a selector names, and their whole attribute. */
export interface Classes {
  readonly text: string;
  readonly attribute: Encoded;
}

export function toClasses(text: string): Classes {
  return { text, attribute: encoded(collect(() => writeAttributes({ class: text }, undefined))) };
}

export function writeAttributes(attributes: Attributes, classes: Classes | undefined): void {
  for (const name in attributes) {
    const value = attributes[name];
    if (value === undefined || value === null) continue;
    if (name === "class" && value === classes?.text) {
      writeEncoded(classes.attribute);
      continue;
    }
    const { start, holds } = known.get(name) ?? describe(name);
    if (typeof value === "boolean" && holds !== "truth") {
      if (value) writeMarkup(` ${name}`);
    } else {
      writeEncoded(start);
      writeText(textOf(name, holds, value));
      writeEncoded(QUOTE);
    }
  }
}

function textOf(name: string, holds: Attribute["holds"], value: NonNullable<AttributeValue>): string {
  if (typeof value === "string" && holds === "text") return value;
  if (value instanceof Raw) return value.toString();
  if (typeof value === "object" || typeof value === "function") {
    throw new TypeError(`The attribute "${name}" takes text, a number or a boolean.`);
  }
  if (holds === "code") {
    throw new TypeError(
      `The attribute "${name}" would run its text as code. Wrap code of your own in raw().`,
    );
  }
  const text = String(value);
  return holds === "url" && runsScript(text) ? "about:invalid" : text;
}

function runsScript(url: string): boolean {
  // Browsers skip leading spaces and control characters, and tabs and line breaks anywhere.
  return url.includes(":") && /^[\0- ]*(javascript|vbscript):/i.test(url.replace(/[\t\n\r]/g, ""));
}
