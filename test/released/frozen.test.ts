import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { RELEASES } from "./releases.ts";

it.each(RELEASES)("finds no file of release %s changed, added or removed", (release) => {
  const folder = join(import.meta.dirname, release);
  const sumOf = (file) =>
    createHash("sha256")
      .update(readFileSync(join(folder, file)))
      .digest("hex");
  const sums = readdirSync(folder, { recursive: true })
    .filter((file) => statSync(join(folder, file)).isFile())
    .map((file) => `${sumOf(file)}  ${file.replaceAll("\\", "/")}`);
  expect(sums.sort()).toEqual(readFileSync(`${folder}.sha256`, "utf8").trim().split("\n").sort());
});
