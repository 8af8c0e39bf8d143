import { render } from "screenapp/html";
import { describe, expect, it } from "vitest";
import { answer, error, localeFor, shown, viewOf } from "../test/value-source.ts";
import {
  acceptedType,
  explainUploadFault,
  field,
  locales,
  normalForm,
  quoting,
  refuseFile,
} from "./index.ts";

describe("pasted text", () => {
  it.each([
    ["1 High St\vAber", "1 High St Aber", "1 High St\nAber"],
    ["one\ftwo\u2028three\u0085four", "one two three four", "one\ntwo\nthree\nfour"],
    ["hy\u0002phen\u007f\u0007", "hyphen", "hyphen"],
    ["a\tb ❤️", "a\tb ❤️", "a\tb ❤️"],
    ["می‌خواهم", "می‌خواهم", "می‌خواهم"],
  ])("loses its control characters, and nothing else: %j", async (typed, line, lines) => {
    expect([await answer(field.text("T"), typed), await answer(field.textarea("T"), typed)]).toEqual([
      line,
      lines,
    ]);
  });

  it.each(["\u0007", "\u3164", "\uFE0F \u00AD", "\u200D"])(
    "is no answer if none of it shows: %j",
    async (typed) => {
      expect(await answer(field.text("T"), typed)).toEqual(error("Enter an answer"));
    },
  );

  it("keeps the spelling by which stored runs of an action know it", () => {
    expect(normalForm("text", [" Jose\u0301 ❤️\tx "], localeFor("en"))).toEqual(["José ❤️\tx"]);
  });

  it.each(["inci\uFE0F@a.example", "in\u3164ci@a.example", "İnci@a.example", "in\u00ADci@a.example\u0002"])(
    "gives the email address that it looks like: %j",
    async (typed) => expect(await answer(field.email("E"), typed)).toBe("inci@a.example"),
  );
});

describe("typed text", () => {
  it("is shown in its own direction, untranslated", () => {
    expect(render(shown(field.text("T"), "1234 5678"))).toBe('<bdi translate="no">1234 5678</bdi>');
    for (const kind of ["text", "textarea", "number", "time"])
      expect(viewOf(field[kind]("T"), "1", { lang: "ar" }).control.attributes.dir).toBe("auto");
  });

  it("is found within a message, but not within one of its words", () => {
    expect(render(quoting("Remove e and <e.png>", ["e", "<e.png>"]))).toBe(
      'Remove <bdi translate="no">e</bdi> and <bdi translate="no">&lt;e.png&gt;</bdi>',
    );
  });
});

describe("a file's type", () => {
  it.each([
    ["image/heic", "a.heic", "image/heif", "image/heic"],
    ["application/xml", "a.xml", "text/xml", "application/xml"],
    ["text/xml", "a.xml", "application/xml", "text/xml"],
    ["audio/mp4", "a.m4a", "audio/x-m4a", "audio/mp4"],
    ["audio/flac", "a.flac", "audio/x-flac", "audio/flac"],
    ["application/rtf", "a.RTF", "text/rtf", "application/rtf"],
    [".jpg", "a.jpeg", "image/jpeg", "image/jpeg"],
    [".tiff", "a.TIF", "image/tiff", "image/tiff"],
    [".html", "a.htm", "text/html", "text/html"],
    [".bin", "a.exe", "application/octet-stream", undefined],
    [".xls", "a.xla", "application/vnd.ms-excel", undefined],
    [".txt", "a.ini", "text/plain", undefined],
    ["image/png", "a.png", "text/html", undefined],
    ["image/png", "a.constructor", "image/jpeg", undefined],
  ])("for %s: %s sent as %s is %s", async (accept, name, type, wanted) => {
    expect(await acceptedType([accept], { name, type })).toBe(wanted);
  });
});

it("lets a file picker show a format under both of its endings", () => {
  expect(viewOf(field.file("F", { accept: [".pdf", ".jpg"] })).control.attributes.accept).toBe(
    ".pdf,.jpg,.jpeg",
  );
});

