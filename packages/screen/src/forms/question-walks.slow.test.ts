import * as screenapp from "screenapp";
import { memoryStore } from "screenapp/stores/memory";
import { expect, it } from "vitest";
import { Walk } from "../../test/questions-walk/walk.ts";
import { diceFor } from "../../test/random-flows.ts";

// QUESTION_WALKS=100000 takes more of them, and QUESTION_SEED=123 starts at one that failed.
const WALKS = Number(process.env.QUESTION_WALKS ?? 300);
const FIRST = Number(process.env.QUESTION_SEED ?? 1);
const today = { ...screenapp, memoryStore };

async function walk(framework, seed, options) {
  const one = new Walk(framework, diceFor(seed), { urls: seed % 2 ? "query" : "paths", ...options });
  await one.run().catch((error) => {
    error.message = `QUESTION_SEED=${seed}: ${error.message}`;
    throw error;
  });
  return one.shown;
}

it("keeps each answer with the question that was shown, and asks nothing again without a cause", {
  timeout: 0,
}, async () => {
  const seen = new Set();
  for (let seed = FIRST; seed < FIRST + WALKS; seed++)
    await walk(today, seed, { count: (what) => seen.add(what) });
  const cases = ["result", "stood", "kind", "dependsOn", "person", "consent", "choice"];
  if (WALKS >= 300) expect(cases.filter((what) => !seen.has(what))).toEqual([]);
});

it("gives the same pages with a new app() for every request", async () => {
  for (let seed = 1; seed <= 20; seed++)
    expect(await walk(today, seed, { restarts: true })).toEqual(await walk(today, seed));
});

it("finds answers that nobody gave in release 0.2", async () => {
  const released = { ...(await import("../../../../test/released/0.2/build/index.js")), memoryStore };
  const walks = Array.from({ length: 20 }, (_, at) => walk(released, at + 1).then(() => "", String));
  expect(await Promise.all(walks)).toContainEqual(expect.stringMatching(/the answer to/));
});
