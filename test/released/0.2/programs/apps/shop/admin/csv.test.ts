import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { textCell } from "./csv.ts";

const texts = fc.string({ unit: fc.constantFrom(...'=+-@＝;,\t\r\n" a1é') });

describe("a text cell", () => {
  it.each([
    ["Anne-Marie O'Hara", `"Anne-Marie O'Hara"`],
    ["+353 91", `"'+353 91"`],
    [" @home", `"' @home"`],
    ["a;=1+1", `"a;'=1+1"`],
    ["01234", `"'01234"`],
    ["1/2", `"'1/2"`],
    ["1E5", `"'1E5"`],
  ])("writes %j as %s", (text, cell) => expect(textCell(text)).toBe(cell));

  it("is one field that holds the whole text, and starts no formula at any separator", () => {
    const property = fc.property(texts, (text) => {
      const cell = textCell(text);
      expect(cell).toMatch(/^"([^"]|"")*"$/);
      expect(cell.slice(1, -1).replaceAll('""', '"').replaceAll("'", "")).toBe(text);
      for (const piece of cell.split(/[;\t\r\n]/)) expect(piece).not.toMatch(/^[\s"]*[=+\-@＝]/);
    });
    fc.assert(property, { seed: 5, numRuns: 500 });
  });
});
