import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { installPeers, VERSIONS } from "../journey/install.ts";
import { prepareJourneys } from "../journey/load.ts";
import { checkRules, walk } from "../journey/walk.ts";
import { fromDist, keepOffServerCore, serverFile, startNode } from "../tools/processes.ts";
import { against, figure, printTable } from "../tools/report.ts";
import { ROUNDS, SECONDS } from "../tools/wrk.ts";

const CONTENDERS = [
  { name: "ScreenApp", folder: "screenapp" },
  { name: `hmpo-form-wizard ${VERSIONS["hmpo-form-wizard"]}`, folder: "hmpo" },
  { name: `@dwp/govuk-casa ${VERSIONS["@dwp/govuk-casa"]}`, folder: "casa" },
];
const JOURNEYS_A_ROUND = 50 * SECONDS;

/** The server's processor time for a branching journey of seven pages. All keep their data in memory. */
export async function measurePeers(): Promise<void> {
  installPeers();
  keepOffServerCore();
  const entries = [];
  for (const { name, folder } of CONTENDERS) {
    const server = await startNode([serverFile(`journey-${folder}`)]);
    await checkRules(server.url).catch((cause) => {
      throw new Error(`${name} does not keep to the rules. ${server.errors()}`, { cause });
    });
    const take = await prepareJourneys(server.url);
    entries.push({ name, server, take, lines: linesIn(folder), time: 0, ...(await walk(server.url, 1)) });
  }

  // As many rounds again come first, as a warm-up: a journey runs each piece of code only a few times.
  for (let round = -ROUNDS; round < ROUNDS; round++) {
    for (const entry of entries) {
      const before = entry.server.cpuTime();
      await entry.take(JOURNEYS_A_ROUND);
      if (round >= 0) entry.time += (entry.server.cpuTime() - before) / JOURNEYS_A_ROUND / ROUNDS;
    }
  }
  await Promise.all(entries.map(({ server }) => server.stop()));

  const own = entries[0]?.time ?? 0;
  printTable(
    "A journey of seven pages",
    ["Contender", "Server CPU", "Requests", "Mean page", "Lines of app code", "Against ScreenApp", "Target"],
    entries.map(({ name, time, sent, bytes, lines }, index) => [
      name,
      `${figure(time, 1)} ms`,
      String(sent.length),
      `${figure(bytes / 7 / 1024, 1)} KiB`,
      String(lines),
      ...(index > 0 ? against(time / own, "≥", 12) : []),
    ]),
  );
}

/** Code, templates and texts. Blank lines, comments and the types that stand in for a peer's own do not count. */
function linesIn(folder: string): number {
  return readdirSync(fromDist(`../journey/${folder}`), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .flatMap((entry) => readFileSync(join(entry.parentPath, entry.name), "utf8").split("\n"))
    .filter((line) => !/^\s*($|\/[/*]|(import )?type )/.test(line)).length;
}
