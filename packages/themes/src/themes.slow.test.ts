import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { explore, visit } from "screenapp/testing";
import { govuk } from "screenapp/themes/govuk";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { expectAccessible } from "../../../test/accessibility.ts";
import { describeBrowser, launchChromium, listen } from "../../../test/browser.ts";
import { specimenOf, THEMES } from "../test/specimen.ts";
import { installed } from "./installed.ts";

const themes = Object.entries(THEMES);
const uploads = mkdtempSync(join(tmpdir(), "screenapp-themes-"));
afterAll(() => rmSync(uploads, { recursive: true }));

describe.each(themes)("under the %s theme", (_, theme) => {
  it("the test visitor reads errors, labels and notices", async () => {
    const page = await visit(specimenOf(theme));
    await page.press("Continue");
    expect(page.errors).toHaveLength(3);
    expect(page.notices).toEqual([]);

    page.fill("Your name", "<Ada>");
    page.fill("Day of the event", "2030-03-27");
    page.choose("Hall", "Small hall");
    page.fill("Note", "Chairs");
    await page.enter("Your name");
    await page.follow("Change", { within: "Note" });
    expect(page.value("Note")).toBe("Chairs");
    await page.press("Continue");
    await page.press("Send");
    expect(page.notices).toEqual(["Thank you, <Ada>."]);
    expect(page.errors).toEqual([]);
  });

  it("the frame's buttons keep what was typed", async () => {
    const page = await visit(specimenOf(theme));
    await page.follow("Every kind");
    page.fill("Text", "kept");
    await page.press("Deutsch");
    expect(page.html).toContain('<html lang="de"');
    expect(page.value("Text")).toBe("kept");
    page.fill("Text", "changed");
    await page.press("Zurück");
    expect(page.screen).toBe("main");
    await page.follow("Every kind");
    expect(page.value("Text")).toBe("changed");
  });

  it("the explorer gets through every screen", async () => {
    const { faults, places } = await explore(specimenOf(theme, { uploads }));
    expect(faults).toEqual([]);
    expect(places.filter(({ reached }) => reached).map(({ name }) => name)).toEqual(
      expect.arrayContaining(["check", "guest", "parts"]),
    );
  });
});

describe("govuk()", () => {
  async function served(theme) {
    const page = await visit(specimenOf(theme));
    const { html } = page;
    await page.open(/rel="stylesheet" href="(.*?)"/.exec(html)[1]);
    return { html, css: page.text, page };
  }

  it("has no crown, crest or font unless it is asked to", async () => {
    const { html, css } = await served(govuk());
    expect(html).not.toMatch(/<svg|GOV\.UK|Crown/);
    expect(css).toContain(".govuk-button");
    expect(css).not.toMatch(/GDS Transport|url\(/);
  });

  it("serves them from the package when it is", async () => {
    const { html, css, page } = await served(govuk({ crown: true }));
    expect(html).toMatch(/govuk-header__logotype.*Open all week.*Crown copyright/s);
    const urls = new Set(
      [...css.matchAll(/url\((.*?)\)/g), /href="([^"]*svg)"/.exec(html)].map(([, url]) => url),
    );
    const types = new Set();
    for (const url of urls) {
      await page.open(url);
      types.add(page.headers.get("content-type"));
    }
    expect([...types].sort()).toEqual(["font/woff", "font/woff2", "image/svg+xml"]);
  });

  it("names a wrong option, and a package that is missing", () => {
    expect(() => govuk({ organization: "A" })).toThrow('no option "organization"');
    expect(() => govuk({ organisation: "A", crown: true })).toThrow("not both");
    expect(() => installed("no-such-package", "govuk")).toThrow(
      /govuk\(\) needs .* npm install no-such-package/,
    );
  });
});

describeBrowser("in a browser with no script", () => {
  let browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser.close());

  it.each(themes)(
    "the %s theme passes axe on every kind, with and without errors, and fits 320 px",
    async (_, theme) => {
      const server = await listen(specimenOf(theme, { uploads }));
      onTestFinished(server.close);
      const page = await browser.newPage({ javaScriptEnabled: false });
      const refused = [];
      page.on(
        "console",
        (message) => /Content Security Policy/i.test(message.text()) && refused.push(message.text()),
      );
      const press = (name) => page.getByRole("button", { name, exact: true }).click();

      await page.goto(server.url);
      await page.getByRole("link", { name: "Every kind" }).click();
      await expectAccessible(page);

      expect(await page.getByLabel("Street").isVisible()).toBe(false);
      await page.getByLabel("By post").check();
      expect(await page.getByLabel("Street").isVisible()).toBe(true);
      expect(await page.getByText("£", { exact: true }).isVisible()).toBe(true);
      await page
        .getByLabel("File", { exact: true })
        .setInputFiles({ name: "a.txt", mimeType: "text/plain", buffer: Buffer.from("a") });
      await press("Add");
      await page.getByLabel("Who is coming?").fill("Ada");
      // Back and the other language come first in the page, and Enter must not press them.
      await page.getByLabel("Who is coming?").press("Enter");
      await page.getByRole("button", { name: "Remove Ada" }).waitFor();
      await press("Continue");
      await page.getByRole("alert").waitFor();
      await expectAccessible(page);

      await page.goto(`${server.url}/?screen_functionparts=&wrong=1`);
      await expectAccessible(page);
      await page.goto(`${server.url}/?screen_functionsend=`);
      expect(await page.locator("h1").textContent()).toBe("Sorry, there is a problem");
      await expectAccessible(page);
      expect(refused).toEqual([]);
    },
  );

  it.each(themes)("the %s theme is mirrored on a right-to-left page", async (_, theme) => {
    const server = await listen(specimenOf(theme, { uploads }));
    onTestFinished(server.close);
    const page = await browser.newPage({ javaScriptEnabled: false, viewport: { width: 1000, height: 800 } });
    /** How far each control, and each choice's label, is from the edge at which lines start. */
    async function indents(lang) {
      await page.goto(`${server.url}/?screen_functionkinds=&contact=post&lang=${lang}`);
      return page.locator("[type=radio], [type=radio] + label, [name=street], textarea").evaluateAll((all) =>
        all.map((element) => {
          const { left, right } = element.getBoundingClientRect();
          const circle = getComputedStyle(element, "::before");
          const indent = document.dir === "rtl" ? document.documentElement.clientWidth - right : left;
          return [Math.round(indent), circle.insetInlineStart];
        }),
      );
    }
    const english = await indents("en");
    expect(english).toHaveLength(10);
    expect(await indents("ar")).toEqual(english);
    await expectAccessible(page);
  });
});
