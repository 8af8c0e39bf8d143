import { field, flow, ScreenApp } from "screenapp";
import { describe, expect, it } from "vitest";
import { appFor, SECRET } from "../../../../screen/test/flow-app.ts";
import { compare, crawl, Forms, samplesOf } from "../internal.ts";

async function walk(App) {
  const forms = new Forms({ hasScreens: true });
  const report = await crawl(App.app({ secret: SECRET, store: "memory:", onEvent() {} }), {}, forms);
  return { forms, report };
}

async function deploy(Old, New) {
  const saved = JSON.parse(JSON.stringify(samplesOf((await walk(Old)).forms)));
  const { forms, report } = await walk(New);
  return compare(saved, forms, report.places);
}

const brief = ({ changes }) =>
  changes.map(({ isLoss, name }) => `${isLoss ? "lost" : "asked"} ${name}`).sort();
const asking = (steps, options) =>
  appFor(async (ask) => {
    for (const [name, step] of Object.entries(steps)) await ask(name, ...[step].flat());
  }, options);
const screenWith = (fields) =>
  class extends ScreenApp {
    mainFields() {
      return fields;
    }
    mainScreen() {
      return [this.ask(fields), this.goToScreen("main", "Continue")];
    }
  };

const text = field.text("Text");
const money = (currency) => field.money("Sum", { currency });
const radios = (...choices) => field.radios("Choose", choices);

describe("a deploy, for the drafts that are open", () => {
  it.each([
    ["other wording", { a: field.checkbox("I agree") }, { a: field.checkbox("Agreed") }, []],
    ["another kind of one family", { a: radios("x", "y") }, { a: field.select("S", ["y", "x", "z"]) }, []],
    ["another family", { a: field.date("D"), b: text }, { a: text, b: text }, ["lost a"]],
    ["another currency", { a: money("GBP") }, { a: money("JPY") }, ["lost a"]],
    ["another dependsOn", { a: [text, { dependsOn: 1 }] }, { a: [text, { dependsOn: 2 }] }, ["lost a"]],
    ["a withdrawn choice", { a: radios("x", "y", "z") }, { a: radios("x", "z") }, ["lost a"]],
    ["a new step", { a: text }, { b: text, a: text }, ["asked b"]],
    [
      "a new optional question",
      { p: { a: text } },
      { p: { a: text, b: field.text("B", { optional: true }) } },
      ["asked p.b"],
    ],
    ["a stricter rule", { a: text }, { a: field.email("Email") }, ["asked a"]],
    ["a step that is dropped", { a: text, b: text }, { a: text }, ["lost b"]],
    ["a new name", { a: text }, { b: text }, ["asked b", "lost a"]],
    ["a list that becomes text", { a: field.list("L", { b: text }) }, { a: text }, ["lost a", "lost a.N.b"]],
    [
      "a text that becomes a list",
      { a: text },
      { a: field.list("L", { b: text }) },
      ["asked a.N.b", "lost a"],
    ],
    [
      "a change within an item",
      { a: field.list("L", { b: text }) },
      { a: field.list("L", { b: money("GBP") }) },
      ["lost a.N.b"],
    ],
  ])("with %s", async (_, before, after, expected) => {
    expect(brief(await deploy(asking(before), asking(after)))).toEqual(expected);
  });

  it("follows renamed, and still minds the family", async () => {
    const Old = asking({ a: text, cars: field.list("Cars", { plate: text }) });
    const vehicles = field.list("Cars", { plate: text });
    const renamed = { a: "you.name", cars: "vehicles" };
    expect(brief(await deploy(Old, asking({ you: { name: text }, vehicles }, { renamed })))).toEqual([]);
    expect(brief(await deploy(Old, asking({ you: { name: money("GBP") }, vehicles }, { renamed })))).toEqual([
      "lost you.name",
    ]);
    const { changes } = await deploy(
      asking({ a: text, b: text }),
      asking({ b: text }, { renamed: { a: "c" } }),
    );
    expect(changes).toMatchObject([
      { isLoss: true, name: "a", message: expect.stringContaining('renamed to "c"') },
    ]);
  });

  it("finds the old answers behind a new question whose first choice is an exit", async () => {
    const New = appFor(async (ask) => {
      if ((await ask("resident", radios("no", "yes"))) === "no") ask.stop("Sorry");
      await ask("a", text, { dependsOn: 2 });
      await ask("b", text);
    });
    expect(brief(await deploy(asking({ a: [text, { dependsOn: 1 }], b: text }), New))).toEqual([
      "asked resident",
      "lost a",
    ]);
  });

  it("holds for a screen's fields, and for a screen that becomes a flow", async () => {
    const Old = screenWith({ a: text, b: radios("x", "y") });
    const New = screenWith({
      a: money("GBP"),
      b: radios("x", "y"),
      c: text,
      d: field.text("D", { optional: true }),
    });
    expect(brief(await deploy(Old, New))).toEqual(["asked c", "lost a"]);
    const renamed = { a: "name", b: "choice" };
    expect(brief(await deploy(Old, asking({ name: text, choice: radios("x", "y") }, { renamed })))).toEqual(
      [],
    );
  });

  it("changes nothing where the code is the same, though a look-up now gives another result", async () => {
    let count = 0;
    const App = appFor(async (ask) => {
      if ((await ask("zone", radios("out", "in"))) === "out") ask.stop("Sorry");
      const slots = await ask.once("slots", null, () => [`slot ${++count}`, "any"]);
      await ask("slot", field.radios("Slot", slots));
      const people = await ask("people", field.list("People", { name: text }, { optional: true }));
      await ask.each("pay", people, (ask) => ask("sum", money("GBP")));
      const more = { value: "more", label: "More", reveal: { what: text } };
      const proof = flow((ask) => ask("proof", { more: radios("none", more), files: field.files("Files") }));
      await ask.tasks("tasks", "Tasks", { proof: { title: "Proof", flow: proof } });
      await ask("agree", field.checkbox("True"), { dependsOn: [people, slots] });
    });
    expect(await deploy(App, App)).toEqual({ changes: [], unchecked: [] });
  });

  it("says which screen it could not get to, and does not call its answers lost", async () => {
    class Locked extends screenWith({ a: text }) {
      checkAuthUser() {
        return false;
      }
    }
    expect(await deploy(screenWith({ a: text }), Locked)).toEqual({ changes: [], unchecked: ["main"] });
  });
});
