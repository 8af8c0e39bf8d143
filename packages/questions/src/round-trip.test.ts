import { describe, expect, it } from "vitest";
import { answer, localeFor, shown, viewOf } from "../test/value-source.ts";
import { field } from "./index.ts";

const LOCALES = (
  process.env.LOCALES ??
  `am ar ar-EG ar-MA ar-SA bg bn ca cs cy da de de-AT de-CH el en-AU en-CA en-GB en-IN en-US en-ZA es es-MX et eu fa fi
  fr fr-CA fr-CH he hi hr hu id it ja ka kk km ko lt lv mn mr my nb ne nl pl ps pt pt-CV pt-PT ro ru sk sl sr sv sw ta th
  tr uk ur vi zh zh-TW`
).split(/\s+/);

// Every month, with days that could be months and days that could not.
const DAYS = [3, 29, 4, 30, 1, 13, 7, 31, 12, 21, 2, 11].map(
  (day, month) => new Date(Date.UTC(1988 + month * 4, month, day)),
);

/** Each case that is not read as expected. */
async function failures(cases, lang) {
  const results = await Promise.all(cases.map(([question, typed]) => answer(question, typed, { lang })));
  return cases.flatMap(([, typed, wanted], at) =>
    results[at] === wanted ? [] : [[typed, wanted, results[at]]],
  );
}

describe.each(LOCALES)("what Intl writes in %s", (lang) => {
  const formats = (...styles) =>
    styles.map((style) => new Intl.DateTimeFormat(lang, { ...style, timeZone: "UTC" }));
  const inBoxes = (format, day, parts) =>
    parts.map((part) => format.formatToParts(day).find(({ type }) => type === part).value);

  it("is read back as the same date, from the boxes or pasted into one", async () => {
    const date = field.date("D");
    const styles = [{}, { dateStyle: "medium" }, { dateStyle: "long" }, { dateStyle: "full" }];
    const cases = formats(...styles, { dateStyle: "long", calendar: "gregory" }).flatMap((format) =>
      DAYS.flatMap((day) => [
        [date, inBoxes(format, day, ["day", "month", "year"]), day.toISOString().slice(0, 10)],
        [date, [format.format(day), "", ""], day.toISOString().slice(0, 10)],
      ]),
    );
    expect(await failures(cases, lang)).toEqual([]);
  });

  it("is read back as the same month", async () => {
    const month = field.month("M");
    // A Persian month is parts of two Gregorian ones.
    const calendar = /^(fa|ps)/.test(lang) ? "gregory" : undefined;
    const styles = ["numeric", "short", "long"].map((style) => ({ month: style, year: "numeric", calendar }));
    const cases = formats(...styles).flatMap((format) =>
      DAYS.flatMap((day) => [
        [month, inBoxes(format, day, ["month", "year"]), day.toISOString().slice(0, 7)],
        [month, [format.format(day), ""], day.toISOString().slice(0, 7)],
      ]),
    );
    expect(await failures(cases, lang)).toEqual([]);
  });

  it("is read back as the same time", async () => {
    const times = ["00:05", "03:00", "09:30", "11:59", "12:00", "12:30", "15:45", "21:30", "23:59"];
    const cases = formats(
      { timeStyle: "short" },
      { hour: "numeric", minute: "numeric", hourCycle: "h12" },
    ).flatMap((format) =>
      times.map((time) => [field.time("T"), format.format(new Date(`2001-01-01T${time}Z`)), time]),
    );
    expect(await failures(cases, lang)).toEqual([]);
  });

  it("is read back as the same number", async () => {
    const format = new Intl.NumberFormat(lang);
    const numbers = [0, 7, -3, 0.5, 1.234, 1234, -1234.5, 12_345, 123_456.789, -98_765_432.1];
    expect(
      await failures(
        numbers.map((n) => [field.number("N"), format.format(n), n]),
        lang,
      ),
    ).toEqual([]);
  });

  it("is read back as the same amount", async () => {
    const cases = Object.entries({ USD: 100, EUR: 100, CHF: 100, JPY: 1, KWD: 1000 }).flatMap(
      ([currency, unit]) =>
        ["symbol", "narrowSymbol", "code", "name"].flatMap((currencyDisplay) => {
          const format = new Intl.NumberFormat(lang, { style: "currency", currency, currencyDisplay });
          const money = field.money("M", { currency });
          return [5, 1234, 100_000, -123_456_789].map((amount) => [
            money,
            format.format(amount / unit),
            amount,
          ]);
        }),
    );
    expect(await failures(cases, lang)).toEqual([]);
  });

  it("includes what a summary and a default show", async () => {
    const answers = [
      [field.date, {}, "1990-03-04"],
      [field.month, {}, "1990-03"],
      [field.time, {}, "21:30"],
      [field.number, { decimals: 2 }, -12_345.5],
      [field.money, { currency: "EUR" }, -1_234_550],
    ];
    const cases = answers.flatMap(([make, options, value]) => {
      const question = make("X", { ...options, default: value });
      const { control } = viewOf(question, undefined, { lang });
      const places = question.kind.boxOrder?.(localeFor(lang));
      const typed =
        places?.map((_, place) => control.parts[places.indexOf(place)].attributes.value) ??
        control.attributes.value;
      return [
        [question, typed, value],
        [question, shown(question, typed, { lang }), value],
      ];
    });
    expect(await failures(cases, lang)).toEqual([]);
  });
});
