import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";

it("finds no file of release 0.1 changed, added or removed", () => {
  const folder = join(import.meta.dirname, "0.1");
  const sumOf = (file) =>
    createHash("sha256")
      .update(readFileSync(join(folder, file)))
      .digest("hex");
  const sums = readdirSync(folder, { recursive: true })
    .filter((file) => statSync(join(folder, file)).isFile())
    .map((file) => `${sumOf(file)}  ${file.replaceAll("\\", "/")}`);
  expect(sums.sort()).toEqual(readFileSync(`${folder}.sha256`, "utf8").trim().split("\n").sort());
});
