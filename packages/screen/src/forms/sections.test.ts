import { field, flow } from "screenapp";
import { p } from "screenapp/html";
import { describe, expect, it } from "vitest";
import { appFor, follow, next, press, start } from "../../test/flow-app.ts";

const address = flow((ask) => ask("postcode", field.text("Postcode")));
const plain = (html) => html.replace(/<[^>]+>/g, "");
/** The summary's headings, and its rows as "label: answer". */
const outline = ({ html }) =>
  [...html.matchAll(/<h2>(.*?)<\/h2>|<dt>(.*?)<\/dt><dd>(.*?)<\/dd>/gs)].map(([, title, label, answer]) =>
    title ? `# ${title}` : `${plain(label)}: ${plain(answer)}`,
  );

describe("a summary", () => {
  it("puts no untitled step under the heading before it, and tells two addresses apart", async () => {
    const { page } = await start(
      appFor(async (ask) => [
        await ask("you", { name: field.text("Name") }, { title: "About you" }),
        await ask("home", address),
        await ask("work", address),
      ]),
    );
    for (const answers of [{ Name: "Ann" }, { Postcode: "ZZ1" }, { Postcode: "ZZ2" }])
      await next(page, answers);
    expect(outline(page)).toEqual([
      "# About you",
      "Name: Ann",
      "# Other answers",
      "Postcode (1): ZZ1",
      "Postcode (2): ZZ2",
    ]);
  });

  it("has a heading for each section, and a worked-out row where the flow put it", async () => {
    const { page } = await start(
      appFor(async (ask) => {
        const home = await ask("home", address, { title: "Your home" });
        ask.row("Fee", `£${home.length}`);
        return ask("work", address, { title: "Your work" });
      }),
    );
    expect(page.text).toMatch(/Your home\s+Postcode/);
    for (const Postcode of ["ZZ1", "ZZ2"]) await next(page, { Postcode });
    expect(outline(page)).toEqual([
      "# Your home",
      "Postcode: ZZ1",
      "# Other answers",
      "Fee: £3",
      "# Your work",
      "Postcode: ZZ2",
    ]);
    expect(page.text.match(/Change/g)).toHaveLength(2);
    expect(await follow(page, "Change Postcode (Your work)")).toBe("work.postcode");
  });

  it("draws a worked-out row under a theme whose summary counts on Change links", async () => {
    const summary = ({ groups }) => groups.map(({ rows }) => rows.map(({ change }) => p(change.href)));
    const run = async (ask) => ask.row("Fee", await ask("a", field.text("A")));
    const { page } = await start(appFor(run), { theme: { summary } });
    await next(page, { A: "<5>" });
    expect(outline(page)).toEqual(["A: &lt;5&gt;", "Fee: &lt;5&gt;"]);
  });
});

describe("a list's items", () => {
  const person = { first: field.text("First"), born: field.date("Born") };
  const itemLabel = ({ first, born }) => `${first} of ${born.slice(0, 4)}`;
  const ANN = { First: "Ann", Born: "1990-03-27" };

  it("are counted in words", async () => {
    const { page } = await start(appFor((ask) => ask("people", field.list("Who lives with you?", person))));
    await next(page, ANN);
    await next(page);
    expect(outline(page)[0]).toBe("Who lives with you?: 1 entry");
  });

  it("are named by itemLabel in rows, buttons and the summary", async () => {
    const { page } = await start(appFor((ask) => ask("people", field.list("People", person, { itemLabel }))));
    await next(page, ANN);
    expect(await press(page, "Change Ann of 1990")).toBe("people.1");
    await next(page);
    await next(page);
    expect(outline(page)).toEqual(["People: Ann of 1990", expect.stringMatching(/^Ann of 1990: First: Ann/)]);
  });

  it("are named by it on a screen too", async () => {
    class App extends appFor(async () => {}) {
      mainFields() {
        return { people: field.list("People", person, { itemLabel, screen: "person" }) };
      }
      personFields() {
        return person;
      }
      personScreen() {
        return [this.ask(person), this.goToScreen("main", "Continue")];
      }
    }
    const { page } = await start(App);
    await page.press("Add");
    await next(page, ANN);
    expect(await press(page, "Change Ann of 1990")).toBe("person");
    await next(page);
    await next(page);
    expect(outline(page)).toEqual(["People: Ann of 1990"]);
  });
});

it("shows a page that asks nothing once, and leaves it out of the summary", async () => {
  const { page } = await start(
    appFor(async (ask) => {
      await ask("a", field.text("A"));
      await ask.show("need", "What you need", "Your passport.");
      return ask("b", field.text("B"));
    }),
  );
  expect([await next(page, { A: "a" }), page.text]).toEqual([
    "need",
    expect.stringMatching(/What you need\s+Your passport/),
  ]);
  await next(page);
  await next(page, { B: "b" });
  expect(outline(page)).toEqual(["A: a", "B: b"]);
  await page.follow("Change A");
  expect(await next(page)).toBe("check");
});

it("has a progress indicator that never falls on the way forward", async () => {
  const text = field.text("Q");
  const run = async (ask) => {
    for (const name of ["intro", "you", "extra"]) await ask(name, text);
    await ask("cars", field.list("Cars", { q: text }));
    return ask(
      "home",
      flow((ask) => ask("q", text)),
    );
  };
  const { page } = await start(
    appFor(run, { progress: { you: "About you", home: "Your home", cars: "Your cars" } }),
  );
  const shown = [];
  while (page.screen === "main") {
    shown.push(/aria-current="step"[^>]*>([^<]*)/.exec(page.html)?.[1]);
    await next(page, page.step === "cars" ? {} : { Q: "q" });
  }
  expect(shown).toEqual([undefined, "About you", "About you", "Your cars", "Your cars", "Your cars"]);
});
