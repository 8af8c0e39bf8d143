import { field, flow, runFlow } from "screenapp";
import { a, p } from "screenapp/html";
import { describe, expect, it, vi } from "vitest";

const one = (question, answer, options) => runFlow({ x: question }, { x: answer }, options);
const pounds = (options) => field.money("Fee", { currency: "GBP", ...options });
const rowsOf = ({ summary }) => summary.flatMap(({ rows }) => rows);

const apply = flow(async (ask) => {
  const age = await ask("age", field.number("Age"));
  if (age < 17)
    ask.stop("Too young", [p("Wait & see."), p(a({ href: "https://example.org/bus" }, "Bus passes"))]);
  const you = await ask(
    "you",
    {
      name: field.text("Name", { hint: "In full" }),
      born: field.date("Born"),
      note: field.text("Note", { optional: true }),
    },
    { title: "About you" },
  );
  const cars = await ask("cars", field.list("Cars", { plate: field.text("Plate") }, { max: 2 }));
  return { age, you, cars };
});
const GOOD = { age: 30, you: { name: "Zoë", born: "1990-03-27" }, cars: [{ plate: "AB1" }] };

describe("a value", () => {
  it.each([
    [pounds(), "700", "integer"],
    [pounds(), 12.5, "integer"],
    [field.number("Fee"), "3", "number"],
    [field.number("Fee"), Number.NaN, "number"],
    [field.text("Fee"), 5, "string"],
    [field.text("Fee"), ["a"], "string"],
    [field.text("Fee", { optional: true }), {}, "string"],
    [field.date("Fee"), "03/04/1990", "YYYY-MM-DD"],
    [field.date("Fee"), new Date(0), "YYYY-MM-DD"],
    [field.time("Fee"), "9.30", "HH:MM"],
    [field.checkbox("Fee"), "true", "boolean"],
    [field.yesNo("Fee"), 0, "boolean"],
    [field.radios("Fee", ["1"]), 1, "string"],
    [field.checkboxes("Fee", ["a"]), "a", "string[]"],
    [field.file("Fee"), "a.pdf", "{ name, type, base64 }"],
    [field.file("Fee"), { name: "a", base64: "not base64!" }, "{ name, type, base64 }"],
    [field.list("Fee", { a: field.text("A") }), { 0: { a: "a" } }, "array"],
    [
      field.address("Fee", { country: "GB" }),
      { line1: "1 Rue", country: "FR" },
      '{ line1, line2, town, region, postcode, country: "GB" }',
    ],
  ])("of the wrong type is an error (%#)", async (question, answer, type) => {
    expect((await one(question, answer)).errors).toEqual({
      x: `“Fee” has the wrong type of value. It takes ${type}`,
    });
  });

  it.each(["en", "de", "fr", "pl", "ar", "ar-SA", "fa", "th", "hi", "de-CH", "ja"])(
    "is the same in %s",
    async (lang) => {
      const fields = {
        a: field.number("A"),
        b: field.number("B"),
        c: pounds(),
        d: field.date("D"),
        e: field.month("E"),
        f: field.time("F"),
        g: field.money("G", { currency: "KWD" }),
      };
      const data = { a: 1.234, b: -1234567.5, c: 70000, d: "1990-03-04", e: "2500-01", f: "00:05", g: 1234 };
      expect((await runFlow(fields, data, { lang })).value).toEqual(data);
    },
  );

  it("is never rounded", async () => {
    for (const [question, answer] of [
      [field.number("N"), 1e-30],
      [field.number("N"), 1e300],
      [pounds(), 2 ** 60],
    ])
      expect((await one(question, answer)).errors.x).toContain("too many digits");
  });

  it("is refused with the website's message, in the language and the app's wording", async () => {
    expect((await one(pounds({ max: 500 }), 501)).errors.x).toBe("“Fee” must be £5.00 or less");
    expect((await one(field.date("D"), "1990-02-30", { lang: "de" })).errors.x).toMatch(/Datum/);
    expect((await one(field.text("T"), null, { messages: { required: "Fill {label}" } })).errors.x).toBe(
      "Fill T",
    );
    expect((await one(field.text("T", { check: () => "Taken" }), "a")).errors.x).toBe("Taken");
  });

  it("must be on offer", async () => {
    const find = vi.fn(() => ["a"]);
    const none = { value: "none", label: "None", exclusive: true };
    for (const [question, answer] of [
      [field.radios("X", ["a"]), "b"],
      [field.select("X", ["a"], { optional: true }), ""],
      [field.checkboxes("X", ["a"]), ["a", "b"]],
      [field.search("X", { find, get: () => undefined }), "a"],
    ])
      expect((await one(question, answer)).errors.x).toBe("Select one of the options for “X”");
    expect((await one(field.checkboxes("X", ["a", none]), ["a", "none"])).errors.x).toContain("not both");
    expect(find).not.toHaveBeenCalled();
  });

  it("of a kind of the app's own is neither coerced nor misread in another language", async () => {
    const weight = field.define({
      name: "date",
      parse: ([text], { lang }) => ({
        value: Number(lang === "de" ? text.replaceAll(".", "").replace(",", ".") : text),
      }),
    });
    const code = field.define({
      name: "code",
      parse: ([text], { lang }) => (text.length < 9 ? { value: text.toUpperCase() } : { error: lang }),
    });
    expect((await one(weight("W"), 12.5, { lang: "de" })).value).toEqual({ x: 12.5 });
    expect((await one(weight("W"), "12.5")).errors.x).toContain("wrong type");
    expect((await one(code("C"), "ab")).value).toEqual({ x: "AB" });
    for (const wrong of [12, true, ["ab"], { toString: 1 }])
      expect((await one(code("C"), wrong)).errors.x).toContain("wrong type");
    expect((await one(code("C"), "far too long", { lang: "cy" })).errors.x).toBe("cy");
  });

  it("that is a file is taken in as a form's is", async () => {
    const proof = field.file("Proof", { accept: [".pdf"], max: 4 });
    const { value } = await one(proof, new File(["1234"], "../../a\u202E.pdf"));
    expect([value.x.name, value.x.type, await value.x.text()]).toEqual(["a.pdf", "application/pdf", "1234"]);
    expect((await one(proof, new File(["12345"], "a.pdf"))).errors.x).toContain("too large");
    expect((await one(proof, new File([], "a.pdf"))).errors.x).toContain("is empty");
    expect((await one(proof, new File(["1"], "a.exe"))).errors.x).toContain("cannot be used");
    const photos = ["a", "b", "c"].map((name) => new File([name], name));
    expect((await one(field.files("Photos", { max: 2 }), photos)).errors.x).toContain("no more than 2 files");
  });
});

