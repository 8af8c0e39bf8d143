import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { editing, field, flow, ScreenApp } from "screenapp";
import { visit } from "screenapp/testing";
import { afterAll, describe, expect, it } from "vitest";
import { THEMES } from "../../../themes/test/specimen.ts";
import { elements } from "../../test/requests.ts";

const uploads = mkdtempSync(join(tmpdir(), "screenapp-errors-"));
afterAll(() => rmSync(uploads, { recursive: true }));

const asking = (fields) =>
  class Form extends ScreenApp {
    mainFields() {
      return fields;
    }
    mainScreen() {
      return [this.ask(this.mainFields()), this.goToScreen("done", "Continue")];
    }
    doneScreen() {}
  };

const png = (name) => new File([name], name, { type: "image/png" });

/** The element that the error summary's first link leads to. */
function targetOf({ html }) {
  const id = /role="alert".*?href="#(.*?)"/s.exec(html)[1];
  return ["input", "button", "a", "ul", "dl"].flatMap((tag) =>
    elements(html, tag)
      .filter((one) => one.id === id)
      .map((one) => ({ tag, ...one })),
  )[0];
}

const marked = ({ html }) =>
  elements(html, "input")
    .filter((one) => one["aria-invalid"] || /--error|is-invalid/.test(one.class ?? ""))
    .map(({ id }) => id);

describe.each(Object.entries(THEMES))("under the %s theme, an error leads to", (_, theme) => {
  it.each([
    [["4", "", "1990"], ["born--month"]],
    [["4", "3", "90"], ["born--year"]],
    [["4", "13", "1990"], ["born--month"]],
    [["32", "3", "1990"], ["born"]],
    [
      ["30", "2", "1990"],
      ["born", "born--month"],
    ],
    [["", "3/4/1990", ""], ["born--month"]],
    [
      ["", "", ""],
      ["born", "born--month", "born--year"],
    ],
    [
      ["4", "3", "1890"],
      ["born", "born--month", "born--year"],
    ],
  ])("the wrong box of the date %j", async (typed, ids) => {
    const page = await visit(asking({ born: field.date("Born", { min: "1900-01-01" }) }), { theme });
    for (const [index, box] of ["Day", "Month", "Year"].entries()) page.fill(box, typed[index]);
    await page.press("Continue");
    expect([targetOf(page).id, marked(page)]).toEqual([ids[0], ids]);
  });

  it("the box that removes a file too many", async () => {
    const page = await visit(asking({ photos: field.files("Photos", { max: 1 }) }), { theme, uploads });
    page.attach("Photos", [png("a.png"), png("b.png")]);
    await page.press("Continue");
    expect([targetOf(page).id, marked(page)]).toEqual(["photos--remove-2", ["photos--remove-2"]]);
  });

  it("the first task that is left", async () => {
    const task = (title) => ({ title, flow: flow((ask) => ask("name", field.text("Name"))) });
    const page = await visit(
      asking(flow((ask) => ask.tasks("all", "Tasks", { a: task("One"), b: task("Two") }))),
      { theme },
    );
    await page.follow("One");
    page.fill("Name", "Ada");
    await page.press("Continue");
    await page.press("Continue");
    expect(page.errors).toEqual(["Complete “Two” before you continue"]);
    expect(targetOf(page)).toMatchObject({ tag: "a", "aria-describedby": "all--status-2" });
  });

  it("the button that changes a wrong item, or removes one too many", async () => {
    class Cars extends asking({
      cars: field.list("Cars", { seats: field.number("Seats") }, { screen: "car", max: 2 }),
    }) {
      carScreen() {}
    }
    const press = async (query) => {
      const page = await visit(Cars, { theme });
      await page.open(`/?cars=1&cars.1.seats=4&cars=2&${query}`);
      await page.press("Continue");
      const buttons = elements(page.html, "button").filter(({ value }) => /Change|Remove/.test(value));
      return buttons.findIndex(({ id }) => id === targetOf(page).id);
    };
    expect(await press("cars.2.seats=many")).toBe(2);
    expect(await press("cars.2.seats=2&cars=3&cars.3.seats=2")).toBe(5);
  });

  it("a file control, and names each refused file as the visitor's own text", async () => {
    const photos = field.files("Photos", { accept: ["image/png", "image/jpeg"] });
    const page = await visit(asking({ photos }), { theme, uploads });
    page.attach("Photos", [new File(["x"], "run.exe"), png("a.png"), new File([], "b.png")]);
    await page.press("Continue");
    expect(page.errors).toEqual([
      "Not every file was added. run.exe cannot be used. The file for “Photos” must be of this type: PNG or JPEG. b.png is empty. Choose another file for “Photos”",
    ]);
    expect(targetOf(page).type).toBe("file");
    const outside = page.html.replace(/<bdi translate="no">.*?<\/bdi>|<input.*?>/g, "");
    expect(outside).not.toMatch(/run\.exe|[ab]\.png/);
  });
});

it("takes a file whose type the browser calls by another name", async () => {
  const page = await visit(
    asking({ a: field.file("A", { accept: ["image/heic"] }), b: field.file("B", { accept: [".jpg"] }) }),
    { uploads },
  );
  page.attach("A", new File(["x"], "a.heic", { type: "image/heif" }));
  page.attach("B", new File(["x"], "a.jpeg", { type: "image/jpeg" }));
  await page.press("Continue");
  expect([page.errors, page.screen]).toEqual([[], "done"]);
});

it("speaks of the user's name as the login screen does", async () => {
  class Members extends asking({}) {
    checkAuthUser() {
      return false;
    }
  }
  const page = await visit(Members, { messages: { user: "Email address" } });
  page.fill("Email address", "ada@example.com");
  await page.press("Log in");
  expect(page.errors).toEqual(["Fill in “Email address” and your password"]);
  page.fill("Password", "wrong");
  await page.press("Log in");
  expect(page.errors).toEqual(["“Email address” or the password is not right"]);
});

it("shows what someone else typed into a record as their own text", async () => {
  const record = { card: "1" };
  class Edit extends asking({}) {
    mainFields() {
      return editing(1, record, { card: field.text("Card") });
    }
  }
  const page = await visit(Edit);
  record.card = "1234 5678";
  page.fill("Card", "2");
  await page.press("Continue");
  expect(page.html.match(/<bdi translate="no">1234 5678</g)).toHaveLength(2);
});

it("shows an item's label in a summary as the visitor's own text", async () => {
  const pets = field.list("Pets", { name: field.text("Name") }, { itemLabel: ({ name }) => name });
  class Pets extends asking(flow((ask) => ask("pets", pets))) {
    doneScreen() {
      return this.summary("main");
    }
  }
  const page = await visit(Pets);
  page.fill("Name", "Rex");
  await page.press("Continue");
  await page.press("Continue");
  expect(page.html).toContain('<dt><bdi translate="no">Rex</bdi></dt>');
});

it("says so when the start page stands in for an unknown address", async () => {
  const page = await visit(asking({}), { urls: "paths" });
  await page.open("/nowhere");
  expect([page.status, page.notices]).toEqual([
    404,
    ["There is no page at that address. This is the start page."],
  ]);
});
