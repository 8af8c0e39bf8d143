import { render } from "screenapp/html";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { answer, error, localeFor, shown, sourceOf, viewOf } from "../test/value-source.ts";
import { field, MemorySource, normalForm, replay, toQuestions, validate } from "./index.ts";

describe("an answer", () => {
  it("is the default of a required field that is disabled", async () => {
    const attributes = { disabled: true };
    expect(await answer(field.number("Seats", { default: 2, attributes }), undefined)).toBe(2);
    expect(await answer(field.radios("Size", ["S", "M"], { default: "M", attributes }), [])).toBe("M");
    expect(await answer(field.number("Seats", { default: 2 }), undefined)).toEqual(error("Enter an answer"));
  });

  it.each([
    ["Red\r", "Red\n"],
    ["Jos\u00e9", "Jose\u0301"],
    ["Jose\u0301", "Jos\u00e9"],
  ])("is the choice %j when it comes back as %j", async (value, sent) => {
    for (const make of [field.radios, field.select])
      expect(await answer(make("C", ["Blue", value]), sent)).toBe(value);
    expect(await answer(field.checkboxes("C", ["Blue", value]), sent)).toEqual([value]);
    expect(viewOf(field.radios("C", ["Blue", value]), sent).control.boxes[1].attributes.checked).toBe(true);
  });

  it("is the very choice that was sent, where two differ only in spelling", async () => {
    const offered = ["Jose\u0301", "Jos\u00e9"];
    for (const value of offered) expect(await answer(field.radios("C", offered), value)).toBe(value);
  });

  it("has its accents composed, unless it is a password", async () => {
    const own = field.define({ name: "own", parse: ([value]) => ({ value }) });
    for (const make of [field.text, field.textarea, own])
      expect(await answer(make("T"), "Jose\u0301")).toBe("Jos\u00e9");
    expect(await answer(field.password("P"), "Jose\u0301")).toBe("Jose\u0301");
    expect(await answer(field.text("T"), "\ufa19田")).toBe("\ufa19田");
  });
});

it("tells the developer of a list inside a list on a screen", async () => {
  const drivers = field.list("Drivers", { name: field.text("Name") }, { screen: "driver" });
  const fields = { cars: field.list("Cars", { drivers }, { screen: "car" }) };
  await expect(replay(fields, new MemorySource(localeFor("en")))).rejects.toThrow('holds the list "drivers"');
});

it("masks a private answer that a schema's message quotes", async () => {
  const check = z.string().refine(() => false, { error: ({ input }) => `${input} is taken` });
  expect(await answer(field.text("PIN", { private: true, check }), " 482913 ")).toEqual({
    error: "•••• is taken",
  });
  expect(await answer(field.text("PIN", { check }), "482913")).toEqual({ error: "482913 is taken" });
});

describe("the normal form", () => {
  /** As a repeat of an action is compared: by the kind that the field declared. */
  function normal(question, typed, lang = "en") {
    const declared = [];
    toQuestions(sourceOf({}, { declared }), { x: question });
    return normalForm(declared[0][1], [typed].flat(), localeFor(lang));
  }

  it.each([
    [field.text("X"), " Jose\u0301 ", "Jos\u00e9", "jos\u00e9"],
    [field.text("X"), "", [], "0"],
    [field.password("X"), "a", "a", "a "],
    [field.number("X"), "1,234.0", "1234", "1.234"],
    [field.money("X", { currency: "GBP" }), "£12.50", "12.5", "1250"],
    [field.date("X"), ["4", "Mar", "1990"], "1990-03-04", ["3", "4", "1990"]],
    [field.month("X"), ["Mar", "1990"], "1990-03", ["4", "1990"]],
    [field.time("X"), "9.30 pm", "21h30", "9.30"],
    [field.email("X"), "Ada <A@xn--mller-kva.example>", "a@müller.example", "a@muller.example"],
    [field.url("X"), "Example.org", "https://example.org/", "http://example.org/"],
    [field.phone("X", { country: "GB" }), "020 7946 0000", "+44 20 7946 0000", "020 7946 0001"],
    [field.number("X"), "x", " x", "y"],
  ])("is one for two spellings, and another for another answer (%#)", (question, one, same, other) => {
    expect(normal(question, one)).toEqual(normal(question, same));
    expect(normal(question, one)).not.toEqual(normal(question, other));
  });

  it("goes by the language in which the answer was typed", () => {
    expect(normal(field.number("X"), "1.234", "de")).toEqual(normal(field.number("X"), "1,234"));
  });
});

