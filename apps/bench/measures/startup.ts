import { equal } from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { BODY } from "../page.ts";
import { fromDist, scratch, serverFile, startNode } from "../tools/processes.ts";
import { against, figure, median, printTable } from "../tools/report.ts";
import { FORM } from "../tools/wrk.ts";

const ROOT = fromDist("../../..");
const STARTS: [name: string, args: string[]][] = [
  ["Bare Hono", [serverFile("page-hono-bare")]],
  ["ScreenApp on @hono/node-server", [serverFile("page-screenapp")]],
  [
    "screenapp serve, JavaScript",
    [join(ROOT, "dist/cli.js"), "serve", serverFile("page-class"), "--port", "0"],
  ],
  [
    "screenapp serve, TypeScript",
    [join(ROOT, "dist/cli.js"), "serve", fromDist("../servers/page-class.ts"), "--port", "0"],
  ],
];

export async function measureStartup(): Promise<void> {
  const times = STARTS.map((): number[] => []);
  for (let round = 0; round < 21; round++) {
    for (const [index, [, args]] of STARTS.entries()) {
      const started = performance.now();
      const server = await startNode(args);
      const response = await fetch(server.url, { method: "POST", headers: FORM, body: BODY });
      await response.text();
      times[index]?.push(performance.now() - started);
      equal(response.status, 200);
      // Node writes its compile cache on the way out, which a killed process never takes.
      await server.stop("SIGTERM");
    }
  }
  const medians = times.map(median);
  const rows = medians.map((time, index) => [
    STARTS[index]?.[0] ?? "",
    `${figure(time)} ms`,
    ...(index > 0 ? against(time / (medians[0] ?? 0), "≤", 1.5) : []),
  ]);
  printTable("Start-up to first response", ["", "Time", "Ratio", "Target"], rows);
}

/** Installs the package as a user would, so it needs the registry. */
export function measureSize(): void {
  const project = join(scratch, "project");
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), "{}");
  execFileSync("npm", ["pack", "--silent", "--pack-destination", project], { cwd: ROOT, stdio: "ignore" });
  execFileSync(
    "npm",
    [
      "install",
      "--silent",
      ...readdirSync(project)
        .filter((name) => name.endsWith(".tgz"))
        .map((name) => `./${name}`),
    ],
    { cwd: project },
  );

  const modules = join(project, "node_modules");
  const sizeOf = (folder: string): number =>
    readdirSync(folder, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .reduce((sum, entry) => sum + statSync(join(entry.parentPath, entry.name)).size, 0);
  const packages = readdirSync(modules).filter((name) => !name.startsWith("."));
  const sizes = packages
    .map((name) => [name, sizeOf(join(modules, name))] as const)
    .sort(([, one], [, other]) => other - one);
  printTable(
    "Installed size",
    ["Package", "MiB"],
    [...sizes, ["All", sizeOf(modules)] as const].map(([name, size]) => [name, figure(size / 2 ** 20, 2)]),
  );
}
