import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { field, ScreenApp } from "screenapp";
import { explore, visit } from "screenapp/testing";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it } from "vitest";
import { describeBrowser, launchChromium, listen } from "../../../../test/browser.ts";
import { elements, hiddenFields, post } from "../../test/requests.ts";

let uploads;
let got;
beforeEach(() => {
  uploads = mkdtempSync(join(tmpdir(), "screenapp-kinds-"));
  got = undefined;
});
afterEach(() => rmSync(uploads, { recursive: true, force: true }));

/** Asks some fields, and keeps their answers and params in `got`. */
const asking = (fields, { carry = true } = {}) =>
  class Form extends ScreenApp {
    mainFields() {
      return fields;
    }
    mainScreen() {
      return [
        this.ask(this.mainFields()),
        this.goToScreen("check", "Continue", { carry }),
        this.goToScreen("main", "Upload"),
      ];
    }
    async checkScreen() {
      got = { answers: await this.answers("main"), born: this.params("born") };
      return [await this.summary("main"), this.backButton()];
    }
  };

const png = (name, content = name) => new File([content], name, { type: "image/png" });
const namesOf = (files) => files.map(({ name }) => name);

describe("a date on an American page", () => {
  const Form = asking({ born: field.date("Born"), moved: field.month("Moved", { optional: true }) });
  const press = [["screen_functioncheck", ""]];
  const typing = (name, ...values) => values.map((value) => [name, value]);

  it("is typed month first, and is day, month, year in its param", async () => {
    const app = Form.app({ lang: "en-US" });
    const form = hiddenFields(await (await app.request("/")).text());
    await post(app, [...form, ...typing("born", "3", "4", "1990"), ...press]);
    expect(got).toMatchObject({ answers: { born: "1990-03-04" }, born: ["4", "3", "1990"] });

    const refused = await post(app, [...form, ...typing("born", "3", "44", "1990"), ...press]);
    const boxes = elements(await refused.text(), "input").filter(({ name }) => name === "born");
    expect(boxes.map(({ value }) => value)).toEqual(["3", "44", "1990"]);
  });

  it("keeps its meaning when it comes from a page that asked day first", async () => {
    const older = hiddenFields(await (await Form.app().request("/")).text());
    await post(Form.app({ lang: "en-US" }), [...older, ...typing("born", "4", "3", "1990"), ...press]);
    expect(got.answers.born).toBe("1990-03-04");
  });

  it.each(["en", "en-US", "ja"])(
    "is filled in and read alike by visit() in %s, and survives Back",
    async (lang) => {
      const page = await visit(Form, { lang, messages: { back: "Back" } });
      page.fill("Born", "1990-03-04");
      page.fill("Moved", "2001-05");
      await page.press("Continue");
      await page.press("Back");
      expect([page.value("Born"), page.value("Moved")]).toEqual(["1990-03-04", "2001-05"]);
      await page.press("Continue");
      expect(got.answers).toEqual({ born: "1990-03-04", moved: "2001-05" });
    },
  );
});

describe("an upload's type", () => {
  it.each([
    ["IMG.HEIC", "", "image/*", "image/heic"],
    ["a.csv", "application/vnd.ms-excel", "text/csv", "text/csv"],
    ["a.zip", "application/x-zip-compressed", "application/zip", "application/zip"],
    ["a.bin", "image/png", "image/*", "image/png"],
    ["a", "", "*/*", "application/octet-stream"],
    ["a.png", "text/html", "image/*", undefined],
    ["png", "", "image/*", undefined],
  ])("for %s sent as %j, where %s is accepted, is %s", async (name, type, accept, expected) => {
    const page = await visit(asking({ photo: field.file("Photo", { accept: [accept] }) }), { uploads });
    page.attach("Photo", new File(["x"], name, { type }));
    await page.press("Continue");
    expect([got?.answers.photo.type, page.status]).toEqual([expected, expected ? 200 : 422]);
  });
});

it("keeps neither of two files in a field for one, and says so", async () => {
  const page = await visit(asking({ photo: field.file("Photo", { attributes: { multiple: true } }) }), {
    uploads,
  });
  page.attach("Photo", [png("a.png"), png("b.png")]);
  await page.press("Continue");
  expect([page.errors, readdirSync(uploads)]).toEqual([["Choose only one file for “Photo”"], []]);
});

