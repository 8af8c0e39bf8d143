import { Graph, layout, type Point } from "@dagrejs/dagre";
import { type Content, h } from "screenapp/html";
import type { Report } from "screenapp/testing";
import { flowOf } from "./flow.ts";

const NODE_HEIGHT = 36;
// The page sets the graph in a monospace font, so that a text's width is known without a browser.
const LETTER_WIDTH = { node: 8.5, edge: 7.3 };

/** A smooth line from the first point to the last, drawn towards those between. */
function curve(points: Point[]): string {
  const at = ({ x, y }: Point): string => `${x.toFixed(1)} ${y.toFixed(1)}`;
  const between = (a: Point, b: Point): string => at({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });
  const parts = points.map((point, index) => {
    const [before, after] = [points[index - 1], points[index + 1]];
    if (!before || !after) return `${before ? "L" : "M"}${at(point)}`;
    return `L${between(before, point)}Q${at(point)} ${between(point, after)}`;
  });
  return parts.join("");
}

/** The flow as an SVG element. */
export function drawGraph(report: Report): Content {
  const routes = flowOf(report);
  const graph = new Graph().setGraph({ nodesep: 30, ranksep: 36, marginx: 8, marginy: 8 });
  const node = (id: string): string => `n${report.places.findIndex((place) => place.id === id)}`;
  for (const { id } of report.places) {
    graph.setNode(node(id), { width: id.length * LETTER_WIDTH.node + 28, height: NODE_HEIGHT });
  }
  for (const { from, to, label } of routes) {
    graph.setEdge(node(from), node(to), {
      width: label.length * LETTER_WIDTH.edge,
      height: 14,
      labelpos: "c",
    });
  }
  layout(graph);

  const edges = routes.map((route) => ({ ...route, ...graph.edge(node(route.from), node(route.to)) }));
  const lines = edges.map(({ via, points }) =>
    h("path", { class: `edge ${via}`, d: curve(points), "marker-end": "url(#arrow)" }),
  );
  const labels = edges.map(({ label, x, y }) => label && h("text", { class: "label", x, y }, label));
  const nodes = report.places.map(({ id, kind, reached }) => {
    const { x, y, width, height } = graph.node(node(id));
    const isFaulty = report.faults.some(({ place }) => place === id);
    const rx = kind === "action" ? height / 2 : 4;
    return h("g", { class: `${kind}${reached ? "" : " unreached"}${isFaulty ? " faulty" : ""}` }, [
      h("rect", { x: x - width / 2, y: y - height / 2, width, height, rx }),
      h("text", { x, y }, id),
    ]);
  });

  const arrow = {
    id: "arrow",
    viewBox: "0 0 8 8",
    refX: 8,
    refY: 4,
    markerWidth: 7,
    markerHeight: 7,
    orient: "auto",
  };
  const { width = 0, height = 0 } = graph.graph();
  const frame = {
    width,
    viewBox: `0 0 ${width} ${height}`,
    role: "img",
    "aria-label": "The flow of the app",
  };
  return h("svg", frame, [h("marker", arrow, h("path", { d: "M0 0L8 4L0 8z" })), lines, labels, nodes]);
}
