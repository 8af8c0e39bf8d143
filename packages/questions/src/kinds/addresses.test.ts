import { render } from "screenapp/html";
import { describe, expect, it } from "vitest";
import { answer, error, shown } from "../../test/value-source.ts";
import { field } from "../index.ts";
import { readUrl } from "./url.ts";

describe("an email address", () => {
  it.each([
    ...[
      "Ada <ada@example.com>",
      '"Lovelace, Ada" <Ada@Example.com>;',
      "ada@example.com <ada@example.com>",
      "<ada@example.com>",
      "mailto:ada@example.com",
      "MAILTO:ada%40example.com?subject=Hello",
      "ada＠example。com",
    ].map((typed) => [typed, "ada@example.com"]),
    ["a@straße.example", "a@straße.example"],
    ["a@xn--strae-oqa.example", "a@straße.example"],
    ["a@MU\u0308LLER.example", "a@müller.example"],
    ["a@xn--mller-kva.example", "a@müller.example"],
    ["o’neil@example.com", "o'neil@example.com"],
    ["用户@例子.中国", "用户@例子.中国"],
    ...[
      "a@-example.com",
      "a@example-.com",
      "a@-müller.example",
      "a@example..com",
      "a@xn--a.example",
      "a@müller.example/path",
      `a@${"b".repeat(64)}.com`,
      "a@b.org, Cy <c@d.org>",
      "mailto:a@b.org,c@d.org",
      "mailto:%@b.org x",
      "a.@example.com",
    ].map((typed) => [typed, error("email address")]),
  ])("%j is %j", async (typed, expected) => expect(await answer(field.email("E"), typed)).toEqual(expected));
});

describe("a URL", () => {
  it.each([
    ["example.org", "https://example.org/"],
    [" WWW.Example.org/A?b=c#d ", "https://www.example.org/A?b=c#d"],
    ["example.org:8080/a", "https://example.org:8080/a"],
    ["HTTP://example.org", "http://example.org/"],
    ["ｅｘａｍｐｌｅ．ｏｒｇ", "https://example.org/"],
    ["müller.example", "https://xn--mller-kva.example/"],
    ["example.org/@ada", "https://example.org/@ada"],
    ["http://intranet/", "http://intranet/"],
    ["192.0.2.1", "https://192.0.2.1/"],
    ...[
      "javascript:alert(1)",
      "data:text/html,x",
      "ftp://example.org",
      "mailto:ada@example.org",
      "ada@example.org",
      "https://example.org@evil.example",
      "https://https://example.org",
      "http:/example.org",
      "example",
      "example .org",
      "-a.example",
      "1.5",
    ].map((typed) => [typed, error("web address")]),
  ])("%j is %j", async (typed, expected) => expect(await answer(field.url("U"), typed)).toEqual(expected));

  it("is read the same once the engine has optimised the parser", () => {
    const read = new Set();
    for (let count = 0; count < 30_000; count++) read.add(readUrl("müller.example")).add(readUrl("ß%aa"));
    expect([...read]).toEqual(["https://xn--mller-kva.example/", undefined]);
  });
});

describe("a phone number", () => {
  it.each([
    ...[
      "020 7946 0000",
      "(020) 7946-0000",
      "+44 (0)20 7946 0000",
      "(+44) 20 7946 0000",
      "0044 20 7946 0000",
      "tel:+442079460000",
      "\u202a+44\u00a020\u00a07946\u00a00000\u202c",
      "٠٢٠٧٩٤٦٠٠٠٠",
    ].map((typed) => ["GB", typed, "+442079460000"]),
    ["GB", "+1 202 555 0100", "+12025550100"],
    ["US", "202.555.0100", "+12025550100"],
    ["US", "0044 20 7946 0000", "+442079460000"],
    ["GB", "7946 0000", error("with its area code")],
    ["GB", "call 020 7946 0000", error("phone number")],
    ["GB", "020 7946 0000 ext. 12", error("without an extension")],
    [undefined, "020 7946 0000", error("must start with +")],
  ])("for %s, %j is %j", async (country, typed, expected) => {
    expect(await answer(field.phone("P", { country }), typed)).toEqual(expected);
  });

  it("is shown as it is dialled from the field's country", () => {
    const phone = field.phone("P", { country: "GB" });
    expect([shown(phone, "+442079460000"), shown(phone, "+12025550100")].map(render)).toEqual([
      '<bdi dir="ltr" translate="no">020 7946 0000</bdi>',
      '<bdi dir="ltr" translate="no">+1 202 555 0100</bdi>',
    ]);
  });

  it("tells the developer of a country that does not exist", async () => {
    await expect(answer(field.phone("P", { country: "UK" }), "020 7946 0000")).rejects.toThrow(
      'such as "GB"',
    );
  });
});
