import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { expect, it } from "vitest";
import { PAGES, writeExamples } from "./examples.ts";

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
