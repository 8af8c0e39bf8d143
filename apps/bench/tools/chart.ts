import { h, render } from "screenapp/html";
import { figure } from "./report.ts";

/** A bar chart as SVG, with the first bar picked out. */
export function barChart(title: string, bars: [label: string, value: number][]): string {
  const most = Math.max(...bars.map(([, value]) => value));
  const height = 56 + bars.length * 34;
  const rows = bars.map(([label, value], index) => {
    const [y, width] = [46 + index * 34, Math.round((value / most) * 380)];
    return [
      h("text", { x: 270, y: y + 17, "text-anchor": "end", "font-weight": index === 0 && "bold" }, label),
      h("rect", { x: 280, y, width, height: 24, rx: 3, fill: index === 0 ? "#1857b8" : "#aab3c0" }),
      h("text", { x: 288 + width, y: y + 17 }, figure(value)),
    ];
  });
  const attributes = {
    xmlns: "http://www.w3.org/2000/svg",
    viewBox: `0 0 730 ${height}`,
    width: 730,
    "font-family": "sans-serif",
    "font-size": 14,
    fill: "#1a1f27",
  };
  const heading = h("text", { x: 16, y: 28, "font-weight": "bold" }, title);
  return `${render(h("svg", attributes, [h("title", title), h("rect", { width: 730, height, fill: "#fff" }), heading, rows]))}\n`;
}
