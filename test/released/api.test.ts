import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { beforeAll, expect, it } from "vitest";

const linesOf = (text) => text.trim().split("\n");
const kept = (path) => linesOf(readFileSync(new URL(path, import.meta.url), "utf8"));
const without = (lines, others) => lines.filter((line) => !others.includes(line));

const released = kept("0.1/api.txt");
let built;

beforeAll(() => {
  const script = ["--import", "tsx", "test/released/api/report.ts"];
  built = linesOf(execFileSync(process.execPath, script, { encoding: "utf8" }));
});

it("has every name that was released", () => {
  expect(without(released, built)).toEqual([]);
});

it("adds no member to ScreenApp, since a released subclass may use the name", () => {
  const members = built.filter((line) => /^screenapp ScreenApp[#.][^.(]+( \(at run time\))?$/.test(line));
  expect(members).toContain("screenapp ScreenApp#param");
  expect(without(members, released)).toEqual([]);
});

it("has a report that is up to date", () => {
  expect(kept("api/current.txt"), 'Run "pnpm api", and commit the report').toEqual(built);
});
