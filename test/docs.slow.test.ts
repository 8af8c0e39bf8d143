import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, writeFileSync } from "node:fs";
import { expect, it } from "vitest";
import { linksOf, PAGES, read, writeExamples } from "./examples.ts";

it("has examples that compile", { timeout: 180_000 }, () => {
  // The tutorial rewrites its files as it goes, so .ci/install-check follows it step by step.
  const folder = writeExamples(PAGES.filter((page) => page !== "docs/tutorial.md"));
  const include = [".", "../../packages/*/src/**/*.d.ts"];
  writeFileSync(
    `${folder}/tsconfig.json`,
    JSON.stringify({ extends: "../../tsconfig.json", include, exclude: [] }),
  );

  const tsc = [
    "node_modules/typescript/bin/tsc",
    "-p",
    folder,
    "--noImplicitOverride",
    "false",
    "--listFiles",
  ];
  const { stdout, status } = spawnSync(process.execPath, tsc, { encoding: "utf8" });
  expect(stdout.split("\n").filter((line) => / error |^\s/.test(line))).toEqual([]);
  expect([status, stdout]).toEqual([0, expect.stringContaining(`${folder}/flows/app.ts`)]);
});

it("ships the manual in the package, with every file that it links to", () => {
  // A copy without scripts is packed, since npm runs `prepare` even in a dry run, and that empties dist/.
  const folder = writeExamples([]);
  const manifest = { ...JSON.parse(read("package.json")), scripts: {} };
  writeFileSync(`${folder}/package.json`, JSON.stringify(manifest));
  for (const path of ["README.md", "docs"]) cpSync(path, `${folder}/${path}`, { recursive: true });
  const report = execFileSync("npm", ["pack", "--dry-run", "--json"], { cwd: folder, encoding: "utf8" });
  const packed = Object.values(JSON.parse(report))[0].files.map(({ path }) => path);

  const manual = PAGES.filter((page) => !page.startsWith("apps/"));
  expect(manual.filter((page) => !packed.includes(page))).toEqual([]);
  expect(manual.flatMap(linksOf).filter(({ file }) => !packed.includes(file))).toEqual([]);
});
