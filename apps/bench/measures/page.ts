import { deepEqual } from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { BODY, FIELDS, PARAMS, ROWS } from "../page.ts";
import { barChart } from "../tools/chart.ts";
import { allIn, inputsIn, unescaped } from "../tools/markup.ts";
import { fromDist, serverFile, startNode } from "../tools/processes.ts";
import { against, figure, printTable } from "../tools/report.ts";
import { FORM, race } from "../tools/wrk.ts";

const CONTENDERS = [
  { name: "ScreenApp", file: "page-screenapp" },
  { name: "node:http, strings by hand", file: "page-node", target: 1 },
  { name: "Hono, req.text() and strings by hand", file: "page-hono-bare" },
  { name: "Fastify, formbody and strings by hand", file: "page-fastify", target: 1.15 },
  { name: "Hono, parseBody and hono/html", file: "page-hono", target: 2 },
  { name: "Express and Nunjucks", file: "page-express", target: 3.5 },
];

export async function measurePage(): Promise<void> {
  const servers = await Promise.all(CONTENDERS.map(({ file }) => startNode([serverFile(file)])));
  for (const { url } of servers)
    checkPage(await (await fetch(url, { method: "POST", headers: FORM, body: BODY })).text());

  const speeds = await race(servers.map(({ url }) => ({ url, body: BODY })));
  const memory = servers.map((server) => server.peakMemory());
  await Promise.all(servers.map((server) => server.stop()));

  const results = CONTENDERS.map((contender, index) => ({
    ...contender,
    speed: speeds[index] ?? 0,
    memory: memory[index] ?? 0,
  }));
  const [own, , bare] = results;
  if (!own || !bare) return;
  printTable(
    "The page",
    ["Contender", "Requests a second", "Peak memory", "ScreenApp is", "Target"],
    results.map(({ name, speed, memory, target }) => [
      name,
      figure(speed),
      `${figure(memory)} MiB`,
      ...(target
        ? against(own.speed / speed, "≥", target)
        : name === own.name
          ? []
          : [`${figure(own.speed / speed, 2)}×`]),
    ]),
  );
  console.log(`\nMemory against bare Hono: ${against(own.memory / bare.memory, "≤", 1.3).join(", target ")}`);

  if (process.argv.includes("--chart")) {
    const chart = barChart(
      "Requests a second, on one core",
      results.map(({ name, speed }) => [name, speed]),
    );
    writeFileSync(fromDist("../../../docs/images/performance.svg"), chart);
  }
}

/** Every contender must give the same fields, labels and cells, escaped. */
function checkPage(html: string): void {
  const all = (pattern: RegExp): string[] => allIn(html, pattern);
  const inputs = inputsIn(html).filter(([, name]) => !name?.startsWith("screen_"));
  const expected = PARAMS.map((pair, index) => [index < FIELDS.length ? "text" : "hidden", ...pair]);
  deepEqual(inputs.sort(), expected.sort());
  deepEqual(
    all(/<label for="\w+">([^<]*)/g),
    FIELDS.map(({ label }) => label),
  );
  deepEqual(all(/<td>([^<]*)/g).map(unescaped), ROWS.flat());
  deepEqual(all(/<button[^>]*>([^<]*)/g), ["Continue"]);
}
