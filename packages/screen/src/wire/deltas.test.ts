import fc from "fast-check";
import { expect, it } from "vitest";
import { flatten, MOST_BASES, toDelta } from "./deltas.ts";
import { Multimap } from "./names.ts";
import { lengthOf } from "./urlencoded.ts";

const asBase = (record, ticket) => ({ ticket: String(ticket), pairs: Multimap.of(record), length: 0 });
const asObject = (pairs) => Object.fromEntries(Multimap.of(pairs));

it("reads any pairs back from whichever bases they stand on", () => {
  const value = fc.constantFrom("", "short", "a".repeat(600), "b".repeat(600));
  const params = fc.array(fc.tuple(fc.constantFrom("a", "b", "c", "d"), value), { maxLength: 6 });
  const stamps = fc
    .nat(70)
    .map((count) => [
      "screen_asked",
      Array.from({ length: count }, (_, at) => `q${at}|`.repeat(9)).join(" "),
    ]);
  const pairs = fc.tuple(params, fc.array(stamps, { maxLength: 1 })).map((parts) => parts.flat());
  const earlier = fc.array(pairs, { size: "max", maxLength: 30 });
  let mostUsed = 0;
  fc.assert(
    fc.property(pairs, earlier, fc.boolean(), (wanted, others, mayMerge) => {
      const bases = others.map((one, at) => asBase(toDelta(one, [], false).record, at));
      const { record, used } = toDelta(wanted, bases, mayMerge);
      mostUsed = Math.max(mostUsed, used.length);
      expect(Object.fromEntries(flatten(Multimap.of(record), used))).toEqual(asObject(wanted));
    }),
    { numRuns: 500, seed: 1 },
  );
  expect(mostUsed).toBeGreaterThan(1);
});

it.each([true, false])(
  "names a bounded number of bases, however many would help (merging: %s)",
  (mayMerge) => {
    const pairs = Array.from({ length: MOST_BASES + 3 }, (_, at) => [`q${at}`, "a".repeat(200_000 + at)]);
    const bases = pairs.map((pair, at) => asBase([pair], at));
    const { record, used, merged } = toDelta(pairs, bases, mayMerge);
    expect([used.length, merged.map(({ ticket }) => ticket)]).toEqual([MOST_BASES, ["0", "1", "2"]]);
    expect(Object.fromEntries(flatten(Multimap.of(record), used))).toEqual(asObject(pairs));
  },
);

it("merges small bases only for a request that may", () => {
  const pairs = [4000, 1000, 1000].map((length, at) => [`q${at}`, "a".repeat(length)]);
  const bases = pairs.slice(0, 2).map((pair, at) => asBase([pair], at));
  const thousands = (mayMerge) => Math.round(lengthOf(toDelta(pairs, bases, mayMerge).record) / 1000);
  expect([thousands(false), thousands(true)]).toEqual([1, 2]);
});