describe("a run", () => {
  it("takes a missing optional answer as a blank", async () => {
    expect(await runFlow(apply, GOOD)).toMatchObject({ status: "done", value: GOOD, errors: {}, unused: [] });
  });

  it("says which step is next, and what is wrong with each of its fields", async () => {
    const { status, errors, next, unused } = await runFlow(apply, { ...GOOD, you: { born: "1990-13-01" } });
    expect([status, Object.keys(errors), unused]).toEqual(["incomplete", ["you.name", "you.born"], ["cars"]]);
    expect(next).toMatchObject({
      step: "you",
      path: ["you"],
      title: "About you",
      schema: { required: ["name", "born"], properties: { name: { title: "Name", description: "In full" } } },
    });
  });

  it("reports each item and each task", async () => {
    const task = (title) => ({ title, flow: flow((ask) => ask("n", field.number("N"))) });
    const tasks = await runFlow(
      flow((ask) => ask.tasks("t", "T", { a: task("A"), b: task("B") })),
      {},
    );
    expect([Object.keys(tasks.errors), tasks.next.path]).toEqual([
      ["t.a.n", "t.b.n"],
      ["t", "a", "n"],
    ]);
    const items = await runFlow(apply, { ...GOOD, cars: [{}, "AB1"] });
    expect([Object.keys(items.errors), items.next.path]).toEqual([
      ["cars", "cars.1.plate", "cars.2.plate"],
      ["cars", 0],
    ]);
    const empty = await runFlow(apply, { ...GOOD, cars: [] });
    expect([empty.errors, empty.next.step]).toEqual([{ cars: "Add at least one entry to “Cars”" }, "cars"]);
    const many = await runFlow(apply, { ...GOOD, cars: Array(5000).fill({ plate: "A" }) });
    expect([many.errors, many.unused]).toEqual([{ cars: "“Cars” can have no more than 2 entries" }, []]);
  });

  it("refuses a step of the wrong type, even if all its fields are optional", async () => {
    const optional = flow((ask) => ask("you", { note: field.text("Note", { optional: true }) }));
    expect((await runFlow(optional, { you: "hello" })).errors).toEqual({
      "you.note": "“you” has the wrong type of value. It takes object",
    });
  });

  it("stops at an exit, whatever follows it in the data", async () => {
    const { status, exit, value } = await runFlow(apply, { ...GOOD, age: 16 });
    expect([status, value, exit]).toEqual([
      "stopped",
      undefined,
      { title: "Too young", text: "Wait & see.\nBus passes (https://example.org/bus)" },
    ]);
  });

  it("lists what no step took, and takes nothing from a prototype", async () => {
    const data = JSON.parse(
      '{"age":30,"you":{"name":"Z","born":"1990-03-27","nmae":null},"cars":[{"plate":"A","x":1}],"__proto__":{"a":1},"you.name":"B"}',
    );
    expect((await runFlow(apply, data)).unused).toEqual(["you.nmae", "cars.1.x", "__proto__", "you.name"]);
    expect((await runFlow({ constructor: field.text("C") }, {})).errors.constructor).toBe(
      "Enter an answer for “C”",
    );
  });

  it("leaves unused what stands beneath a choice that was not made", async () => {
    const how = field.radios("How", [
      "post",
      { value: "mail", label: "Mail", reveal: { mail: field.email("Mail") } },
    ]);
    expect(await runFlow({ how }, { how: "post", mail: 5 })).toMatchObject({
      status: "done",
      unused: ["mail"],
    });
  });

  it("is incomplete at the step that ask.again goes back to", async () => {
    const search = flow(async (ask) => {
      await ask("code", field.text("Code"));
      await ask("sure", field.yesNo("Sure?"));
      ask.again("code", "Not found");
    });
    expect(await runFlow(search, { code: "a", sure: true })).toMatchObject({
      errors: { code: "Not found" },
      next: { step: "code" },
    });
  });

  it("names an item of ask.each by its key, and places items of several lists by name", async () => {
    const item = { n: field.text("N") };
    const both = flow(async (ask) => {
      const all = [...(await ask("a", field.list("A", item))), ...(await ask("b", field.list("B", item)))];
      await ask.each("ages", all, (ask) => ask("age", field.number("Age")));
      return ask.each("days", ["__proto__", "a", "a"], (ask) => ask("n", field.number("N")));
    });
    const data = { a: [{ n: "x" }], b: [{ n: "y" }], ages: { "a.1": { age: 1 }, "b.1": { age: 2 } } };
    expect((await runFlow(both, data)).errors).toEqual({ "days.__proto__.n": "Enter an answer for “N”" });
    const days = JSON.parse('{"__proto__":{"n":1},"a":{"n":2},"a#2":{"n":3}}');
    expect((await runFlow(both, { ...data, days })).value).toEqual([1, 2, 3]);
  });

  it("follows renamed, and leaves the data as it was", async () => {
    const renamed = flow(
      async (ask) => [
        await ask("you", { family: field.text("F") }),
        await ask("cars", field.list("C", { p: field.text("P") })),
      ],
      { renamed: { last: "surname", surname: "you.family", vans: "cars" } },
    );
    const data = Object.freeze({ last: "Ng", vans: Object.freeze([{ p: "A" }]) });
    expect(await runFlow(renamed, data)).toMatchObject({
      value: [{ family: "Ng" }, [{ p: "A" }]],
      unused: [],
    });
    expect(await runFlow(renamed, { ...data, you: { family: "Li" } })).toMatchObject({
      value: [{ family: "Li" }, [{ p: "A" }]],
      unused: ["surname"],
    });
  });

  it("shows no private answer", async () => {
    const fields = {
      pin: field.text("PIN", { private: true }),
      again: field.password("Again", { check: (text) => `${text} is weak` }),
    };
    const run = await runFlow(fields, { pin: "sesame", again: "hunter22" }, { since: { pin: "former" } });
    expect(run.errors).toEqual({ again: "•••• is weak" });
    expect(JSON.stringify(run)).not.toMatch(/sesame|hunter22|former/);
  });

  it("names the mistake of a caller that passes no data", async () => {
    await expect(runFlow(apply, "{}")).rejects.toThrow("JSON.parse()");
  });
});

