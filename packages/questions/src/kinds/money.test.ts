import { describe, expect, it } from "vitest";
import { answer, error, shown, viewOf } from "../../test/value-source.ts";
import { field } from "../index.ts";

describe("an amount of money", () => {
  it.each([
    ["en", "GBP", "£1,234.00", 123_400],
    ["en", "GBP", "12", 1200],
    ["en", "GBP", "£.50", 50],
    ["en", "GBP", "1.15", 115],
    ["en", "GBP", "gbp 12.5", 1250],
    ["en", "GBP", "-£5", -500],
    ["en", "GBP", "£-5", -500],
    ["en", "GBP", "80000000000000.1", 8_000_000_000_000_010],
    ["en", "CAD", "$5", 500],
    ["de", "EUR", "12,- €", 1200],
    ["de", "EUR", "1.234 Euro", 123_400],
    ["fr", "EUR", "12€50", 1250],
    ["fr", "EUR", "12€5", error("amount of money")],
    ["fr", "EUR", "12$50", error("amount of money")],
    ["de-CH", "CHF", "Fr. 12.–", 1200],
    ["da", "DKK", "kr.50", 5000],
    ["ja", "JPY", "１，２００円", 1200],
    ["ja", "JPY", "￥1200", 1200],
    ["en", "KWD", "1.234", 1234],
    // ISO 4217 gives the forint two places, although none are usually shown.
    ["hu", "HUF", "1200 Ft", 120_000],
    ["en", "GBP", "$5", error("in GBP, without “$”")],
    ["en", "CAD", "US$5", error("in CAD, without “US$”")],
    ["en", "GBP", "5 EUR", error("in GBP, without “EUR”")],
    ["en", "GBP", "12,50", error("two ways")],
    ["en", "GBP", "1.234", error("It can have 2")],
    ["en", "JPY", "1.5", error("whole number")],
    ...["50p", "5k", "(5)", "5-", "--5", "£", "5 or 6"].map((typed) => [
      "en",
      "GBP",
      typed,
      error("like £12.50"),
    ]),
    ["en", "GBP", "900719925474100", error("too many digits")],
  ])("typed in %s for %s, %j is %j", async (typedIn, currency, typed, expected) => {
    expect(await answer(field.money("M", { currency }), typed, { typedIn })).toEqual(expected);
  });

  it("has its limits and its default in the minor unit", async () => {
    const gift = field.money("Gift", { currency: "GBP", min: 150, max: 100_000, default: 1250 });
    expect([await answer(gift, "1.49"), await answer(gift, "1000.01"), await answer(gift, "1.5")]).toEqual([
      error("£1.50 or more"),
      error("£1,000.00 or less"),
      150,
    ]);
    expect(viewOf(gift).control.attributes.value).toBe("12.50");
    expect(() => field.money("M", { currency: "GBP", min: 1.5 })).toThrow("minor unit");
    expect(() => field.money("M", { currency: "£" })).toThrow("three capitals");
  });

  it("has its sign where the language puts it", () => {
    const price = field.money("Price", { currency: "EUR" });
    expect(viewOf(price).control).toMatchObject({ prefix: "€" });
    expect(viewOf(price, "1,234.5", { lang: "de", typedIn: "en" }).control).toMatchObject({
      suffix: "€",
      attributes: { value: "1234,50" },
    });
    expect(shown(price, "1234.5")).toBe("€1,234.50");
  });
});

describe("a number", () => {
  it.each([
    ["£1,234.00", error("without “£”")],
    ["12 %", error("without “%”")],
    ["\u061c-٣", -3],
    ["\u200e−\u200e3", -3],
  ])("%j is %j", async (typed, expected) => expect(await answer(field.number("N"), typed)).toEqual(expected));

  it("writes a year without a group mark, and as many decimals as it may have", async () => {
    const year = field.number("Year", { min: 1900 });
    expect([await answer(year, "1899"), await answer(year, "x")]).toEqual([
      error("be 1900 or more"),
      error("like 1900"),
    ]);
    const weight = field.number("Weight", { decimals: 2 });
    expect([shown(weight, "12.5"), shown(weight, "12345", { lang: "de" })]).toEqual(["12.50", "12.345,00"]);
  });
});
