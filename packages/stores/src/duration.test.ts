import fc from "fast-check";
import { expect, it } from "vitest";
import { toSeconds } from "./duration.ts";

it("reads seconds and every unit", () => {
  const given = [0, 90, "90", "30s", "10m", "+2h", "1.5h", " 7 d ", "2w", "3M", "1y"];
  expect(given.map(toSeconds)).toEqual([0, 90, 90, 30, 600, 7200, 5400, 604800, 1209600, 7776000, 31536000]);
});

it.each([
  -1,
  Number.NaN,
  Infinity,
  "",
  "h",
  "-1h",
  "1H",
  "1ms",
  "1h30m",
  "1e3",
  "1001y",
  null,
  undefined,
  {},
])("refuses %j and says what it takes", (duration) =>
  expect(() => toSeconds(duration)).toThrow(/is not a duration.*30s 10m/),
);

it("gives a span within its limit or a RangeError, for any text", () => {
  const nearly = fc.string({ unit: fc.constantFrom(..."0199.+- smhdwMyeE\n") });
  const property = fc.property(fc.oneof(nearly, fc.string(), fc.double()), (duration) => {
    try {
      const seconds = toSeconds(duration);
      return seconds >= 0 && seconds <= toSeconds("1000y");
    } catch (error) {
      return error instanceof RangeError;
    }
  });
  fc.assert(property, { seed: 4, numRuns: Number(process.env.FUZZ_RUNS ?? 5000) });
});
