import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { beforeAll, expect, it } from "vitest";
import { RELEASES } from "./releases.ts";

const linesOf = (text) => text.trim().split("\n");
const kept = (path) => linesOf(readFileSync(new URL(path, import.meta.url), "utf8"));
const without = (lines, others) => lines.filter((line) => !others.includes(line));

let built;

beforeAll(() => {
  const script = ["--import", "tsx", "test/released/api/report.ts"];
  built = linesOf(execFileSync(process.execPath, script, { encoding: "utf8" }));
});

it.each(RELEASES)("has every name of release %s", (release) => {
  expect(without(kept(`${release}/api.txt`), built)).toEqual([]);
});

it.each(RELEASES)("adds no member to the ScreenApp of %s, since a subclass may use the name", (release) => {
  const members = built.filter((line) => /^screenapp ScreenApp[#.][^.(]+( \(at run time\))?$/.test(line));
  expect(members).toContain("screenapp ScreenApp#param");
  expect(without(members, kept(`${release}/api.txt`))).toEqual([]);
});

it("has a report that is up to date", () => {
  expect(kept("api/current.txt"), 'Run "pnpm api", and commit the report').toEqual(built);
});
