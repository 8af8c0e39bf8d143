import fc from "fast-check";
import { parseFragment } from "parse5";
import { describe, expect, it } from "vitest";
import { a, button, div, h, iframe, input, p, pre, raw, render, td, textarea } from "./index.ts";

describe("helpers", () => {
  it.each([
    [p(), "<p></p>"],
    [p(".NET"), "<p>.NET</p>"],
    [td("#1"), "<td>#1</td>"],
    [p(".a.b#c", "x"), '<p id="c" class="a b">x</p>'],
    [p(".a", { class: "b" }, ".NET"), '<p class="a b">.NET</p>'],
    [p(".a", undefined), '<p class="a"></p>'],
    [p(".a", undefined, "x"), '<p class="a">x</p>'],
    [p(undefined, "kept"), "<p>kept</p>"],
    [p(undefined, { id: "i" }, "kept"), '<p id="i">kept</p>'],
    [p([null, undefined, true, false, 0, 1n, ["x"]]), "<p>01x</p>"],
    [input({ checked: true, disabled: false, value: 0, id: null }), '<input checked value="0">'],
    [
      div({ "aria-hidden": true, "aria-expanded": false }),
      '<div aria-hidden="true" aria-expanded="false"></div>',
    ],
    [p(raw("<b>x</b>")), "<p><b>x</b></p>"],
    [pre("\nx"), "<pre>\n\nx</pre>"],
    [h("linearGradient", { x1: 0 }), '<linearGradient x1="0"></linearGradient>'],
  ])("prints %s", (element, html) => expect(String(element)).toBe(html));

  it.each([
    [() => p("one", "two"), /several children in an array/],
    [() => p({}, "one", "two"), /several children in an array/],
    [() => input("text"), /cannot have children/],
    [() => h("p onclick=x"), /not a tag name/],
    [() => p({ 'a"b': "x" }), /not an attribute name/],
    [() => p({ title: {} }), /takes text/],
    [() => p([Promise.resolve("x")]), /await/],
    [() => p([JSON.parse('{"tagName":"script","children":"x"}')]), /cannot be shown/],
    [() => button({ onclick: "go()" }), /raw\(\)/],
    [() => iframe({ srcdoc: "<b>" }), /raw\(\)/],
  ])("refuses %s", (make, message) => expect(() => render(make())).toThrow(message));

  it.each(["javascript:alert(1)", " JaVaScRiPt:x", "java\nscript:x", "\u0001javascript:x", "vbscript:x"])(
    "makes the URL %j inert",
    (href) => expect(String(a({ href }))).toBe('<a href="about:invalid"></a>'),
  );

  it("leaves other URLs alone", () => {
    expect(String(a({ href: "/?q=javascript:x" }))).toBe('<a href="/?q=javascript:x"></a>');
  });

  it("prints a page of any length, in any script, as the sum of its parts", () => {
    const ESCAPED = { "&": "&amp;", '"': "&quot;", "<": "&lt;", ">": "&gt;", "'": "&#39;" };
    const run = fc.tuple(
      fc.constantFrom("a", "é", "語", "😀", ...Object.keys(ESCAPED)),
      fc.nat(9000),
      fc.boolean(),
    );
    fc.assert(
      fc.property(fc.array(run, { maxLength: 30 }), (runs) => {
        const content = runs.map(([unit, n, isRaw]) => (isRaw ? raw(unit.repeat(n)) : pre(unit.repeat(n))));
        const parts = runs.map(([unit, n, isRaw]) =>
          isRaw ? unit.repeat(n) : `<pre>${(ESCAPED[unit] ?? unit).repeat(n)}</pre>`,
        );
        expect(render(content) === parts.join("")).toBe(true);
      }),
      { seed: 2, numRuns: 200 },
    );
  });

  it("leaves nothing of a page that failed in the next one", () => {
    expect(() => render([p("secret"), "x".repeat(20_000), pre(["secret", {}])])).toThrow("cannot be shown");
    expect(render(p("next"))).toBe("<p>next</p>");
  });

  it("prints text of any script and length as it is, in however many pieces", () => {
    const unit = fc.constantFrom("a", "é", "–", "\uFEFF", "😀", "\u{10FFFF}", "\uD83D", "\uDE00");
    const piece = fc.string({ unit, maxLength: 8 });
    fc.assert(
      fc.property(fc.array(piece), fc.nat(30_000), (pieces, count) => {
        const long = "é😀".repeat(100 + count);
        const text = pieces.join("").toWellFormed();
        expect(render([pieces, long, pieces.map(raw), raw(long)])).toBe(text + long + text + long);
      }),
      { seed: 1, numRuns: 200 },
    );
  });

  it("never lets text become markup", () => {
    const piece = fc.constantFrom(
      "<",
      ">",
      '"',
      "'",
      "&",
      "&amp;",
      "</textarea>",
      "<!--",
      "\n",
      ".",
      "#",
      "é",
      "b",
    );
    fc.assert(
      fc.property(
        fc.string({ unit: piece, minLength: 1 }),
        fc.constantFrom(p, textarea, pre),
        (text, tag) => {
          const nodes = parseFragment(render([tag({ title: text }, text), tag(text)])).childNodes;
          expect(nodes.map((node) => node.childNodes.map((child) => child.value))).toEqual([[text], [text]]);
          expect(nodes[0].attrs).toEqual([{ name: "title", value: text }]);
        },
      ),
      { seed: 1, numRuns: 300 },
    );
  });
});
