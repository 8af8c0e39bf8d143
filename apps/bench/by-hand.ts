import { FIELDS, isHidden, ROWS } from "./page.ts";

const ENTITIES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};
export const escaped = (text: string): string =>
  text.replace(/[&<>"']/g, (character) => ENTITIES[character] ?? "");

/** The page as joined strings. */
export function renderByHand(params: Iterable<[string, string]>, valueFor: (name: string) => string): string {
  let html = '<!doctype html><html lang="en"><head><meta charset="utf-8"><title>Bench</title></head><body>';
  html += '<h1>Bench</h1><form method="post">';
  for (const [name, value] of params) {
    if (isHidden(name)) html += `<input type="hidden" name="${escaped(name)}" value="${escaped(value)}">`;
  }
  for (const { name, label } of FIELDS) {
    html += `<div><label for="${name}">${label}</label>`;
    html += `<input type="text" id="${name}" name="${name}" value="${escaped(valueFor(name))}"></div>`;
  }
  html += "<table>";
  for (const row of ROWS) {
    html += "<tr>";
    for (const cell of row) html += `<td>${escaped(cell)}</td>`;
    html += "</tr>";
  }
  return `${html}</table><button>Continue</button></form></body></html>`;
}
