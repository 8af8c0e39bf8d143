import { randomUUID } from "node:crypto";
import { type Control, isButton, isSubmit, isTickable, takesText } from "./control.ts";
import type { Document, Navigation } from "./document.ts";
import { attribute, type Element, has } from "./dom.ts";

type Entry = [name: string, value: string | File];

const crlf = (text: string): string => text.replace(/\r\n?|\n/g, "\r\n");

function entriesOf(control: Control, submitter: Control | undefined): Entry[] {
  const { name, type } = control;
  if (control.disabled || (isButton(control) && control !== submitter)) return [];
  if (type === "image") return ["x", "y"].map((axis) => [name ? `${name}.${axis}` : axis, "0"]);
  if (!name || (isTickable(control) && !control.checked)) return [];
  if (type === "select") {
    return control.options.filter((o) => o.selected && !o.disabled).map((option) => [name, option.value]);
  }
  if (type === "file")
    return (control.files.length ? control.files : [new File([], "")]).map((f) => [name, f]);
  return [[name, type === "hidden" && name.toLowerCase() === "_charset_" ? "UTF-8" : control.value]];
}

const pairs = (entries: Entry[]): [string, string][] =>
  entries.map(([name, value]) => [crlf(name), crlf(typeof value === "string" ? value : value.name)]);

// Node's FormData leaves out the empty file name that a browser sends for a file field left alone.
function multipart(entries: Entry[]): Pick<Navigation, "body" | "contentType"> {
  const boundary = `----Visitor${randomUUID()}`;
  const quote = (text: string): string => `"${text.replace(/["\r\n]/g, encodeURIComponent)}"`;
  const parts = entries.flatMap(([name, value]) => {
    const head = `--${boundary}\r\nContent-Disposition: form-data; name=${quote(crlf(name))}`;
    if (typeof value === "string") return [`${head}\r\n\r\n${crlf(value)}\r\n`];
    const type = value.type || "application/octet-stream";
    return [`${head}; filename=${quote(value.name)}\r\nContent-Type: ${type}\r\n\r\n`, value, "\r\n"];
  });
  return {
    body: new Blob([...parts, `--${boundary}--\r\n`]),
    contentType: `multipart/form-data; boundary=${boundary}`,
  };
}

/** A form's `action`, `method` or `enctype`, which the button that is pressed may override. */
export const settingOf = (form: Element, submitter: Control | undefined, name: string): string =>
  (submitter && attribute(submitter.element, `form${name}`)) ?? attribute(form, name) ?? "";

/** The request that HTML's form submission makes of a form, with or without a button. */
export function submission(document: Document, form: Element, submitter?: Control): Navigation {
  const setting = (name: string): string => settingOf(form, submitter, name);
  const entries = document.controls
    .filter((control) => control.form === form)
    .flatMap((control) => entriesOf(control, submitter));
  const from = document.request.url;
  const url = setting("action") ? document.resolve(setting("action")) : new URL(from);
  const encoded = (): string => new URLSearchParams(pairs(entries)).toString();

  if (setting("method").toLowerCase() !== "post") {
    url.search = `?${encoded()}`;
    return { url, from, method: "GET" };
  }
  const post = { url, from, method: "POST" } as const;
  const enctype = setting("enctype").toLowerCase();
  if (enctype === "multipart/form-data") return { ...post, ...multipart(entries) };
  if (enctype === "text/plain") {
    const lines = pairs(entries).map(([name, value]) => `${name}=${value}\r\n`);
    return { ...post, body: new Blob(lines), contentType: enctype };
  }
  return { ...post, body: new Blob([encoded()]), contentType: "application/x-www-form-urlencoded" };
}

/** The first `required` control that is blank, which makes a browser refuse to send the form. */
export function firstMissing(document: Document, form: Element, submitter?: Control): Control | undefined {
  if (has(form, "novalidate") || (submitter && has(submitter.element, "formnovalidate"))) return undefined;
  const controls = document.controls.filter((control) => control.form === form);
  return controls.find((control) => {
    const { element, type, name } = control;
    if (!has(element, "required") || control.disabled) return false;
    if (takesText(control)) return control.value === "" && !has(element, "readonly");
    if (type === "radio") return !controls.some((other) => other.name === name && other.checked);
    if (type === "select") return !control.options.some((option) => option.selected && option.value !== "");
    return type === "file" ? control.files.length === 0 : type === "checkbox" && !control.checked;
  });
}

/** The button that Enter presses: the form's first submit button, seen or not. */
export const defaultButton = (document: Document, form: Element): Control | undefined =>
  document.controls.find((control) => control.form === form && isSubmit(control));
