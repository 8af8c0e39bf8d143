import { spawnSync } from "node:child_process";
import { expect, it } from "vitest";

it("compiles the released programs, with their complete sets of messages and their theme, against the built types", () => {
  const tsc = ["node_modules/typescript/bin/tsc", "-p", "test/released"];
  const { stdout, status } = spawnSync(process.execPath, tsc, { encoding: "utf8" });
  expect({ stdout, status }).toEqual({ stdout: "", status: 0 });
});