describe("a summary", () => {
  it("is plain text in the language", async () => {
    expect(rowsOf(await runFlow(apply, GOOD, { lang: "de" })).slice(1, 3)).toEqual([
      { name: "you.name", label: "Name", text: "Zoë" },
      { name: "you.born", label: "Born", text: "27. März 1990" },
    ]);
  });

  it("keeps a visitor's text as it is", async () => {
    const text = `O'Neil & "Co" <br> &amp; &#39;\u00a0</p>\n\n<a href="https://example.org">b</a>`;
    expect(rowsOf(await one(field.textarea("T"), text))[0].text).toBe(text);
  });

  it("does not call an item changed because its earlier file was lost in JSON", async () => {
    const form = flow((ask) => ask("cars", field.list("Cars", { photo: field.file("Photo") })));
    const data = { cars: [{ photo: new File(["a"], "a") }] };
    const run = await runFlow(form, data, { since: JSON.parse(JSON.stringify(data)) });
    expect(rowsOf(run).map(({ was }) => was)).toEqual([undefined, undefined]);
  });

  it("says what each changed row was", async () => {
    const now = { ...GOOD, age: 31, cars: [{ plate: "AB1" }, { plate: "<b>" }] };
    const changed = rowsOf(await runFlow(apply, now, { since: GOOD })).filter((row) => "was" in row);
    expect(changed.map(({ name, text, was }) => [name, text, was])).toEqual([
      ["age", "31", "30"],
      ["cars", "2 entries", "1 entry"],
      ["cars.2", "Plate: <b>", "Not provided"],
    ]);
  });

  it("compares past earlier answers that are left out or refused by now, with each look-up run once", async () => {
    const lookUp = vi.fn(() => 1);
    const renew = flow(async (ask) => {
      await ask("pin", field.password("PIN"));
      await ask.once("rate", null, lookUp);
      await ask("from", field.date("From", { min: "2026-01-01" }));
      await ask("proof", field.file("Proof"));
      ask.row("Twice", `${2 * (await ask("fee", pounds()))}p`);
    });
    const now = { pin: "1", from: "2026-05-01", proof: new File(["a"], "a"), fee: 200 };
    const run = await runFlow(renew, now, { since: { from: "2025-05-01", proof: {}, fee: 100 } });
    expect(rowsOf(run).map(({ was }) => was)).toEqual([undefined, "1 May 2025", undefined, "£1.00", "200p"]);
    expect(lookUp).toHaveBeenCalledOnce();
  });
});
