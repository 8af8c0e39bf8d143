import { existsSync } from "node:fs";
import { runFlow } from "screenapp";
import { explore, visit } from "screenapp/testing";
import { expect, it, vi } from "vitest";
import { next } from "../packages/screen/test/flow-app.ts";
import { importExample, linksOf, PAGES, prose, read, writeExamples } from "./examples.ts";

const example = async (guide) => (await importExample(guide)).default;

it("has no link to a file or a heading that does not exist", () => {
  const anchorsOf = (page) =>
    [...prose(page).matchAll(/^#+ (.*)/gm)].map(([, text]) =>
      text
        .toLowerCase()
        .replace(/[^\p{L}\d _-]/gu, "")
        .replaceAll(" ", "-"),
    );
  const broken = PAGES.flatMap(linksOf).filter(
    ({ file, anchor }) => !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor)),
  );
  expect(broken.map(({ text }) => text)).toEqual([]);
});

it("lists every page of the manual in its index", () => {
  const listed = ["docs/README.md", ...linksOf("docs/README.md").map(({ file }) => file)];
  expect(PAGES.filter((page) => page.startsWith("docs/") && !listed.includes(page))).toEqual([]);
});

it("keeps the tutorial and the guides to an hour's reading", () => {
  const pages = PAGES.filter((page) => /^docs\/(tutorial|concepts|guides)\b/.test(page));
  expect(pages.map(read).join(" ").split(/\s+/).length).toBeLessThan(12_000);
});

it("has a flow in its guide that the explorer gets through", async () => {
  const { places, faults } = await explore(await example("flows"), { actions: true });
  expect([faults, places.filter(({ reached }) => !reached)]).toEqual([[], []]);
});

it("has a guide to editing whose two tabs both keep their changes", async () => {
  const app = await example("editing");
  const tabs = await Promise.all([visit(app), visit(app), visit(app)]);
  const [first, second, third] = tabs;
  for (const tab of tabs) await tab.follow("Cap");
  first.fill("Price", "20");
  await first.press("Save");
  second.fill("Name", "Hat");
  await second.press("Save");
  third.fill("Price", "30");
  await third.press("Save");
  expect(third.errors).toEqual([expect.stringContaining("£20")]);
  await third.press("Save");
  await third.follow("Hat");
  expect(third.value("Price")).toBe("30.00");
});

it("has the flows of its guide keep each answer with its item, and search again", async () => {
  const { household } = await importExample("lists", "household.ts");
  const data = { people: [{ name: "Ann" }, { name: "Bob" }], incomes: [{ pay: 100 }, { pay: 900 }] };
  expect((await runFlow(household, { ...data, payer: 1, agree: true })).value).toEqual({
    incomes: [100, 900],
    payer: "Bob",
  });
  const { streetOf } = await importExample("flows", "search.ts");
  const search = streetOf(async (postcode) => (postcode === "ZZ1" ? ["Mill Lane"] : []));
  expect((await runFlow(search, { postcode: "A1" })).errors).toEqual({
    postcode: "No street has this postcode",
  });
  expect((await runFlow(search, { postcode: "ZZ1", street: "Mill Lane" })).value).toBe("Mill Lane");
});

it.each(["query", "paths"])("has a back office that edits and archives from its place (%s)", async (urls) => {
  const page = await visit((await importExample("back-office")).Members, { urls });
  const names = () => page.text.match(/Member \d+/g);
  page.fill("Search for", "member 4");
  await page.enter("Search for");
  await page.follow("Number");
  await page.follow("Member 45");
  await page.press("Back");
  await page.follow("Member 44");
  expect([page.value("Name"), page.value("Fee in euros")]).toEqual(["Member 44", "9.00"]);
  page.fill("Name", "Member 440");
  await page.press("Save");
  expect(page.notices).toEqual(["Saved: Member 440"]);
  page.tick("Member 45");
  page.tick("Member 41");
  await page.press("Archive those ticked");
  expect(names()).toEqual(["Member 440", "Member 43", "Member 42", "Member 40", "Member 4"]);
});

it("has a guide to fields whose app takes an address and finds a school", async () => {
  const page = await visit(await example("fields"));
  page.fill("Date of birth", "2019-03-27");
  await next(page, {
    "Address line 1": "1 Mill Lane",
    "Town or city": "Ely",
    Postcode: "cb74dl",
    "Present school": "hill",
  });
  await next(page, { "Hillside Academy": true });
  expect(page.text).toMatch(/A pupil from Ely.*CB7 4DL.*Hillside Academy/s);
});

it("has a guide to uploads whose app keeps each file", async () => {
  const { Claim, kept } = await importExample("uploads", "claim.ts");
  const page = await visit(Claim, { urls: "paths", uploads: writeExamples([]) });
  page.attach("Receipt", new File(["paid"], "receipt.pdf"));
  page.attach("Photos of the damage", [new File(["a"], "a.png"), new File(["bb"], "b.jpg")]);
  await page.press("Send");
  expect([page.notices, kept.map(({ length }) => length)]).toEqual([["We have your claim."], [4, 1, 2]]);
});

it("has a guide to drafts whose link resumes elsewhere, until the form is sent", async () => {
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  const app = await example("drafts");
  const page = await visit(app);
  await next(page, { "Your name": "Ada" });
  page.fill("Your plan", "An engine");
  await page.press("Save for later");
  const [url] = /http\S+/.exec(log.mock.lastCall[0]);

  const later = await visit(app, { url });
  expect([later.step, later.value("Your plan")]).toEqual(["plan", "An engine"]);
  await later.press("Continue");
  expect(log).toHaveBeenLastCalledWith({ name: "Ada", plan: "An engine" });
  expect((await visit(app, { url })).status).toBe(410);
});

it("has a guide to actions whose app declines one card and takes another", async () => {
  const page = await visit(await example("actions"));
  page.fill("Gift card number", "0");
  await page.press("Pay");
  expect(page.errors).toEqual(["The card was declined"]);
  page.fill("Gift card number", "1");
  await page.press("Pay");
  expect(page.text).toContain("Your reference is A1");
});

it("has a guide to logins whose member logs in and out", async () => {
  const page = await visit((await importExample("login", "club.ts")).default);
  page.fill("User name", "ada@example.com");
  page.fill("Password", "secret");
  await page.press("Log in");
  expect(page.text).toContain("Hello, ada");
  await page.press("Log out");
  await page.open("/");
  expect(page.status).toBe(401);
});

it("has a guide to sessions whose tabs share a cart", async () => {
  const page = await visit((await importExample("sessions", "cart.ts")).default);
  await page.press("Add one");
  const tab = await page.newTab("/");
  await tab.press("Add one");
  await page.reload();
  expect(page.text).toContain("Apples: 2");
});

it("has a guide to languages whose switch keeps what was typed", async () => {
  const page = await visit(await example("languages"));
  page.fill("Date of birth", "1990-03-27");
  await page.press("Deutsch");
  await page.press("Weiter");
  expect(page.text).toMatch(/Geburtsdatum\s+27. März 1990/);
});
