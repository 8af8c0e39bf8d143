import { describe, expect, it } from "vitest";
import { answer, error, shown, viewOf } from "../../test/value-source.ts";
import { field } from "../index.ts";

describe("a date", () => {
  it.each([
    ["th", ["4", "3", "2533"], "1990-03-04"],
    ["th", ["๔", "มี.ค.", "พ.ศ. ๒๕๓๓"], "1990-03-04"],
    ["th", ["4", "3", "1990"], "1990-03-04"],
    ["th", ["29", "2", "2567"], "2024-02-29"],
    ["th", ["4", "3", "2300"], error("Gregorian calendar")],
    ["fa", ["13", "اسفند", "1368"], "1990-03-04"],
    ["fa", ["30", "12", "1403"], "2025-03-20"],
    ["fa", ["30", "12", "1402"], error("real date")],
    ["fa", ["13", "اسفند", "1990"], error("real date")],
    ["ar-u-ca-islamic-umalqura", ["1", "رمضان", "1445"], "2024-03-11"],
    ["ja", ["4日", "3月", "平成2年"], "1990-03-04"],
    ["ja", ["1", "5", "令和元年"], "2019-05-01"],
    ["zh-TW", ["4", "3", "民國79"], "1990-03-04"],
    ["zh-TW", ["4", "3", "79"], error("4 digits")],
    ["en", ["4", "3", "2533"], "2533-03-04"],
    ["cs", ["1", "červen", "2024"], "2024-06-01"],
    ["cs", ["1", "cervenec", "2024"], "2024-07-01"],
    ["de", ["1.", "Mrz", "2024"], "2024-03-01"],
    ["de", ["1.", "Jänner", "2024"], "2024-01-01"],
    ["fr", ["1er", "août", "2024"], "2024-08-01"],
    ["pt", ["1º", "set", "2024"], "2024-09-01"],
    ["pl", ["4", "III", "1990 r."], "1990-03-04"],
    ["gd", ["4", "Màrt", "1990"], "1990-03-04"],
    ["tr", ["1", "MAYIS", "2024"], "2024-05-01"],
    ["en", ["4日", "4月", "2024"], "2024-04-04"],
    ["en", ["3月", "4日", "2024"], error("real date")],
    ["fi", ["1", "mar", "2024"], error("real date")],
    ["en", ["-1", "3", "2024"], error("real date")],
    ["en", ["1-2", "3", "2024"], error("real date")],
    ["en", ["1", "3 April", "2024"], error("real date")],
    ["en", ["31", "4", "2024"], error("real date")],
  ])("in %s, %j is %j", async (lang, typed, expected) => {
    expect(await answer(field.date("D"), typed, { typedIn: lang })).toEqual(expected);
  });

  it.each([
    ["en", "27/03/1990", "1990-03-27"],
    ["en", "03/27/1990", "1990-03-27"],
    ["en", "3.3.1990", "1990-03-03"],
    ["en", "27th of March 1990", "1990-03-27"],
    ["en", "March 4, 1990", "1990-03-04"],
    ["en", "4-Mar-1990", "1990-03-04"],
    ["en", "1990/3/4", "1990-03-04"],
    ["en", "03/04/1990", error("could be read in two ways")],
    ["en-CA", "03/04/1990", error("could be read in two ways")],
    ["ky", "1990-04-03", error("could be read in two ways")],
    ["en", "1990-04-03", "1990-04-03"],
    ["en-GB", "03/04/1990", "1990-04-03"],
    ["en-US", "03/04/1990", "1990-03-04"],
    ["en", "27/03/90", error("4 digits")],
    ["en", "31/02/1990", error("real date")],
    ["en", "27", error("must include")],
  ])("pasted whole into any box in %s, %j is %j", async (lang, whole, expected) => {
    for (const typed of [
      [whole, "", ""],
      ["", whole, ""],
      ["", "", whole],
    ])
      expect(await answer(field.date("D"), typed, { lang })).toEqual(expected);
  });

  it.each([
    ["en", "day 4, month 3, year 1990"],
    ["en-US", "month 3, day 4, year 1990"],
    ["ja", "year 1990, month 3, day 4"],
  ])("has its boxes in the order of %s, and the field's id on the first", (lang, expected) => {
    const { parts } = viewOf(field.date("D"), ["4", "3", "1990"], { lang }).control;
    expect(parts.map(({ part, attributes }) => `${part} ${attributes.value}`).join(", ")).toBe(expected);
    expect(parts[0].attributes.id).toBe("x");
  });

  it("keeps its meaning when the page turns to a language with another calendar", () => {
    const { parts } = viewOf(field.date("D"), ["4", "3", "2533"], { typedIn: "th" }).control;
    expect(parts.map(({ attributes }) => attributes.value)).toEqual(["4", "3", "1990"]);
  });
});

