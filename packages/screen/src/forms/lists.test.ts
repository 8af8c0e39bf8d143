import { field, ScreenApp } from "screenapp";
import { p } from "screenapp/html";
import { visit } from "screenapp/testing";
import { describe, expect, it, vi } from "vitest";
import { hiddenFields, post, screenOf } from "../../test/requests.ts";

let sent = [];

class Fleet extends ScreenApp {
  mainFields() {
    return { cars: field.list("Cars", this.carFields(), { screen: "car", max: 2 }) };
  }
  mainScreen() {
    return [
      this.ask(this.mainFields()),
      this.goToScreen("check", "Continue"),
      this.goToScreen("save", "Save", { validate: false }),
    ];
  }
  carFields() {
    return {
      plate: field.text("Plate"),
      seats: field.number("Seats", { max: 9, default: 4 }),
      pin: field.password("Pin", { optional: true }),
    };
  }
  carScreen() {
    return [this.ask(this.carFields()), this.goToScreen("main", "Continue"), this.backButton()];
  }
  async checkScreen() {
    return [await this.summary("main"), this.goToScreen("send", "Send")];
  }
  async sendAction() {
    sent.push((await this.answers("main")).cars);
    await this.discardDraft();
    return this.redirectToScreen("done");
  }
  async saveAction() {
    this.state.saved = new Set([1]);
    return this.redirectToScreen("done", { link: (await this.saveDraft(this.lastScreen())).url });
  }
  doneScreen() {
    return p(this.param("link"));
  }
}

async function add(page, button, plate) {
  await page.press(button);
  expect([page.value("Plate"), page.value("Seats")]).toEqual(["", "4"]);
  page.fill("Plate", plate);
  page.fill("Pin", `pin-${plate}`);
  await page.press("Continue");
}

async function send(page) {
  sent = [];
  await page.press("Continue");
  await page.press("Send");
  return sent;
}

const car = (plate) => ({ plate, seats: 4, pin: `pin-${plate}` });

describe("a list", () => {
  it("adds, changes and removes items, within its limits", async () => {
    const page = await visit(Fleet);
    await page.press("Continue");
    expect(page.errors).toEqual(["Add at least one entry to “Cars”"]);
    await add(page, "Add", "A");
    await add(page, "Add another", "B");
    expect(page.html).not.toMatch(/Add another|pin-A/);

    await page.press("Change A");
    page.fill("Seats", "7");
    await page.press("Continue");
    await page.press("Remove B");
    await add(page, "Add another", "C");
    expect(await send(page)).toEqual([[{ ...car("A"), seats: 7 }, car("C")]]);
  });

  it("leaves an item alone when its change is given up, and adds none twice on a reload", async () => {
    const page = await visit(Fleet);
    await add(page, "Add", "A");
    await page.reload();
    await page.press("Change A");
    page.fill("Plate", "Z");
    await page.press("Back");
    await add(page, "Add another", "B");
    expect(await send(page)).toEqual([[car("A"), car("B")]]);
  });

  it("goes through the list, then back to the summary, after a Change link", async () => {
    const page = await visit(Fleet);
    await add(page, "Add", "A");
    await page.press("Continue");
    await page.follow("Change Cars");
    await add(page, "Add another", "B");
    expect(page.screen).toBe("main");
    await page.press("Continue");
    expect(page.text).toMatch(/A, 4\s+B, 4/);
  });

  it("refuses a forged item", async () => {
    const page = await visit(Fleet);
    await add(page, "Add", "A");
    const fields = [
      ["cars.1.seats", "99"],
      ...hiddenFields(page.html),
      ["cars", "1"],
      ["screen_functionsend", ""],
    ];
    const html = await (await post(Fleet.app(), fields)).text();
    expect([screenOf(html), html.includes("Change or remove entry 1")]).toEqual(["main", true]);
  });

  it("is carried by its own screen's form", async () => {
    const page = await visit(Fleet);
    await add(page, "Add", "A");
    expect(hiddenFields(page.html)).toContainEqual(["cars", "1"]);
  });
});

describe("a saved draft", () => {
  async function save(app) {
    const page = await visit(app);
    await add(page, "Add", "A");
    await page.press("Save");
    return { page, url: new URL(page.url).searchParams.get("link") };
  }

  it("resumes on another device weeks later, is sent once from all of them, and is then gone", async () => {
    const app = Fleet.app();
    const { url } = await save(app);
    vi.spyOn(Date, "now").mockReturnValue(Date.now() + 27 * 86_400_000);
    const [phone, laptop] = [await visit(app, { url }), await visit(app, { url })];
    expect(phone.screen).toBe("main");
    expect(await send(phone)).toEqual([[car("A")]]);
    expect([await send(laptop), laptop.screen]).toEqual([[], "done"]);
    expect((await visit(app, { url })).status).toBe(410);
  });

  it("expires", async () => {
    const app = Fleet.app();
    const { url } = await save(app);
    vi.spyOn(Date, "now").mockReturnValue(Date.now() + 29 * 86_400_000);
    expect((await visit(app, { url })).text).toContain("no saved answers");
  });

  it("opens only for the user who saved it", async () => {
    class Members extends Fleet {
      checkAuthUser() {
        return true;
      }
    }
    const app = Members.app();
    const as = async (user, url) => {
      const page = await visit(app, { url });
      page.fill("User name", user);
      page.fill("Password", "x");
      await page.press("Log in");
      return page;
    };
    const page = await as("ada", "/");
    await add(page, "Add", "A");
    await page.press("Save");
    const url = new URL(page.url).searchParams.get("link");
    expect((await as("eve", url)).status).toBe(403);
    expect((await as("ada", url)).text).toContain("A, 4");
  });
});
