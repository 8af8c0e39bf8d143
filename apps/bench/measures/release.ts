import { pathToFileURL } from "node:url";
import { BODY } from "../page.ts";
import { prepareStep } from "../step/prepare.ts";
import { fromDist, serverFile, startNode } from "../tools/processes.ts";
import { against, figure, median, printTable } from "../tools/report.ts";
import { type Load, ratioOf, takeTurns } from "../tools/wrk.ts";

const asPage = async (url: string): Promise<Load> => ({ url, body: BODY });
const asStep = async (url: string): Promise<Load> => (await prepareStep(url)).load;

const CASES = [
  { name: "The page", file: "page-screenapp", prepare: asPage },
  { name: "The step, as screens", file: "step-screens", prepare: asStep },
  { name: "The step, as a flow", file: "step-flow", prepare: asStep },
];

const moduleOf = (source: string): string => `data:text/javascript,${encodeURIComponent(source)}`;

/** Node's arguments that give a program the kept build of release 0.2 in place of today's package. */
function onRelease(): string[] {
  const build = pathToFileURL(fromDist("../../../test/released/0.2/build/")).href;
  const hook = moduleOf(`export const resolve = (name, context, next) =>
    next(/^screenapp(\\/|$)/.test(name) ? \`${build}\${name.slice("screenapp/".length) || "index"}.js\` : name, context);`);
  return ["--import", moduleOf(`import { register } from "node:module"; register(${JSON.stringify(hook)});`)];
}

/** The same servers on today's package and on the last release. */
export async function measureRelease(): Promise<void> {
  const rows: string[][] = [];
  for (const { name, file, prepare } of CASES) {
    const servers = await Promise.all(
      [[], onRelease()].map((flags) => startNode([...flags, serverFile(file)])),
    );
    const [today = [], release = []] = await takeTurns(
      await Promise.all(servers.map(({ url }) => prepare(url))),
    );
    await Promise.all(servers.map((server) => server.stop()));
    const ratio = ratioOf(today, release);
    rows.push([name, figure(median(today)), figure(median(release)), ...against(ratio, "≥", 1)]);
  }
  printTable("Against the last release", ["Requests a second", "Today", "0.2", "Ratio", "Target"], rows);
}
