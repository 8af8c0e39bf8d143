import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, it, onTestFinished } from "vitest";
import { expectAccessible } from "../../test/accessibility.ts";
import { describeBrowser, launchChromium, listen } from "../../test/browser.ts";
import { today } from "./dates.ts";
import { Permit } from "./permit.ts";
import { BILL, referenceIn } from "./test/journey.ts";
import { scratchFolder, startService } from "./test/service.ts";

/** On disk, since a refresh reads the file again. */
function billOnDisk() {
  const path = join(scratchFolder(), "electricity_bill_for_the_last_quarter_final.pdf");
  writeFileSync(path, BILL);
  return path;
}

/** The text of each control on a screen, in order. */
const TYPED = {
  name: ["Zoë Example"],
  born: ["27", "3", "1985"],
  address: ["12 Mill Lane", "ZZ1 2AB"],
  email: ["zoe.example.with.a.long.address@subdomain.example.com"],
  vehicle: ["AB12 CDE", "blue Fiat"],
  starts: today(7).split("-").reverse(),
};
const ORDER = ["zone", "name", "born", "address", "email", "vehicle", "vehicles", "starts", "proof", "check"];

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
    const texts = page.locator("input:is([type=text], [type=email])");
    const screen = () => page.locator("main").getAttribute("data-screen");
    return {
      page,
      after,
      screen,
      press: (name) => after(() => page.getByRole("button", { name }).first().click()),
      typed: async () => Promise.all((await texts.all()).map((control) => control.inputValue())),
      async answer() {
        const name = await screen();
        if (name === "zone") await page.getByLabel("Bridge End").check();
        if (name === "proof") await page.locator("input[type=file]").setInputFiles(billOnDisk());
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

  it("survives Back and a refresh at every step, and files once", async () => {
    const { page, rows, screen, press, answer, typed } = await start();
    await press("Start now");
    for (const [index, name] of ORDER.slice(0, -1).entries()) {
      await answer();
      await press("Continue");
      await page.reload();
      expect(await screen()).toBe(ORDER[index + 1]);

      await page.goBack();
      expect(await screen()).toBe(name);
      await expect.poll(typed, { timeout: 10_000 }).toEqual(TYPED[name] ?? []);
      await press("Continue");
    }
    await press("Accept and send");
    const reference = referenceIn(await page.innerText("main"));
    await page.reload();
    await page.goBack();
    await press("Accept and send");

    expect(await page.innerText("main")).toContain(reference);
    expect(await rows("applications")).toMatchObject([{ reference }]);
    expect(await rows("vehicles")).toHaveLength(1);
    expect(await page.context().cookies()).toEqual([]);
  });

  it("can be done by keyboard alone, with an error, a second vehicle, a saved link and the receipt", async () => {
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

    await type([]);
    await tab.page.locator(".error-summary:focus").waitFor();
    await key("Tab");
    await key("Enter");
    await tab.page.locator("input[name=name]:focus").waitFor();
    for (const name of ["name", "born", "address", "email", "vehicle"]) await type(TYPED[name]);
    await activate("Add another vehicle");
    await type(["CD34 EFG", "white van"]);
    await activate("Remove AB12CDE");
    await activate("Save and come back later");

    tab = await openTab(await tab.page.innerText(".resume"));
    await activate("Continue");
    await type(TYPED.starts);
    await tabTo("input[type=file]");
    const [chooser] = await Promise.all([tab.page.waitForEvent("filechooser"), key("Space")]);
    await chooser.setFiles(billOnDisk());
    await activate("Continue");
    await activate("Change Your full name");
    await type(["Zoë Sample"]);
    await activate("Accept and send");
    await tabTo("a:has-text('Download')");
    const [download] = await Promise.all([tab.page.waitForEvent("download"), key("Enter")]);

    const [{ reference }] = await rows("applications");
    expect(download.suggestedFilename()).toBe(`${reference}.txt`);
    expect(readFileSync(await download.path(), "utf8")).toMatch(
      /Bridge End.*Zoë Sample.*CD34EFG, white van/s,
    );
    expect(await rows("vehicles")).toHaveLength(1);
  });

  // German has the longer words, and the markup is the same.
  it("meets WCAG 2.2 AA on every screen and in its error state", { timeout: 180_000 }, async () => {
    const { page, screen, press, answer } = await start("de-DE");
    const checked = new Set();
    async function check() {
      checked.add(await screen());
      await expectAccessible(page);
    }

    await check();
    await press("Jetzt beginnen");
    for (const name of ORDER.slice(0, -1)) {
      await check();
      if (name === "vehicles") await press("Entfernen");
      await press(/^Weiter$/);
      expect(await page.title()).toMatch(/^Fehler/);
      await check();

      if (name === "zone") {
        await page.getByLabel("Woanders").check();
        await press(/^Weiter$/);
        await check();
        await press("Wohnort ändern");
      } else if (name === "vehicles") {
        await press("Fahrzeug hinzufügen");
        await answer();
        await press(/^Weiter$/);
      }
      await answer();
      await press(/^Weiter$/);
    }
    await check();
    await press("Zurück");
    await check();
    await press("Speichern");
    await check();
    await press("Antrag fortsetzen");
    await press(/^Weiter$/);
    await press("Bestätigen und senden");
    await check();

    const screens = Object.getOwnPropertyNames(Permit.prototype).flatMap(
      (name) => name.match(/.+(?=Screen$)/) ?? [],
    );
    expect(checked).toEqual(new Set(screens));
  });
});
