import { parse } from "parse5";
import { vi } from "vitest";

/** Whether this is the run in which apps have `urls: "paths"` by default. */
export const hasPaths = process.env.TEST_URLS === "paths";

/**
 * Posts pairs, or a record of them, as a forged or scripted request would. With paths, a page is not
 * the answer to a POST but one redirect further on, so that is followed, unless it sets a cookie
 * or leaves the site.
 */
export async function post(app, fields, { url = "/", headers = {}, env = undefined } = {}) {
  const body = new URLSearchParams(fields);
  const response = await app.request(url, { method: "POST", body, headers }, env);
  const location = response.headers.get("location") ?? "";
  const goesOn = hasPaths && location.startsWith("/") && !response.headers.has("set-cookie");
  return goesOn ? app.request(location, { headers }, env) : response;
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