describe("a date that could be misread", () => {
  it.each([
    ["ar", ["4", "3", "1445"], error("Gregorian calendar")],
    ["ar-SA", ["4", "3", "1410"], error("Gregorian calendar")],
    ["he", ["4", "3", "5750"], error("Gregorian calendar")],
    ["de", ["4", "3", "1445"], "1445-03-04"],
    ["en", ["27031990", "", ""], "1990-03-27"],
    ["en", ["19900327", "", ""], "1990-03-27"],
    ["en-US", ["", "03041990", ""], "1990-03-04"],
    ["en", ["03041990", "", ""], error("two ways")],
    ["en-GB", ["20121012", "", ""], error("two ways")],
    ["en", ["31041990", "", ""], error("real date")],
  ])("in %s, %j is %j", async (lang, typed, expected) => {
    expect(await answer(field.date("D"), typed, { typedIn: lang })).toEqual(expected);
  });
});

describe("a month", () => {
  const month = field.month("M", { min: "1990-02", max: "2030-11" });
  it.each([
    ["en", ["3", "1990"], "1990-03"],
    ["en", ["1990-03"], "1990-03"],
    ["en", ["", "mar 1990"], "1990-03"],
    ["th", ["3", "2533"], "1990-03"],
    ["fa", ["12", "1368"], error("Gregorian calendar")],
    ["en", ["13", "1990"], error("real month")],
    ["en", ["03/27", ""], error("4 digits")],
    ["en", ["3", ""], error("include a year")],
    ["en", ["1", "1990"], error("February 1990 or later")],
    ["en", ["12", "2030"], error("November 2030 or earlier")],
  ])("in %s, %j is %j", async (lang, typed, expected) => {
    expect(await answer(month, typed, { typedIn: lang })).toEqual(expected);
  });

  it("is shown in words, and takes a limit only as YYYY-MM", () => {
    expect(shown(month, ["3", "1990"])).toBe("March 1990");
    expect(() => field.month("M", { min: "1990-13" })).toThrow("YYYY-MM");
  });
});

describe("a time", () => {
  it.each([
    ...["9.30", "9:30", "0930", "930", "9h30", "9:30 AM", "9.30a.m.", "09:30:00", "９：３０"].map((t) => [
      "en",
      t,
      "09:30",
    ]),
    ...["9:30 pm", "9.30PM", "21h30", "21 h 30", "9:30p", "21:30 pm", "9:30 in the evening"].map((t) => [
      "en",
      t,
      "21:30",
    ]),
    ["en", "9pm", "21:00"],
    ["en", "12 am", "00:00"],
    ["en", "12:15 pm", "12:15"],
    ["en", "Noon", "12:00"],
    ["en", "12 midnight", "00:00"],
    ["de", "21.30 Uhr", "21:30"],
    ["fr", "21 h", "21:00"],
    ["ja", "午後9時半", "21:30"],
    ["ja", "9時5分", "09:05"],
    ["zh", "下午3点", "15:00"],
    ...[
      "24:00",
      "9:60",
      "9.3",
      "13 am",
      "9:30:15",
      "9-10",
      "9 to 10",
      "9:30 am pm",
      "9:30 EST",
      "half 9",
      "-9",
    ].map((t) => ["en", t, error("time of day, like 14:30")]),
  ])("in %s, %j is %j", async (lang, typed, expected) => {
    expect(await answer(field.time("T"), typed, { typedIn: lang })).toEqual(expected);
  });

  it("keeps to its limits, and is shown by the language's clock", async () => {
    const time = field.time("T", { min: "08:00", max: "18:00" });
    expect(await answer(time, "7pm")).toEqual(error("18:00 or earlier"));
    expect(shown(time, "17.00", { lang: "en-US" })).toMatch(/^5:00\sPM$/);
    expect(() => field.time("T", { max: "6pm" })).toThrow("HH:MM");
  });
});
