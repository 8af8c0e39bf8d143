import { prepareStep } from "../step/prepare.ts";
import { serverFile, startNode } from "../tools/processes.ts";
import { against, figure, printTable } from "../tools/report.ts";
import { race } from "../tools/wrk.ts";

const CONTENDERS = [
  { name: "node:http, checks and strings by hand", file: "step-node" },
  { name: "ScreenApp, as screens", file: "step-screens", target: 0.75 },
  { name: "ScreenApp, as a flow", file: "step-flow", target: 0.6 },
];

/** Ten answers of eight kinds are checked, and the next page asks three more and carries the ten. */
export async function measureStep(): Promise<void> {
  const servers = await Promise.all(CONTENDERS.map(({ file }) => startNode([serverFile(file)])));
  const steps = await Promise.all(servers.map(({ url }) => prepareStep(url)));
  const speeds = await race(steps.map(({ load }) => load));
  await Promise.all(servers.map((server) => server.stop()));

  printTable(
    "A validated step",
    ["Contender", "Requests a second", "Page", "Against by hand", "Target"],
    CONTENDERS.map(({ name, target }, index) => [
      name,
      figure(speeds[index] ?? 0),
      `${figure(steps[index]?.bytes ?? 0)} bytes`,
      ...(target ? against((speeds[index] ?? 0) / (speeds[0] ?? 0), "≥", target) : []),
    ]),
  );
}
