import fc from "fast-check";
import { describe, expect, it, vi } from "vitest";
import { answer, sourceOf } from "../test/value-source.ts";
import { field, toQuestions } from "./index.ts";

const numRuns = Number(process.env.FUZZ_RUNS ?? 1000);
const langs = fc.constantFrom("en", "en-US", "de", "fr-CH", "ar-EG", "fa", "th", "ja");

const textOf = (pieces) =>
  fc
    .array(
      fc.oneof(
        { arbitrary: fc.constantFrom(...pieces), weight: 12 },
        fc.string({ unit: "binary", maxLength: 1 }),
      ),
      { maxLength: 6 },
    )
    .map((parts) => parts.join(""));
/** Good answers with something put in at any place, since few texts made from nothing get far. */
const around = (good, pieces) =>
  fc.oneof(
    textOf(pieces),
    fc
      .tuple(
        fc.constantFrom(...good),
        fc.nat(24),
        fc.nat(2),
        textOf(pieces).map((text) => text.slice(0, 2)),
      )
      .map(([text, at, cut, extra]) => text.slice(0, at) + extra + text.slice(at + cut)),
  );

const FIGURES = [..."0123459.,:/- ٣", "12", "31", "1990", "2533", "1368"];
const ADDRESS = [..."a1.-@/:<>%ßü。\\ ", "xn--", "example", "mailto:", "https://"];
const inAnyBox = (text) => fc.tuple(text, fc.nat(1)).map(([whole, box]) => (box ? ["", whole] : [whole]));
const digitsOf = (text) =>
  String(text)
    .replace(/\D/g, "")
    .replace(/^0+|0+$/g, "");

const KINDS = {
  money: [
    field.money("X", { currency: "EUR" }),
    around(["€1,234.50", "12,5 €", "7"], [...FIGURES, "€", "$", "EUR"]),
    (amount, typed) =>
      Number.isSafeInteger(amount) && (/[^\0-\x7f€]/.test(typed) || digitsOf(amount) === digitsOf(typed)),
  ],
  date: [
    field.date("X"),
    inAnyBox(around(["27/03/1990", "4 March 2533", "1368/12/29"], [...FIGURES, "mar", "月"])),
    (date) => new Date(date).toISOString().startsWith(`${date}T`),
  ],
  month: [
    field.month("X"),
    inAnyBox(around(["03/1990", "2533-3"], [...FIGURES, "mar", "月"])),
    (month) => /^\d{4}-(0[1-9]|1[0-2])$/.test(month),
  ],
  time: [
    field.time("X"),
    around(["9:30 pm", "21h30"], [...FIGURES, "h", "am", "pm", "時"]),
    (time) => /^([01]\d|2[0-3]):[0-5]\d$/.test(time),
  ],
  email: [
    field.email("X"),
    around(["a@b.example", "A <a@müller.example>"], ADDRESS),
    (address) => /^[^\s@<>,;:]+@[^\s@<>,;:/]+$/.test(address),
  ],
  url: [
    field.url("X"),
    around(["example.org/a", "http://a.example"], ADDRESS),
    (url) => /^https?:$/.test(new URL(url).protocol) && new URL(url).username === "",
  ],
  phone: [
    field.phone("X", { country: "GB" }),
    around(["020 7946 0000", "+1 202 555 0100"], [...FIGURES, "+", "(", "x"]),
    (number) => /^\+[1-9]\d{5,16}$/.test(number),
  ],
};

describe.each(Object.entries(KINDS))("field.%s", (_, [question, typing, isSound]) => {
  it("gives a message, or a sound answer that reads back as itself", async () => {
    let accepted = 0;
    await fc.assert(
      fc.asyncProperty(langs, typing, async (lang, typed) => {
        const read = await answer(question, typed, { lang });
        if (read.error) return void expect(read.error).not.toMatch(/[{}]|undefined|NaN/);
        accepted++;
        expect(isSound(read, typed)).toBe(true);
        const [asked] = toQuestions(sourceOf({}, { lang }), { x: question });
        expect(await answer(question, question.kind.format(read, asked), { lang })).toBe(read);
      }),
      { seed: 15, numRuns },
    );
    expect(accepted).toBeGreaterThan(numRuns / 50);
  });

  it.each(["1", "a", "1,", "1 ", "a.", "<", "٣", "\u0301\u0316"])(
    "refuses a megabyte of %j unread",
    async (unit) => {
      const spies = ["normalize", "toLowerCase", "split", "replace"].map((name) =>
        vi.spyOn(String.prototype, name),
      );
      const read = await answer(question, unit.repeat(2 ** 20 / unit.length));
      const longest = Math.max(0, ...spies.flatMap(({ mock }) => mock.contexts.map((text) => text.length)));
      vi.restoreAllMocks();
      expect(read).toEqual({ error: expect.stringMatching(/^.{1,200}$/) });
      expect(longest).toBeLessThan(5000);
    },
  );
});

it("leaves a tower of accents unsorted, which would take minutes", async () => {
  const tower = `e${"\u0301\u0316".repeat(40)}`;
  expect(await answer(field.text("T"), tower)).toBe(tower);
});
