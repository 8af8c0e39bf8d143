import { field, flow, ScreenApp } from "screenapp";
import { input, p } from "screenapp/html";
import { describe, expect, it } from "vitest";
import { appFor, follow, next, press, start } from "../../test/flow-app.ts";
import { captureErrors } from "../../test/requests.ts";

const run = async (ask) => {
  const you = await ask("you", {
    name: field.text("Name"),
    pin: field.password("PIN"),
    photo: field.file("Photo"),
  });
  const zone = await ask("zone", field.radios("Zone", ["A", "B"]));
  const rent = await ask("rent", field.number("Rent"));
  const bay =
    zone === "B" ? [await ask("bay", field.text("Bay")), await ask("row", field.text("Row"))] : undefined;
  return { ...you, photo: you.photo.name, zone, rent, bay };
};
const YOU = { Name: "Ann", PIN: "493817", Photo: new File(["x"], "old.png") };
const ANSWERS = { name: "Ann", pin: "493817", photo: "old.png", zone: "A", rent: 700 };

async function atCheck(App = appFor(run)) {
  const started = await start(App);
  for (const answers of [YOU, { A: true }, { Rent: "700" }]) await next(started.page, answers);
  return started;
}

describe("Back after a Change link", () => {
  it("returns to the summary with the old answer, after an error too", async () => {
    const { page, sent } = await atCheck();
    await page.follow("Change Rent");
    expect(await next(page, { Rent: "a lot" })).toBe("rent");
    page.fill("Rent", "9000");
    expect([await press(page, "Back"), await press(page, "Send"), sent]).toEqual([
      "check",
      "done",
      [ANSWERS],
    ]);
  });

  it("is there on the first step, and brings back a private answer and a file without showing them", async () => {
    const { page, sent } = await atCheck();
    await page.follow("Change Name");
    await next(page, { Name: "", PIN: "000111", Photo: new File(["y"], "new.png") });
    expect(page.url + page.html).not.toMatch(/493817|000111/);
    expect([await press(page, "Back"), await press(page, "Send"), sent]).toEqual([
      "check",
      "done",
      [ANSWERS],
    ]);
  });

  it("goes back through the steps that the change led to, and then gives it up", async () => {
    const { page, sent } = await atCheck();
    await page.follow("Change Zone");
    await next(page, { B: true });
    expect(await next(page, { Bay: "7" })).toBe("row");
    const way = [await press(page, "Back"), await press(page, "Back"), await press(page, "Back")];
    await page.press("Send");
    expect([way, sent]).toEqual([["bay", "zone", "check"], [ANSWERS]]);
  });

  it("does not bring back an answer whose question has become another meanwhile", async () => {
    const rentIn = (currency) => appFor((ask) => ask("rent", field.money("Rent", { currency })));
    const { page, deploy } = await start(rentIn("GBP"));
    await next(page, { Rent: "700" });
    await page.follow("Change Rent");
    deploy(rentIn("JPY"));
    expect(await next(page)).toBe("rent");
    expect([await press(page, "Back"), page.value("Rent")]).toEqual(["rent", ""]);
  });

  it("keeps a tick through a change of language, on a page that the summary has sent the visitor to", async () => {
    class Declaring extends appFor(undefined) {
      mainFields() {
        return flow(async (ask) => {
          const rent = await ask("rent", field.number("Rent"));
          return ask("agree", field.checkbox(`${this.lang} ${rent} is true`));
        });
      }
      trailer(name) {
        return this.goToScreen(name, "Deutsch", { params: { lang: "de" }, validate: false });
      }
    }
    const { page } = await start(Declaring, { lang: (_, param) => param("lang") ?? "en" });
    await next(page, { Rent: "700" });
    await next(page, { "en 700 is true": true });
    await page.follow("Change Rent");
    await next(page, { Rent: "900" });
    expect([await press(page, "Back"), await press(page, "Back")]).toEqual(["rent", "agree"]);
    page.tick("en 700 is true");
    await page.press("Deutsch");
    expect([page.notices, await next(page)]).toEqual([[], "check"]);
  });

  it("leaves an earlier change alone", async () => {
    const { page, sent } = await atCheck();
    await page.follow("Change Rent");
    await next(page, { Rent: "5" });
    await page.follow("Change Zone");
    await page.press("Back");
    await page.press("Send");
    expect(sent).toEqual([{ ...ANSWERS, rent: 5 }]);
  });

  it("does the same on a screen", async () => {
    class App extends appFor(run) {
      mainFields() {
        return { rent: field.number("Rent"), news: field.checkbox("News", { optional: true }) };
      }
    }
    const { page, sent } = await start(App);
    await next(page, { Rent: "700" });
    await page.follow("Change Rent");
    page.fill("Rent", "9000");
    page.tick("News");
    expect([await press(page, "Back"), await press(page, "Send"), sent]).toEqual([
      "check",
      "done",
      [{ rent: 700, news: false }],
    ]);
  });
});