describe("several files", () => {
  const photos = field.files("Photos", { accept: ["image/*"], max: 3 });

  it("are added over several visits, and each can be removed", async () => {
    const page = await visit(asking({ photos }, { carry: ["photos"] }), { uploads });
    page.attach("Photos", [png("a.png"), png("b.png")]);
    await page.press("Upload");
    page.attach("Photos", [png("b.png"), png("c.png"), png("d.png")]);
    await page.press("Continue");
    expect(page.errors).toEqual(["“Photos” can have no more than 3 files. Remove the others"]);

    page.tick("Remove a.png");
    page.tick("Remove c.png");
    page.attach("Photos", png("e.png"));
    await page.press("Continue");
    expect(await Promise.all(got.answers.photos.map((file) => file.text()))).toEqual([
      "b.png",
      "d.png",
      "e.png",
    ]);
    expect(page.text).toMatch(/Photos\s+b.png\s+d.png\s+e.png/);
  });

  it.each(["Continue", "Upload"])(
    "keep the good ones beside a bad one, and say so after %s",
    async (button) => {
      const page = await visit(asking({ photos }), { uploads });
      page.attach("Photos", [new File(["x"], "run.exe"), png("a.png")]);
      await page.press(button);
      expect(page.text).toContain(
        "Not every file was added. run.exe cannot be used. The file for “Photos” must be of this type: image",
      );
      expect(page.text).toContain("1 file uploaded: a.png");
    },
  );
});

describe("revealed fields", () => {
  const damage = field.radios("Is it damaged?", [
    "No",
    { value: "Yes", label: "Yes", reveal: { how: field.text("How"), photos: field.files("Photos") } },
  ]);

  it("are linked from the error summary, may take files, and are summarised only when chosen", async () => {
    const page = await visit(asking({ damage, name: field.text("Name", { optional: true }) }), { uploads });
    page.choose("Is it damaged?", "Yes");
    await page.press("Continue");
    expect(page.errors).toEqual(["Enter an answer for “How”", "Choose a file for “Photos”"]);
    const ids = elements(page.html, "input").map(({ id }) => `#${id}`);
    expect(ids).toEqual(expect.arrayContaining(elements(page.html, "a").map(({ href }) => href)));

    page.fill("How", "Dented");
    page.attach("Photos", png("a.png"));
    await page.press("Continue");
    expect(page.text).toMatch(/Yes.*How\s+Dented.*Photos\s+a.png.*Name/s);

    await page.press("Back");
    page.choose("Is it damaged?", "No");
    await page.press("Continue");
    expect(got.answers).toStrictEqual({ damage: "No", name: undefined });
    expect(page.text).not.toContain("Dented");
  });

  it("are not taken by visit() for choices of the field that reveals them", async () => {
    const reveal = { urgent: field.checkbox("Urgent", { optional: true }) };
    const page = await visit(
      asking({ by: field.checkboxes("By", [{ value: "Post", label: "Post", reveal }, "Fax"]) }),
    );
    page.tick("Urgent");
    page.choose("By", "Post");
    await page.press("Continue");
    expect(got.answers).toEqual({ by: ["Post"], urgent: true });
  });

  it("and their files belong to one item of a list", async () => {
    class Claim extends ScreenApp {
      mainFields() {
        return { parcels: field.list("Parcels", { damage }, { screen: "parcel" }) };
      }
      parcelFields() {
        return { damage };
      }
      mainScreen() {
        return [this.ask(this.mainFields()), this.goToScreen("done", "Finish")];
      }
      parcelScreen() {
        return [this.ask(this.parcelFields()), this.goToScreen("main", "Save"), this.backButton()];
      }
      async doneScreen() {
        got = (await this.answers("main")).parcels.map(({ how, photos }) => [how, ...namesOf(photos)]);
      }
    }
    const page = await visit(Claim, { uploads });
    for (const [button, how, files, leave] of [
      ["Add", "Torn", ["a.png", "b.png"], "Save"],
      ["Add another", "Dropped", ["x.png", "y.png"], "Back"],
      ["Add another", "Wet", ["c.png"], "Save"],
    ]) {
      await page.press(button);
      page.choose("Is it damaged?", "Yes");
      page.fill("How", how);
      page.attach(
        "Photos",
        files.map((name) => png(name)),
      );
      await page.press(leave);
    }
    await page.press("Change", { within: "Torn" });
    page.tick("Remove a.png");
    await page.press("Save");
    await page.press("Finish");
    expect(got).toEqual([
      ["Torn", "b.png"],
      ["Wet", "c.png"],
    ]);
  });
});

it("an action runs again for another file, but not for another spelling or a field that is not revealed", async () => {
  const runs = [];
  class Report extends ScreenApp {
    mainFields() {
      return {
        phone: field.phone("Phone", { country: "GB" }),
        photos: field.files("Photos"),
        hurt: field.checkbox("Hurt", { optional: true, reveal: { how: field.text("How") } }),
      };
    }
    mainScreen() {
      return [this.ask(this.mainFields()), this.goToScreen("send", "Send")];
    }
    async sendAction() {
      runs.push(namesOf((await this.answers("main")).photos));
      return this.redirectToScreen("done", {}, { carry: false });
    }
    doneScreen() {}
  }
  const app = Report.app({ uploads });
  const form = hiddenFields(await (await app.request("/")).text());
  for (const [phone, how, ...files] of [
    ["020 7946 0000", "", "a.png"],
    ["+44 20 7946 0000", "Not at all", "a.png"],
    ["020 7946 0000", "", "a.png", "b.png"],
  ]) {
    const body = new FormData();
    const photos = files.map((name) => ["photos", png(name)]);
    for (const pair of [...form, ["phone", phone], ["how", how], ...photos, ["screen_functionsend", ""]])
      body.append(...pair);
    await app.request("/", { method: "POST", body });
  }
  expect(runs).toEqual([["a.png"], ["a.png", "b.png"]]);
});

