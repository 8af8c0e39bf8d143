import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Hono } from "hono";
import { visit } from "screenapp/testing";
import { afterAll, beforeAll, expect, it } from "vitest";
import { expectAccessible } from "../../test/accessibility.ts";
import { describeBrowser, launchChromium, listen } from "../../test/browser.ts";
import tour from "./index.ts";
import Tour from "./tour.ts";

it("opens the URLs of its first release, and goes on by paths", async () => {
  const site = new Hono().route("/tour", tour);
  const history = "screen_last_name=main&screen_last_title=ScreenApp+tour";
  const page = await visit(site, {
    url: `/tour?screen_functionbadge=Lisbon&city=Lisbon&name=Ada&colour=Plum&${history}`,
  });
  expect([page.screen, page.text]).toEqual(["badge", expect.stringContaining("Ada")]);
  await page.press("Details");
  expect(new URL(page.url).pathname).toBe("/tour/details");
  await page.open("/tour?screen_functionpicture=&name=Ada&colour=Plum");
  expect(page.headers.get("content-type")).toBe("image/svg+xml");
});

it("takes along what was typed on Details, and names the screen that the visitor came from", async () => {
  const page = await visit(Tour, { urls: "paths" });
  page.fill("Your name", "Ada");
  await page.press("Show my badge");
  await page.press("Details");
  page.fill("Notes", "Window seat");
  await page.press("City");
  await page.press("Details");
  expect([page.value("Notes"), page.text]).toEqual([
    "Window seat",
    expect.stringContaining("from “Find your city”"),
  ]);
  await page.press("Save");
  expect(page.text).toContain("You came from “Every kind of field”");

  await page.press("Details");
  page.fill("Email", "not an address");
  await page.press("Save");
  await page.press("Discard");
  expect([page.screen, page.text]).toEqual(["badge", expect.stringContaining("Window seat")]);
});

it.each([
  ["zur", "Zürich"],
  ["GDAN", "Gdańsk"],
])("finds a city by %s", async (text, city) => {
  const page = await visit(Tour);
  await page.press("City");
  page.fill("Part of its name", text);
  await page.press("Search");
  expect(page.text).toContain(`1 of 8 cities\n${city}`);
});

describeBrowser("the tour in Chromium, with JavaScript off", () => {
  const uploads = mkdtempSync(join(tmpdir(), "screenapp-tour-"));
  let browser;
  let context;
  let server;

  beforeAll(async () => {
    server = await listen(new Hono().route("/tour", Tour.app({ urls: "paths", uploads })));
    browser = await launchChromium();
    context = await browser.newContext({ javaScriptEnabled: false });
  });
  afterAll(async () => {
    await browser?.close();
    await server?.close();
    rmSync(uploads, { recursive: true, force: true });
  });

  const loading = (page, step) => Promise.all([page.waitForEvent("load"), step()]);
  const press = (page, name) => loading(page, () => page.getByRole("button", { name, exact: true }).click());
  const text = (page) => page.locator("main").innerText();

  async function start(name) {
    const page = await context.newPage();
    await page.goto(`${server.url}/tour`);
    await page.getByLabel("Your name").fill(name);
    return page;
  }

  it("draws a badge from what was typed, after Enter", async () => {
    const page = await start("<Zoë> & co");
    await expectAccessible(page);
    const picture = page.waitForResponse(/\/tour\/picture\?/);
    await loading(page, () => page.keyboard.press("Enter"));
    expect(await (await picture).text()).toContain("&lt;Zoë&gt; &amp; co");
    expect(await page.getByRole("img").evaluate((img) => img.naturalWidth)).toBeGreaterThan(0);
    expect(await text(page)).toContain("You came from “Make a badge”");
    await expectAccessible(page);
  });

  it("keeps two tabs apart, and goes back to an earlier page", async () => {
    const [one, two] = [await start("One"), await start("Two")];
    for (const name of ["Details", "Save"]) for (const page of [one, two]) await press(page, name);
    expect([await text(one), await text(two)]).toEqual([
      expect.stringContaining("One"),
      expect.stringContaining("Two"),
    ]);

    await one.goBack();
    await one.getByLabel("Guests").fill("3");
    await press(one, "Save");
    expect(await text(one)).toMatch(/One.*Guests\s+3/s);
  });

  it("saves every kind of field, and discards a later change", async () => {
    const page = await start("Ada");
    await press(page, "Details");
    await page.getByLabel("Email").fill("not an address");
    await page.getByLabel("Password").fill("hunter2");
    await page.getByLabel("Day").fill("1");
    await page.getByLabel("Month").fill("apr");
    await page.getByLabel("Year").fill("2030");
    await page.getByLabel("Shirt size").selectOption("M");
    await page.getByLabel("Lunch").uncheck();
    await page.getByLabel("Topics").selectOption(["Forms", "Testing"]);
    await page.getByLabel("Notes").fill("one\ntwo");
    await page
      .getByLabel("Photo")
      .setInputFiles({ name: "me.png", mimeType: "image/png", buffer: Buffer.from("png") });
    await page.getByLabel("Send me the programme").check();
    await press(page, "Save");
    await expect.poll(() => page.locator(":focus").getAttribute("class")).toBe("error-summary");
    await expectAccessible(page);

    await page.getByLabel("Email").fill("ADA@example.org");
    await press(page, "Save");
    const saved = await page.locator("dl").innerText();
    expect(saved).toMatch(
      /ada@example\.org.*hidden.*1 April 2030.*Meals\s+Not provided.*Forms, Testing.*one\ntwo.*me\.png.*Yes/s,
    );
    expect(await page.content()).not.toContain("hunter2");

    await press(page, "Details");
    await page.getByLabel("Notes").fill("changed");
    await press(page, "Discard");
    expect(await page.locator("dl").innerText()).toBe(saved);
  });

  it("adds a param through a search result's link", async () => {
    const page = await start("Ada");
    await press(page, "City");
    await page.getByLabel("Part of its name").fill("bo");
    await loading(page, () => page.keyboard.press("Enter"));
    expect(await page.getByRole("listitem").allInnerTexts()).toEqual(["Bologna", "Lisbon"]);
    await expectAccessible(page);
    await loading(page, () => page.getByRole("link", { name: "Lisbon" }).click());
    expect(await page.getByRole("img").getAttribute("src")).toMatch(
      /name=Ada.*city=Lisbon|city=Lisbon.*name=Ada/,
    );
  });
});
