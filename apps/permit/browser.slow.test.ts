import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, it, onTestFinished } from "vitest";
import { expectAccessible } from "../../test/accessibility.ts";
import { describeBrowser, launchChromium, listen } from "../../test/browser.ts";
import { today } from "./dates.ts";
import { BILL, QUESTIONS } from "./test/journey.ts";
import { scratchFolder, startService } from "./test/service.ts";

/** On disk, since a refresh reads the file again. */
function billOnDisk() {
  const path = join(scratchFolder(), "electricity_bill_for_the_last_quarter_final.pdf");
  writeFileSync(path, BILL);
  return path;
}

/** The text of each control on a step, in order. */
const TYPED = {
  "you.name": ["Zoë Example"],
  "you.born": ["27", "3", "1985"],
  "you.address": ["12 Mill Lane", "", "Exampleton", "EX1 2AB"],
  "you.email": ["zoe.example.with.a.long.address@subdomain.example.com"],
  "you.texts": ["020 7946 0000"],
  "other.name": ["Sam Sample"],
  "other.address": ["3 Quay Side", "", "Exampleton", "EX3 4DD"],
  "permit.vehicles.1": ["AB12 CDE", "blue Fiat"],
  "permit.street": ["Mill Lane"],
  "permit.starts": today(7).split("-").reverse(),
};

describeBrowser("the permit app in Chromium without JavaScript", () => {
  let browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser?.close());

  async function openTab(url, locale = "en-GB") {
    const context = await browser.newContext({ javaScriptEnabled: false, locale });
    onTestFinished(() => context.close());
    const page = await context.newPage();
    // The first listener turns interception on, and takes a moment to do so.
    page.on("filechooser", () => {});
    await page.goto(url);
    const after = (move) => Promise.all([page.waitForEvent("load"), move()]);
    const texts = page.locator("input:is([type=text], [type=tel])");
    const main = page.locator("main");
    const screen = async () =>
      (await main.getAttribute("data-step"))?.replace(/^tasks\./, "").replace(/engines\..*\./, "engines.") ??
      main.getAttribute("data-screen");
    return {
      page,
      after,
      screen,
      press: (name) => after(() => page.getByRole("button", { name }).first().click()),
      openTask: () => after(() => page.locator(".govuk-task-list__item:has(.govuk-tag) a").first().click()),
      async answer() {
        const name = await screen();
        if (name === "where") await page.getByLabel("Bridge End").check();
        if (name === "declaration") await page.getByRole("checkbox").check();
        if (/texts|shared|electric/.test(name)) await page.getByRole("radio").first().check();
        if (name === "proof.files") await page.locator("input[type=file]").setInputFiles(billOnDisk());
        for (const [index, text] of (TYPED[name] ?? []).entries()) await texts.nth(index).fill(text);
      },
    };
  }

  async function start(locale) {
    const { app, rows } = await startService();
    const server = await listen(app);
    onTestFinished(server.close);
    return { rows, ...(await openTab(server.url, locale)) };
  }

  it("can be done by keyboard alone, with an error, a second vehicle, a saved link and the receipt", {
    timeout: 240_000,
  }, async () => {
    let tab = await start();
    const { rows } = tab;
    const key = (name) => tab.page.keyboard.press(name);
    const enter = () => tab.after(() => key("Enter"));
    async function tabTo(selector) {
      const focused = tab.page.locator(selector).and(tab.page.locator(":focus"));
      for (let left = 30; (await focused.count()) === 0; left--) {
        if (left === 0) throw new Error(`Tab does not reach ${selector}.`);
        await key("Tab");
      }
    }
    const activate = (text) => tabTo(`:is(a, button):has-text("${text}")`).then(enter);
    async function type(texts) {
      await tabTo("input");
      for (const [index, text] of texts.entries()) {
        if (index > 0) await key("Tab");
        await tab.page.keyboard.type(text);
      }
      await enter();
    }

    await activate("Start now");
    await tabTo("input");
    await key("ArrowDown");
    await enter();

    await activate("About you");
    await type([]);
    await tab.page.locator(".govuk-error-summary:focus").waitFor();
    await key("Tab");
    await key("Enter");
    await tab.page.locator("input[name='tasks.you.name']:focus").waitFor();
    for (const name of ["name", "born", "address", "email"]) await type(TYPED[`you.${name}`]);
    await tabTo("input");
    await key("Space");
    await tabTo("input[type=tel]");
    await type(TYPED["you.texts"]);
    await activate("Co-applicant");
    await tabTo("input");
    await key("Space");
    await enter();
    for (const name of ["name", "address"]) await type(TYPED[`other.${name}`]);
    await activate("Vehicles and start date");
    await type(TYPED["permit.vehicles.1"]);
    await activate("Add another vehicle");
    await type(["CD34 EFG", "white van"]);
    await activate("Remove AB12CDE");
    await activate("Save and come back later");

    tab = await openTab(await tab.page.innerText(".resume"));
    await activate("Continue");
    await tabTo("input");
    await key("Space");
    await enter();
    for (const name of ["street", "starts"]) await type(TYPED[`permit.${name}`]);
    await activate("Documents");
    await tabTo("input[type=file]");
    const [chooser] = await Promise.all([tab.page.waitForEvent("filechooser"), key("Space")]);
    await chooser.setFiles(billOnDisk());
    await activate("Continue");
    await activate("Continue");
    await tabTo("input");
    await key("Space");
    await enter();
    await activate("Change Your full name");
    await type(["Zoë Sample"]);
    await activate("Accept and send");
    await tabTo("a:has-text('Download')");
    const [download] = await Promise.all([tab.page.waitForEvent("download"), key("Enter")]);

    const [{ reference }] = await rows("applications");
    expect(download.suggestedFilename()).toBe(`${reference}.txt`);
    expect(readFileSync(await download.path(), "utf8")).toMatch(
      /Bridge End.*Zoë Sample.*7946 0000.*Sam Sample.*CD34EFG.*white van/s,
    );
    expect(await rows("vehicles")).toHaveLength(1);
  });

  // German has the longer words, and the markup is the same.
  it("meets WCAG 2.2 AA on every page and in its error state", { timeout: 240_000 }, async () => {
    const { page, after, screen, press, answer, openTask } = await start("de-DE");
    const checked = new Set();
    async function check() {
      checked.add(await screen());
      await expectAccessible(page);
    }
    const back = () => after(() => page.locator(".govuk-back-link").click());

    await check();
    await press("Jetzt beginnen");
    await page.getByLabel("Woanders").check();
    await press(/^Weiter$/);
    await check();
    await back();
    for (const name of QUESTIONS) {
      if ((await screen()) === "tasks") {
        if (name === "other.shared") await press(/^Weiter$/).then(check);
        await (name === "declaration" ? press(/^Weiter$/) : openTask());
      }
      expect(await screen()).toBe(name);
      // A page with errors has all that it had without.
      if (name !== "where" && name !== "permit.vehicles") {
        await press(/^Weiter$/);
        expect(await page.title()).toMatch(/^Fehler/);
      }
      await check();
      await answer();
      await press(/^Weiter$/);
    }
    await check();
    await press("Speichern");
    await check();
    await press("Antrag fortsetzen");
    await press("Bestätigen und senden");
    await check();
    expect(checked).toEqual(new Set(["main", "exit", "tasks", ...QUESTIONS, "check", "saved", "done"]));
  });
});