describe("revealed fields", () => {
  const fields = {
    reply: field.radios("Reply", [
      "post",
      { value: "phone", label: "Phone", reveal: { phone: field.phone("Number", { country: "GB" }) } },
      {
        value: "email",
        label: "Email",
        reveal: {
          email: field.email("Address"),
          news: field.checkbox("News", {
            optional: true,
            reveal: { pin: field.text("PIN", { private: true }) },
          }),
        },
      },
    ]),
    name: field.text("Name"),
  };
  async function check(given, asked = fields) {
    const source = sourceOf(
      Object.fromEntries(Object.entries(given).map(([name, typed]) => [`you.${name}`, typed])),
    );
    const { answers, errors } = await validate(toQuestions(source, asked, "you."), "you.");
    return errors.size > 0 ? [...errors.keys()] : answers;
  }

  it("are checked and answered only when their box is chosen", async () => {
    const given = { name: "Ada", phone: "020 7946 0000", email: "nonsense", news: "on" };
    expect(await check({ ...given, reply: "post" })).toStrictEqual({ reply: "post", name: "Ada" });
    expect(await check({ ...given, reply: ["phone", "email"] })).toStrictEqual({
      reply: "phone",
      phone: "+442079460000",
      name: "Ada",
    });
    expect(await check({ ...given, reply: "email", name: "" })).toEqual(["you.email", "you.pin", "you.name"]);
  });

  it("count for each ticked checkbox", async () => {
    const offer = (value) => ({ value, label: value, reveal: { [value]: field.number(value) } });
    const pets = { pets: field.checkboxes("Pets", ["cats", "dogs", "fish"].map(offer)) };
    expect(await check({ pets: ["cats", "fish"], cats: "1", dogs: "2", fish: "3" }, pets)).toStrictEqual({
      pets: ["cats", "fish"],
      cats: 1,
      fish: 3,
    });
  });

  it("are private even while they are not chosen", () => {
    const declared = [];
    toQuestions(sourceOf({ reply: "post" }, { declared }), fields);
    expect(declared).toContainEqual(["pin", "text", true]);
  });

  it("stand beneath their own box", () => {
    const { boxes } = viewOf(fields.reply).control;
    expect(boxes.map(({ reveal }) => reveal?.map(({ name }) => name))).toEqual([
      undefined,
      ["phone"],
      ["email", "news"],
    ]);
  });

  const offering = (reveal) => [{ value: "a", label: "A", reveal }];
  it.each([
    [() => ({ ...fields, phone: field.text("Again") }), 'Two fields are called "phone"'],
    [() => ({ x: field.select("X", offering({})) }), "only among radios or checkboxes"],
    [() => ({ x: field.radios("X", offering({}), { private: true }) }), "cannot be private"],
    [
      () => ({ x: field.radios("X", offering({ y: field.list("Y", {}, { screen: "y" }) })) }),
      "cannot be revealed",
    ],
  ])("that cannot work are an error for the developer (%#)", (declare, message) => {
    expect(() => toQuestions(sourceOf({}), declare())).toThrow(message);
  });
});

describe("several files", () => {
  const upload = (id) => ({ id, name: `${id}.png`, type: "image/png", size: 9, sha256: id });
  const holding = (...ids) => ({
    uploads: Object.fromEntries(ids.map((id, at) => [`x.${at + 1}.`, upload(id)])),
  });
  const photos = field.files("Photos", { min: 2, max: 3 });

  it("are counted, and each must still be there", async () => {
    expect((await answer(photos, [], holding("a", "b"))).map(({ name }) => name)).toEqual(["a.png", "b.png"]);
    expect(await answer(photos, [], holding("a"))).toEqual(error("at least 2"));
    expect(await answer(photos, [], holding("a", "b", "c", "d"))).toEqual(error("no more than 3"));
    expect(await answer(photos, [], holding("a", "gone"))).toEqual(error("gone.png is no longer here"));
    expect(await answer(field.files("Photos", { optional: true }), [])).toEqual([]);
  });

  it("keep their names' own direction on a right-to-left page", () => {
    expect(render(shown(photos, [], { ...holding("a", "b"), lang: "ar" }))).toBe(
      '<bdi translate="no">a.png</bdi>\n<bdi translate="no">b.png</bdi>',
    );
  });

  it("do not take a size for their number", () => {
    expect(() => field.files("Photos", { max: 2 ** 20 })).toThrow("maxBytes");
  });
});
