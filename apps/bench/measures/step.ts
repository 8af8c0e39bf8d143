import { deepEqual } from "node:assert/strict";
import { prepareStep } from "../step/prepare.ts";
import { serverFile, startNode } from "../tools/processes.ts";
import { against, figure, median, printTable } from "../tools/report.ts";
import { ratioOf, takeTurns } from "../tools/wrk.ts";

const CONTENDERS = [
  { name: "Hono by hand, with the same headers", file: "step-hono" },
  { name: "ScreenApp, as screens", file: "step-screens", target: 0.75 },
  { name: "ScreenApp, as a flow", file: "step-flow", target: 0.65 },
  { name: "node:http by hand, with none", file: "step-node" },
];

async function headersOf(url = ""): Promise<string[][]> {
  const { headers } = await fetch(url);
  return [...headers].filter(([name]) => !/^(date|content-length|content-type)$/.test(name));
}

/** Ten answers of eight kinds are checked, and the next page asks three more and carries the ten. */
export async function measureStep(): Promise<void> {
  const servers = await Promise.all(CONTENDERS.map(({ file }) => startNode([serverFile(file)])));
  const steps = await Promise.all(servers.map(({ url }) => prepareStep(url)));
  deepEqual(await headersOf(servers[0]?.url), await headersOf(servers[1]?.url));
  const rounds = await takeTurns(steps.map(({ load }) => load));
  await Promise.all(servers.map((server) => server.stop()));

  printTable(
    "A validated step",
    ["Contender", "Requests a second", "Page", "Against Hono", "Target"],
    CONTENDERS.map(({ name, target }, index) => [
      name,
      figure(median(rounds[index] ?? [])),
      `${figure(steps[index]?.bytes ?? 0)} bytes`,
      ...(target ? against(ratioOf(rounds[index], rounds[0]), "≥", target) : []),
    ]),
  );
}
