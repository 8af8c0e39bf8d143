import type { Report } from "screenapp/testing";
import { count } from "../count.ts";

/** A page's text must not be able to steer the terminal. */
export const forTerminal = (text: string): string => text.replace(/[^\P{Cc}\n]/gu, " ");

export function summaryOf({ places, faults, requests }: Report): string {
  const reached = places.filter((place) => place.reached).length;
  const found = faults.length === 0 ? "No faults" : count(faults.length, "fault");
  return `Reached ${reached} of ${places.length} in ${count(requests, "request")}. ${found}.`;
}

export function notesOf({ gaps, warnings = [] }: Report): string[] {
  return [...warnings.map((warning) => `Warning: ${warning}`), ...gaps];
}

export function leadsTo({ routes }: Report, id: string): string {
  return [...new Set(routes.filter(({ from, to }) => from === id && to !== id).map(({ to }) => to))].join(
    ", ",
  );
}

/** The report for a terminal. */
export function toTable(report: Report): string {
  const rows = [
    ["NAME", "KIND", "REACHED", "LEADS TO"],
    ...report.places.map(({ id, kind, reached }) => [id, kind, reached ? "yes" : "no", leadsTo(report, id)]),
  ];
  const width = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  const table = rows.map((row) =>
    row
      .map((cell, column) => cell.padEnd(width(column)))
      .join("  ")
      .trimEnd(),
  );
  const faults = report.faults.map(
    ({ kind, place, message, steps }) => `${kind}  ${place}\n  ${message}\n  Steps: ${steps.join(" > ")}`,
  );
  const text = [table.join("\n"), ...faults, [...notesOf(report), summaryOf(report)].join("\n")].join("\n\n");
  return forTerminal(text);
}
