import { expect, it } from "vitest";
import { Walk } from "../../test/walks/walk.ts";

// WALKS=100000 takes more of them, and FIRST_WALK=123 WALKS=1 repeats one that failed.
const QUICK = 700;
const WALKS = Number(process.env.WALKS ?? QUICK);
const FIRST = Number(process.env.FIRST_WALK ?? 1);
/** Walks go on side by side, since some of them wait for a timer. */
const LANES = 8;

const CASES = [
  "paid",
  "declined",
  "thrown",
  "repeated",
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
  const failures = new Map();
  let next = FIRST;
  const lane = async () => {
    while (next < FIRST + WALKS && failures.size === 0) {
      const seed = next++;
      if (seed % 5000 === 0) console.log(`Walk ${seed}`);
      await new Walk(seed, count).run().catch((error) => failures.set(seed, error));
    }
  };
  await Promise.all(Array.from({ length: LANES }, lane));
  if (failures.size > 0) throw failures.get(Math.min(...failures.keys()));

  if (WALKS > QUICK) console.table(Object.fromEntries(Object.entries(counts).sort()));
  if (WALKS >= QUICK) expect(CASES.filter((what) => !counts[what])).toEqual([]);
});