it.each(["en", "de", "ja"])("the explorer answers every kind within its limits, in %s", async (lang) => {
  const Form = asking({
    gift: field.money("A", { currency: "EUR", min: 200_050, max: 300_000 }),
    phone: field.phone("B", { country: "FR" }),
    site: field.url("C"),
    mail: field.email("D"),
    at: field.time("E", { min: "19:00" }),
    since: field.month("F", { max: "1980-01" }),
    born: field.date("G", { max: "1980-01-30" }),
    photos: field.files("H", { min: 2, accept: ["image/*"] }),
    agree: field.checkbox("I", { reveal: { sum: field.money("J", { currency: "JPY" }) } }),
  });
  const { faults } = await explore(Form.app({ lang, uploads }));
  expect([faults, got?.answers.agree]).toEqual([[], true]);
});

describe("built-in messages", () => {
  const Form = asking({ name: field.text("X") });
  const errorsIn = async (page) => page.press("Continue").then(() => page.errors);

  it("are in the page's language from its first request", async () => {
    expect(await errorsIn(await visit(Form, { lang: "es" }))).toEqual(["Rellene el campo «X»"]);
    const refused = await Form.app({ lang: (context) => context.req.query("lang") }).request("/?lang=pl", {
      method: "PUT",
    });
    expect(await refused.text()).toContain("Ten adres przyjmuje tylko");
  });

  it("are in a language that before() decides", async () => {
    class Later extends asking({ name: field.text("X", { optional: true }) }) {
      before() {
        this.context.set("account", { lang: "pt" });
      }
    }
    const response = await Later.app({ lang: (context) => context.get("account").lang }).request("/");
    expect(await response.text()).toContain("(opcional)");
  });
});

it.each([
  ["Jos\u00e9", "s\u00e9same"],
  ["Jose\u0301", "se\u0301same"],
  ["Jos\u00e9", "se\u0301same"],
])("a user who was stored as %j logs in from either keyboard", async (user, password) => {
  class Club extends ScreenApp {
    checkAuthUser(name, typed) {
      return name === user && typed === password;
    }
    mainScreen() {
      got = this.user;
    }
  }
  for (const [form, typed, expected] of [
    ["NFC", password, user],
    ["NFD", password, user],
    ["NFD", "sesame", undefined],
  ]) {
    got = undefined;
    const page = await visit(Club);
    page.fill("User name", user.normalize(form));
    page.fill("Password", typed.normalize(form));
    await page.press("Log in");
    expect(got).toBe(expected);
  }
});

describeBrowser("in Chromium", () => {
  let browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser.close());

  async function inBrowser(fields, options, act) {
    const server = await listen(asking(fields).app({ uploads, ...options }));
    const page = await browser.newPage();
    try {
      await page.goto(server.url);
      await act(page);
      await page.getByRole("button", { name: "Continue" }).click();
      await page.locator("[data-screen=check]").waitFor();
    } finally {
      await page.close();
      await server.close();
    }
    return got.answers;
  }

  it("email addresses arrive as they were typed", async () => {
    const typed = {
      a: "a@straße.example",
      b: "a@müller.example",
      c: "a@xn--mller-kva.example",
      d: "Ada <ada@example.com>",
    };
    const fields = Object.fromEntries(Object.keys(typed).map((name) => [name, field.email(name)]));
    const answers = await inBrowser(fields, {}, async (page) => {
      for (const [name, text] of Object.entries(typed))
        await page.locator(`#${name}`).pressSequentially(text);
    });
    expect(answers).toEqual({ a: typed.a, b: typed.b, c: typed.b, d: "ada@example.com" });
  });

  it("a HEIC photo that has no type is an image, and a date is typed from left to right", async () => {
    const fields = { born: field.date("Born"), photos: field.files("Photos", { accept: ["image/*"] }) };
    const { born, photos } = await inBrowser(fields, { lang: "en-US" }, async (page) => {
      await page.locator("#born").focus();
      for (const part of ["3", "4", "1990"])
        await page.keyboard.type(part).then(() => page.keyboard.press("Tab"));
      // Made in the page, since whether Chromium knows the ending depends on the system that it runs on.
      await page.locator("#photos").evaluate((input) => {
        const chosen = new DataTransfer();
        for (const name of ["IMG_1.HEIC", "IMG_2.HEIC"])
          chosen.items.add(new File([`ftypheic${name}`], name));
        input.files = chosen.files;
      });
    });
    expect([born, ...photos.map(({ name, type }) => `${name} ${type}`)]).toEqual([
      "1990-03-04",
      "IMG_1.HEIC image/heic",
      "IMG_2.HEIC image/heic",
    ]);
  });
});