describe("a redirect's error", () => {
  const refusing = (errors) =>
    class extends appFor(run) {
      trailer() {
        return this.goToScreen("refuse", "Refuse", { validate: false });
      }
      refuseAction() {
        return this.redirectToScreen("main", {}, { errors });
      }
    };

  it("waits for a step that lies ahead", async () => {
    const { page } = await start(refusing({ rent: "Too high" }));
    expect([await press(page, "Refuse"), page.status, page.errors]).toEqual(["you", 200, []]);
    expect([await next(page, YOU), page.errors]).toEqual(["zone", []]);
    expect([await next(page, { A: true }), page.errors]).toEqual(["rent", ["Too high"]]);
    await page.press("Back");
    expect([await next(page), page.errors]).toEqual(["rent", ["Too high"]]);
    expect(await next(page, { Rent: "1" })).toBe("check");
  });

  it("is the developer's error if no question has its key, and the nearest is named", async () => {
    const logged = captureErrors();
    const { page } = await atCheck(refusing({ rnet: "Too high" }));
    await page.press("Refuse");
    expect([page.status, logged()]).toEqual([500, expect.stringMatching(/"rnet".*"rent"/)]);
  });

  it("is reported at the flow's end, if that could not be known before", async () => {
    const logged = captureErrors();
    const { page } = await start(refusing({ rnet: "Too high" }));
    await page.press("Refuse");
    for (const answers of [YOU, { A: true }]) await next(page, answers);
    expect([page.errors, logged()]).toEqual([[], ""]);
    expect([await next(page, { Rent: "1" }), logged()]).toEqual([
      "check",
      expect.stringMatching(/"rnet".*"rent"/),
    ]);
  });
});

describe("a page with two forms", () => {
  class Details extends ScreenApp {
    mainScreen() {
      return [
        p(`${this.param("name")}, ${this.param("age")}, ${this.param("note")}.`),
        this.linkToScreen("edit", "Edit"),
      ];
    }
    editFields() {
      return { name: field.text("Name"), age: field.number("Age") };
    }
    editScreen() {
      return [
        this.ask(this.editFields()),
        input({ name: "note", "aria-label": "Note", value: this.param("note") }),
        this.goToScreen("main", "Continue"),
        this.goToScreen("save", "Save"),
        this.newForm(),
        this.goToScreen("main", "Discard"),
      ];
    }
    saveAction() {
      return this.redirectToScreen("edit", {}, { errors: { name: "Taken" } });
    }
  }

  it("discards what the other form has had refused, by its checks or by an action", async () => {
    const { page } = await start(Details);
    await page.follow("Edit");
    await next(page, { Name: "Bob", Age: "old", Note: "x" });
    await page.press("Discard");
    expect(page.text).toContain("undefined, undefined, undefined.");

    await page.follow("Edit");
    await next(page, { Name: "Ann", Age: "40", Note: "n" });
    await follow(page, "Edit");
    await next(page, { Name: "Bob", Age: "old", Note: "x" });
    page.fill("Age", "9");
    expect([await press(page, "Save"), page.errors, page.value("Name")]).toEqual(["edit", ["Taken"], "Bob"]);
    await page.press("Discard");
    expect(page.text).toContain("Ann, 40, n.");
  });
});

it.each([{ carry: false }, { validate: false }, { validate: false, params: { long: "x".repeat(3000) } }])(
  "has Enter press the first button that checks the form (case %#)",
  async (options) => {
    class App extends appFor((ask) => ask("name", field.text("Name"))) {
      mainScreen() {
        return [
          this.ask(this.mainFields()),
          this.goToScreen("done", "Cancel", options),
          this.goToScreen("check", "Continue"),
        ];
      }
    }
    const { page } = await start(App);
    page.fill("Name", "Ann");
    await page.enter("Name");
    expect(page.screen).toBe("check");
  },
);
