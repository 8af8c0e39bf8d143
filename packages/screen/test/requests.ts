import { parse } from "parse5";
import { vi } from "vitest";

/** Posts pairs, or a record of them, as a forged or scripted request would. */
export function post(app, fields, { url = "/", headers = {}, env = undefined } = {}) {
  return app.request(url, { method: "POST", body: new URLSearchParams(fields), headers }, env);
}

export function elements(html, tagName) {
  const found = [];
  const walk = (node) => {
    if (node.tagName === tagName)
      found.push({ node, ...Object.fromEntries(node.attrs.map((a) => [a.name, a.value])) });
    for (const child of node.childNodes ?? []) walk(child);
  };
  walk(typeof html === "string" ? parse(html) : html.node);
  return found;
}

/** The hidden fields of a page or of one form, as pairs. */
export const hiddenFields = (html) =>
  elements(html, "input")
    .filter(({ type }) => type === "hidden")
    .map(({ name, value }) => [name, value]);

export const carried = (html) => hiddenFields(html).filter(([name]) => !name.startsWith("screen_"));

export const screenOf = (html) => elements(html, "main")[0]?.["data-screen"];

/** Silences the error log for one test, and gives what was logged. */
export function captureErrors() {
  const spy = vi.spyOn(console, "error").mockImplementation(() => {});
  return () => spy.mock.calls.map((call) => call.map(String).join(" ")).join("\n");
}