describe("a message", () => {
  it.each([
    [2_000_000, "2 MB"],
    [2 * 2 ** 20, "2 MB"],
    [1_500_000, "1.5 MB"],
    [16_000_000, "16 MB"],
    [500 * 1024, "500 KB"],
    [100_000, "100 KB"],
    [2 ** 30, "1 GB"],
    [0, "0 B"],
  ])("calls %i bytes %s", (size, words) => expect(localeFor("en").bytes(size)).toBe(words));

  it("explains a refused file with no field at hand", async () => {
    const word = "application/vnd.openxmlformats-officedocument.wordprocessingml.document";
    const permit = { name: "x", maxBytes: 2_000_000, accept: ["image/png", "image/jpeg", ".jpg", word] };
    const refused = [
      await refuseFile("a.exe", "fileWrongType", permit),
      await refuseFile("b.png", "fileTooLarge", permit),
    ];
    expect(explainUploadFault({ permit, refused }, localeFor("en"))).toEqual([
      "a.exe was not kept. It must be of this type: PNG, JPEG or DOCX.",
      "b.png was not kept. It is larger than 2 MB.",
    ]);
    expect(explainUploadFault({ permit, refused }, localeFor("de"))[0]).toContain("PNG, JPEG oder DOCX");
  });

  it.each([
    [field.number("N", { min: 0 }), "x", "like 12"],
    [field.number("N", { min: 0, max: 5 }), "x", "like 5"],
    [field.number("N", { min: 1900 }), "x", "like 1900"],
    [field.number("N", { max: 0 }), "x", "like -12"],
    [field.number("N", { max: 5 }), "1,5", "like 4.5"],
    [field.number("N", { decimals: 0 }), "1,5", "must be a whole number"],
    [field.money("M", { currency: "EUR", min: 1 }), "x", "like €12.50"],
    [field.money("M", { currency: "EUR", max: 500 }), "1,5", "like 5.00"],
    [field.money("M", { currency: "JPY" }), "1,5", "must be a whole number"],
    [field.time("T", { min: "00:00" }), "x", "like 14:30"],
    [field.time("T", { max: "11:00" }), "x", "like 11:00"],
  ])("gives an example that the field would take (%#)", async (asked, typed, words) => {
    expect(await answer(asked, typed)).toEqual(error(words));
  });

  it("counts choices as such, unless the field or the app has its own words", async () => {
    const two = (options) => field.checkboxes("C", ["a", "b"], { max: 1, ...options });
    expect(await answer(two(), ["a", "b"])).toEqual({ error: "Select no more than 1 option for “C”" });
    expect(await answer(two({ messages: { tooMany: "One!" } }), ["a", "b"])).toEqual({ error: "One!" });
    const locale = locales({ tooMany: "Hooguit {max}" })("nl");
    expect(await answer(two(), ["a", "b"], { locale })).toEqual({ error: "Hooguit 1" });
  });
});

it("gives each box of a date its own autofill name, in any section", () => {
  const { parts } = viewOf(field.date("D", { attributes: { autocomplete: "section-child bday" } })).control;
  expect(parts.map(({ attributes }) => attributes.autocomplete)).toEqual(
    ["day", "month", "year"].map((part) => `section-child bday-${part}`),
  );
});

it("reads escudos, whose sign is the decimal mark", async () => {
  const amount = field.money("M", { currency: "CVE" });
  const written = new Intl.NumberFormat("pt-CV", { style: "currency", currency: "CVE" }).format(12345.5);
  for (const [typed, wanted] of [
    ["1234$00", 123400],
    ["1234$", 123400],
    ["12,50", 1250],
    [written, 1234550],
  ])
    expect(await answer(amount, typed, { lang: "pt-CV" })).toBe(wanted);
  expect(viewOf(amount, "", { lang: "pt-CV" }).control.suffix).toBe("CVE");
});
