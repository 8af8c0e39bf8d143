import { describe, expect, it, vi } from "vitest";
import { en } from "./en.ts";
import { Locale } from "./locale.ts";
import { translation } from "./translations.ts";

async function loaded(lang, messages = undefined) {
  const locale = new Locale(lang, messages);
  await locale.load();
  return locale;
}

const namesIn = (template) =>
  [...new Set([...template.matchAll(/\{(\w+)(?:\}|, plural)/g)].map(([, name]) => name))].sort();

describe.each(["ar", "cy", "de", "es", "fr", "ja", "pl", "pt", "zh"])("the messages in %s", (lang) => {
  it("are all there, and fill in what the English ones do", async () => {
    const locale = await loaded(lang);
    const shapeOf = (messages) =>
      Object.fromEntries(Object.entries(messages).map(([key, text]) => [key, namesIn(text)]));
    expect(shapeOf(translation(lang))).toEqual(shapeOf(en));
    for (const [key, template] of Object.entries(en)) {
      const values = Object.fromEntries(namesIn(template).map((name) => [name, 3]));
      expect(locale.say(key, values)).not.toMatch(/[{}#]/);
    }
  });
});

describe("a count", () => {
  it.each([
    ["en", { 1: "1 character or", 2: "2 characters or" }],
    ["fr-CA", { 1: "1 caractère$", 2: "2 caractères" }],
    ["pl", { 1: "1 znak$", 2: "2 znaki", 5: "5 znaków", 12: "12 znaków", 22: "22 znaki" }],
    ["ar", { 1: "حرف واحد", 2: "حرفين", 3: "3 أحرف", 11: "11 حرفًا", 100: "100 حرف$" }],
    ["cy", { 1: "1 cymeriad", 2: "2 gymeriad", 3: "3 chymeriad", 4: "4 cymeriad", 6: "6 chymeriad" }],
    // These fall back to English, and so take its plurals: in Russian, 21 is singular.
    ["ru", { 21: "21 characters" }],
    ["zh-TW", { 1: "1 character or" }],
  ])("takes the right plural in %s", async (lang, expected) => {
    const locale = await loaded(lang);
    for (const [min, words] of Object.entries(expected))
      expect(locale.say("tooShort", { label: "X", min: Number(min) })).toMatch(new RegExp(words));
  });

  it("takes the plurals of an app's own message", async () => {
    const locale = await loaded("ru", {
      tooFew: "{min, plural, =1 {один} one {# файл} few {# файла} other {# файлов}}",
    });
    expect([1, 21, 3, 5].map((min) => locale.say("tooFew", { min }))).toEqual([
      "один",
      "21 файл",
      "3 файла",
      "5 файлов",
    ]);
  });
});

it("loads a language only when it is asked to", async () => {
  vi.resetModules();
  const fresh = { ...(await import("./locale.ts")), ...(await import("./translations.ts")) };
  const french = new fresh.Locale("fr");
  expect(fresh.translation("fr")).toBeUndefined();
  await french.load();
  expect([french.say("back"), french.load(), fresh.translation("pl")]).toEqual([
    "Retour",
    undefined,
    undefined,
  ]);
});
