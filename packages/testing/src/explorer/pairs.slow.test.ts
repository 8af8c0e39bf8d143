import { field } from "screenapp";
import { expect, it } from "vitest";
import { appFor } from "../../../screen/test/flow-app.ts";
import { explore } from "./explore.ts";

const CHOICES = ["a", "b", "c"];

/** 15 questions of three choices, two of which lead to a step of their own, and 5 more steps. */
const largeFlow = (atEnd) => async (ask) => {
  const chosen = [];
  for (let n = 0; n < 15; n++) {
    chosen.push(await ask(`q${n}`, field.radios(`Question ${n}`, CHOICES)));
    if (chosen[n] !== "a") await ask(`${chosen[n]}${n}`, field.text("More"));
  }
  for (let n = 0; n < 5; n++) await ask(`text${n}`, field.text("Text"));
  atEnd(chosen);
};

it("takes every pair of choices in a flow of 50 steps, in a tenth of its limit", async () => {
  const pairs = new Set();
  const note = (chosen) => {
    for (const [n, one] of chosen.entries())
      for (const [m, other] of chosen.slice(0, n).entries()) pairs.add(`${m}${other} ${n}${one}`);
  };
  const { places, faults, gaps, requests } = await explore(appFor(largeFlow(note)), {
    actions: true,
    services: { sent: [] },
  });
  expect([faults, gaps]).toEqual([[], []]);
  expect(places.filter(({ step, reached }) => step && reached)).toHaveLength(50);
  expect(pairs.size).toBe(((15 * 14) / 2) * 9);
  expect(requests).toBeLessThan(1000);
});

it("finds a fault that takes two particular answers, and names only those", async () => {
  const fail = (chosen) => {
    if (chosen[3] === "c" && chosen[11] === "b") throw new RangeError("Not both");
  };
  const { faults } = await explore(appFor(largeFlow(fail)), { onEvent() {} });
  expect(faults).toMatchObject([{ kind: "throws", message: expect.stringContaining("Not both") }]);
  expect(faults[0].steps.filter((words) => words.includes("("))).toEqual([
    "Continue (Question 3: c)",
    "Continue (Question 11: b)",
  ]);
});
