import { readFileSync } from "node:fs";
import { explore } from "screenapp/testing";
import { expect, it } from "vitest";
import { toMermaid } from "../../packages/cli/src/explore/mermaid.ts";
import { startService } from "./test/service.ts";

it("has no fault and no screen of an applicant that the explorer misses, and the README shows its flow", async () => {
  const report = await explore((await startService()).app, { actions: true, url: "/" });
  expect(report.faults).toEqual([]);
  expect(report.gaps).toEqual([]);
  // These two follow a caseworker's decision.
  expect(report.places.filter(({ reached }) => !reached)).toMatchObject([
    { name: "amend" },
    { name: "renew" },
  ]);

  const readme = readFileSync(new URL("README.md", import.meta.url), "utf8");
  expect(/```mermaid\n(.*?)\n```/s.exec(readme)?.[1]).toBe(toMermaid(report));
}, 300_000);
