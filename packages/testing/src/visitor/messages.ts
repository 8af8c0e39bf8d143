import { attribute, closest, descendants, type Element, hasClass } from "./dom.ts";

// Under any theme, these stand in the main element but in none of the screen's forms, and have a role.
// The classes are the default theme's, which an app may also use for messages of its own.
const hasFrameRole = (element: Element, role: string): boolean =>
  attribute(element, "role") === role && closest(element, "main") !== undefined && !closest(element, "form");

export function noticesIn(elements: readonly Element[]): Element[] {
  return elements.filter((element) => hasClass(element, "notice") || hasFrameRole(element, "status"));
}

/** Every element within the error summary. */
export function inErrorSummary(elements: readonly Element[]): Element[] {
  const summaries = elements.filter(
    (element) => hasClass(element, "error-summary") || hasFrameRole(element, "alert"),
  );
  return [...new Set(summaries.flatMap((summary) => descendants(summary)))];
}
