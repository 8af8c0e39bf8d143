import type { Place, Report } from "screenapp/testing";
import { flowOf } from "./flow.ts";

const SHAPES: Record<Place["kind"], [string, string]> = {
  screen: ["[", "]"],
  action: ["([", "])"],
  data: ["[/", "/]"],
  page: ["[[", "]]"],
};

const quote = (text: string): string =>
  `"${text.replace(/["#&<>`|%\\$\p{Cc}]/gu, (c) => `#${c.charCodeAt(0)};`)}"`;

/** The flow as a Mermaid flowchart. Its ids are numbers, since a screen may be called `end`. */
export function toMermaid(report: Report): string {
  const { places, faults } = report;
  const node = (id: string): string => `n${places.findIndex((place) => place.id === id)}`;
  const lines = places.map(({ id, kind }) => node(id) + SHAPES[kind].join(quote(id)));
  for (const { from, to, via, label } of flowOf(report)) {
    lines.push(
      `${node(from)} ${via === "redirect" ? "-.->" : "-->"}${label && `|${quote(label)}|`} ${node(to)}`,
    );
  }
  for (const { id, reached } of places) {
    if (faults.some(({ place }) => place === id))
      lines.push(`style ${node(id)} stroke:#c00,stroke-width:3px`);
    else if (!reached) lines.push(`style ${node(id)} stroke-dasharray:4`);
  }
  return ["flowchart TD", ...lines].join("\n  ");
}
