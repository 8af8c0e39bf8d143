import fc from "fast-check";
import { field, ScreenApp } from "screenapp";
import * as v from "valibot";
import { describe, expect, it, vi } from "vitest";
import { z } from "zod";
import { readDate } from "../../../questions/src/kinds/read-date.ts";
import { readNumber } from "../../../questions/src/kinds/read-number.ts";
import { Locale } from "../../../questions/src/messages/locale.ts";
import { countCharacters } from "../../../questions/src/typed.ts";
import { elements, post } from "../../test/requests.ts";

const numRuns = Number(process.env.FUZZ_RUNS ?? 1000);

/** The answer that a field makes of some values, or its error. */
async function answer(question, typed, options = {}) {
  let result = {};
  class App extends ScreenApp {
    mainFields() {
      return { x: question };
    }
    mainScreen() {
      return this.ask(this.mainFields());
    }
    async doneScreen() {
      result = (await this.answers("main")).x;
    }
  }
  const values = [typed].flat().map((value) => ["x", value]);
  const response = await post(App.app(options), [
    ["screen_last_name", "main"],
    ["screen_functiondone", ""],
    ...values,
  ]);
  if (response.status === 200) return result;
  return { error: elements(await response.text(), "a")[0].node.childNodes[0].value };
}

const error = (text) => ({ error: expect.stringContaining(text) });

describe("numbers", () => {
  it.each([
    ["en", " 1,234.50 ", 1234.5],
    ["de", "1.234,50", 1234.5],
    ["fr", "1\u202f234,5", 1234.5],
    ["de-CH", "1'234.5", 1234.5],
    ["en-IN", "1,23,456", 123456],
    ["en", "\u00a01 234\u200b", 1234],
    ["en", "１２．５", 12.5],
    ["ar", "١٢٫٥", 12.5],
    ["en", "−3", -3],
    ["en", "-0", 0],
    ["en", "+.5", 0.5],
    ["en", "007", 7],
    ["en", "1,5", error("Use “.” as the decimal mark")],
    ["en", "0,500", error("two ways")],
    ["en", "1.234,50", error("two ways")],
    ["de", "1.5", error("„,“ als Dezimalzeichen")],
    ["en", "1 5", error("must be a number")],
    ["en", "1e3", error("must be a number")],
    ["en", "0x10", error("must be a number")],
    ["en", "10²", error("must be a number")],
    ["en", "Infinity", error("must be a number")],
    ["en", "9007199254740993", error("too many digits")],
  ])("in %s, %j is %j", async (lang, typed, expected) => {
    expect(await answer(field.number("N"), typed, { lang })).toEqual(expected);
  });

  it("keeps to min, max and decimals", async () => {
    const seats = field.number("Seats", { min: 1, max: 6, decimals: 0 });
    expect(await Promise.all(["0", "7", "2.5", "6.0"].map((typed) => answer(seats, typed)))).toEqual([
      error("1 or more"),
      error("6 or less"),
      error("whole number"),
      6,
    ]);
  });

  const locales = fc.constantFrom(
    ...["en", "de", "fr", "hi", "es", "de-CH", "sv"].map((lang) => new Locale(lang)),
  );

  it("reads back whatever the language writes", () => {
    fc.assert(
      fc.property(locales, fc.integer(), (locale, cents) => {
        expect(readNumber(locale.number(cents / 100), locale).value).toBe(cents / 100);
      }),
      { seed: 4, numRuns },
    );
  });

  it("gives a finite number of the very digits typed, or a fault", () => {
    const typed = fc.string({ unit: fc.constantFrom(..."00112359.,' -+e_\u00a0"), maxLength: 12 });
    const digitsOf = (text) => text.replace(/\D/g, "").replace(/^0+|0+$/g, "");
    fc.assert(
      fc.property(locales, typed, (locale, text) => {
        const read = readNumber(text, locale);
        if (typeof read !== "string") expect(digitsOf(locale.number(read.value))).toBe(digitsOf(text));
        if (typeof read !== "string") expect(Number.isFinite(read.value) && !/[e_]/.test(text)).toBe(true);
      }),
      { seed: 5, numRuns },
    );
  });
});

describe("dates", () => {
  it.each([
    ...["4", "04", "apr", "April", " APR. ", "４"].map((month) => ["en", ["1", month, "2024"], "2024-04-01"]),
    ["en", ["1st", "Sept", "2024"], "2024-09-01"],
    ["en", ["1", "Mai", "2024"], "2024-05-01"],
    ["en", ["2024-04-01"], "2024-04-01"],
    ["en", ["29", "2", "2024"], "2024-02-29"],
    ...["März", "Maerz", "mär", "march", "3."].map((month) => ["de", ["1.", month, "2024"], "2024-03-01"]),
    ["en", ["29", "2", "2023"], error("real date")],
    ["en", ["1", "13", "2023"], error("real date")],
    ["en", ["1", "ju", "2023"], error("real date")],
    ["en", ["1", "4", "24"], error("4 digits")],
    ["en", ["1", "", "2024"], error("include a month")],
    ["en", ["", "", ""], error("Enter an answer")],
  ])("in %s, %j is %j", async (lang, typed, expected) => {
    expect(await answer(field.date("D"), typed, { lang })).toEqual(expected);
  });

  it("reads and shows 1 April as 1 April on a server at UTC−3", async () => {
    vi.stubEnv("TZ", "America/Sao_Paulo");
    expect(new Date("2024-04-01").getDate()).toBe(31);
    const date = field.date("D", { min: "2024-04-01" });
    expect(await answer(date, ["1", "4", "2024"])).toBe("2024-04-01");
    expect(await answer(date, ["31", "3", "2024"])).toEqual(error("1 April 2024 or later"));
  });

  it("refuses a limit that is not an ISO date", () => {
    expect(() => field.date("D", { min: "1.4.2024" })).toThrow("YYYY-MM-DD");
  });

  it("gives a real date or a fault for any input", () => {
    const locale = new Locale("de");
    const part = fc.oneof(
      fc.nat(40).map(String),
      fc.nat(10_500).map(String),
      fc.string({ unit: "binary", maxLength: 4 }),
    );
    fc.assert(
      fc.property(fc.array(part, { maxLength: 4 }), (parts) => {
        const read = readDate(parts, locale);
        if (typeof read !== "string")
          expect(new Date(read.value).toISOString()).toBe(`${read.value}T00:00:00.000Z`);
      }),
      { seed: 6, numRuns },
    );
  });
});

