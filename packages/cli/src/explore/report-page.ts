import { type Content, h, raw, render } from "screenapp/html";
import type { Report } from "screenapp/testing";
import { drawGraph } from "./graph.ts";
import { leadsTo, notesOf, summaryOf } from "./table.ts";

const STYLE = `
:root { color-scheme: light dark; --line: light-dark(#68707c, #9aa3b0); --bad: light-dark(#c00, #ff8a80); }
body { font: 16px/1.5 system-ui, sans-serif; max-width: 70rem; margin: 2rem auto; padding: 0 1rem; }
table { border-collapse: collapse; }
th, td { text-align: left; vertical-align: top; padding: .35rem 1.25rem .35rem 0; border-bottom: 1px solid #8884; }
figure { margin: 0; }
figcaption { color: var(--line); font-size: .875rem; }
svg { display: block; max-width: 100%; margin: 1rem auto; font: 14px ui-monospace, monospace; }
text { fill: CanvasText; text-anchor: middle; dominant-baseline: central; }
marker { fill: var(--line); }
rect { fill: light-dark(#e8f0fe, #1d3050); stroke: var(--line); }
.action rect { fill: light-dark(#fff1cc, #4a3a10); }
.data rect, .page rect { fill: light-dark(#eee, #333); }
.unreached rect { fill: Canvas; stroke-dasharray: 4; }
.faulty rect { stroke: var(--bad); stroke-width: 3; }
.edge { fill: none; stroke: var(--line); stroke-width: 1.2; }
.redirect { stroke-dasharray: 4; }
.label { font-size: 12px; stroke: Canvas; stroke-width: 6; stroke-linejoin: round; paint-order: stroke; }
`;

const KEY =
  "Blue: a screen. Yellow: an action. Grey: data or another page. A dashed box was not reached, and a thick " +
  "red one has a fault. A dashed arrow is a redirect. Back buttons and repeated links are left out.";

function table(headings: string[], rows: string[][]): Content {
  const row = (tag: string, cells: string[]): Content =>
    h(
      "tr",
      cells.map((cell) => h(tag, cell)),
    );
  return h("table", [row("th", headings), rows.map((cells) => row("td", cells))]);
}

/** The whole report as one page that loads nothing. */
export function toPage(report: Report, name: string): string {
  const faults = report.faults.map((f) => [f.kind, f.place, f.message, f.steps.join(" › ")]);
  const places = report.places.map((p) => [p.id, p.kind, p.reached ? "yes" : "no", leadsTo(report, p.id)]);
  const head = [
    raw('<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">'),
    h("title", `Flow of ${name}`),
    raw(`<style>${STYLE}</style>`),
  ];
  const body = [
    h("h1", `Flow of ${name}`),
    [summaryOf(report), ...notesOf(report)].map((line) => h("p", line)),
    faults.length > 0 && [h("h2", "Faults"), table(["Kind", "Where", "What", "Steps"], faults)],
    h("figure", [drawGraph(report), h("figcaption", KEY)]),
    h("h2", "Screens, data and actions"),
    table(["Name", "Kind", "Reached", "Leads to"], places),
  ];
  return `<!doctype html>${render(h("html", { lang: "en" }, [h("head", head), h("body", h("main", body))]))}\n`;
}
