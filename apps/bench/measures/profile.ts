import { readFileSync } from "node:fs";
import type { Profiler } from "node:inspector";
import { basename } from "node:path";
import { prepareJourneys } from "../journey/load.ts";
import { BODY } from "../page.ts";
import { prepareStep } from "../step/prepare.ts";
import { serverFile, startNode } from "../tools/processes.ts";
import { figure, printTable } from "../tools/report.ts";
import { SECONDS, wrk } from "../tools/wrk.ts";

/** Node writes its profile only when it exits by itself. */
const EXIT_WHEN_ASKED = 'data:text/javascript,process.on("SIGTERM",()=>process.exit())';

const step = async (url: string): Promise<unknown> => wrk((await prepareStep(url)).load, 10 * SECONDS);
const LOADS: Record<string, (url: string) => Promise<unknown>> = {
  "page-screenapp": (url) => wrk({ url, body: BODY }, 10 * SECONDS),
  "step-hono": step,
  "step-screens": step,
  "step-flow": step,
  "journey-screenapp": async (url) => (await prepareJourneys(url))(3000 * SECONDS),
};

/** `profile:step-flow` and its like: one server takes its load under V8's profiler. */
export const PROFILES = Object.fromEntries(
  Object.entries(LOADS).map(([name, load]) => [`profile:${name}`, () => profile(name, load)]),
);

async function profile(name: string, load: (url: string) => Promise<unknown>): Promise<void> {
  const file = `${name}.cpuprofile`;
  const flags = ["--cpu-prof", `--cpu-prof-dir=${process.cwd()}`, `--cpu-prof-name=${file}`];
  const server = await startNode([...flags, "--import", EXIT_WHEN_ASKED, serverFile(name)]);
  await load(server.url);
  await server.stop("SIGTERM");

  const { nodes } = JSON.parse(readFileSync(file, "utf8")) as Profiler.Profile;
  const hits = new Map<string, number>();
  for (const { callFrame, hitCount = 0 } of nodes) {
    const { functionName, url, lineNumber } = callFrame;
    const place = `${functionName || "(anonymous)"} ${url && `${basename(url)}:${lineNumber + 1}`}`;
    if (functionName !== "(idle)") hits.set(place, (hits.get(place) ?? 0) + hitCount);
  }
  const total = [...hits.values()].reduce((sum, count) => sum + count, 0);
  const most = [...hits].sort(([, one], [, other]) => other - one).slice(0, 40);
  printTable(
    `Where the time goes, from ${file}`,
    ["Function", "Its own share"],
    most.map(([place, count]) => [place, `${figure((100 * count) / total, 1)}%`]),
  );
}
