import { spawnSync } from "node:child_process";
import { expect, it } from "vitest";

it("catches wrong arguments and infers answers at compile time", () => {
  const { stdout, status } = spawnSync(
    process.execPath,
    ["node_modules/typescript/bin/tsc", "-p", "test/types"],
    { encoding: "utf8" },
  );
  expect({ stdout, status }).toEqual({ stdout: "", status: 0 });
});