describe("text", () => {
  it.each([
    [field.text("T"), "\u00a0 Ada\u200b ", "Ada"],
    [field.text("T"), "a\r\nBcc: b", "a Bcc: b"],
    [field.text("T"), " \u00a0", error("Enter an answer for “T”")],
    [field.text("T", { optional: true }), " ", undefined],
    [field.text("T", { max: 2 }), "👨‍👩‍👧‍👦e\u0301", "👨‍👩‍👧‍👦\u00e9"],
    [field.text("T", { max: 2 }), "abc", error("2 characters or fewer")],
    [field.text("T", { min: 2 }), "👍🏽", error("2 characters or more")],
    [field.text("T", { max: 5 }), `e${"\u0301".repeat(5000)}`, error("5 characters or fewer")],
    [field.textarea("T", { max: 10 }), "a\r\nb\r\nc\r\nd\r\ne", "a\nb\nc\nd\ne"],
    [field.email("E"), " Ada.O'Neil+x@Example.ORG ", "ada.o'neil+x@example.org"],
    [field.email("E"), "ada＠münchen.de", "ada@münchen.de"],
    [field.email("E"), "ada@example", error("email address")],
    [field.email("E"), "a@b.org, c@d.org", error("email address")],
  ])("case %#", async (question, typed, expected) => expect(await answer(question, typed)).toEqual(expected));

  it("counts characters as Intl.Segmenter does, across its windows", () => {
    const unit = fc.constantFrom("a", "é", "e\u0301", "👨‍👩‍👧‍👦", "🇩🇪", "👍🏽", "한", "\n");
    fc.assert(
      fc.property(fc.string({ unit, maxLength: 300, size: "max" }), (text) => {
        expect(countCharacters(text, 1000)).toBe([...new Intl.Segmenter().segment(text)].length);
      }),
      { seed: 7, numRuns: 100 },
    );
  });
});

describe("choices", () => {
  const offered = ["a", { value: "b", label: "Bee" }];
  it.each([
    [field.radios("C", offered), "b", "b"],
    [field.select("C", offered), "Bee", error("one of the options")],
    [field.radios("C", offered), [], error("Select an answer")],
    [field.checkboxes("C", offered), "a", ["a"]],
    [field.checkboxes("C", offered), ["a", "a", "b"], ["a", "b"]],
    [field.checkboxes("C", offered, { optional: true }), [], []],
    [field.checkboxes("C", offered, { max: 1 }), ["a", "b"], error("no more than 1")],
    [field.multiSelect("C", offered), ["a", "z"], error("one of the options")],
    [field.checkbox("C"), "on", true],
    [field.checkbox("C"), [], error("Tick “C”")],
    [field.checkbox("C", { optional: true }), [], false],
  ])("case %#", async (question, typed, expected) => expect(await answer(question, typed)).toEqual(expected));
});

describe("checks and messages", () => {
  it.each([
    [z.string().transform((text) => text.length), 3],
    [z.string().refine(async () => false, "Taken"), { error: "Taken" }],
    [v.pipe(v.string(), v.toUpperCase()), "ABC"],
    [v.pipe(v.string(), v.startsWith("x", "Start with x")), { error: "Start with x" }],
    [async (value) => `Not ${value}`, { error: "Not abc" }],
    [() => false, error("Check your answer")],
    [() => undefined, "abc"],
  ])("check %#", async (check, expected) =>
    expect(await answer(field.text("T", { check }), "abc")).toEqual(expected),
  );

  it("takes a field's own wording first, then the app's for the language", async () => {
    const options = { lang: "fr", messages: (lang) => ({ required: `${lang}: {label}` }) };
    expect(await answer(field.text("Nom"), "", options)).toEqual({ error: "fr: Nom" });
    expect(await answer(field.text("Nom", { messages: { required: "Mine" } }), "", options)).toEqual({
      error: "Mine",
    });
  });

  it("takes a kind of the user's own", async () => {
    const plate = field.define({
      name: "plate",
      parse: ([text], { label }) =>
        /^\w+$/.test(text) ? { value: text.toUpperCase() } : { error: `Bad ${label}` },
    });
    expect([await answer(plate("P"), " ab1 "), await answer(plate("P"), "!")]).toEqual([
      "AB1",
      { error: "Bad P" },
    ]);
  });
});
