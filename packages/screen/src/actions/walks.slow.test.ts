import { expect, it } from "vitest";
import { Walk } from "../../test/walks/walk.ts";

// WALKS=100000 takes more of them, and FIRST_WALK=123 WALKS=1 repeats one that failed.
const USUAL = 700;
const WALKS = Number(process.env.WALKS ?? USUAL);
const FIRST = Number(process.env.FIRST_WALK ?? 1);
const SEEDS = Array.from({ length: WALKS }, (_, index) => FIRST + index);

const CASES = [
  "paid",
  "declined",
  "thrown",
  "double click",
  "repeated",
  "run again, as repeatable",
  "went back to a newer copy",
  "asked, as sent from the same address",
  "final, with other answers",
  "asked, as an older run",
  "asked, as another person",
  "refused by the store",
  "run while the store failed",
  "told that it ran",
].flatMap((what) =>
  ["query, fields", "query, flows", "paths, fields", "paths, flows"].map((app) => `${app}: ${what}`),
);

it(`does what a plain model says on ${WALKS} walks of restless people`, { timeout: 0 }, async () => {
  const counts = {};
  const count = (what) => {
    counts[what] = (counts[what] ?? 0) + 1;
  };
  // One at a time. A walk seldom lets the event loop turn, so on a busy machine it would hold up
  // another's timers for longer than a repeat waits for a run.
  for (const seed of SEEDS) {
    if (seed % 5000 === 0) console.log(`Walk ${seed}`);
    await new Walk(seed, count).run();
  }

  if (WALKS > USUAL) console.table(Object.fromEntries(Object.entries(counts).sort()));
  if (WALKS >= USUAL) expect(CASES.filter((what) => !counts[what])).toEqual([]);
});
