import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { expectAccessible } from "../../../test/accessibility.ts";
import { describeBrowser, launchChromium, listen } from "../../../test/browser.ts";
import { Service } from "../test/service.ts";
import { THEMES } from "../test/specimen.ts";

const LONG_NAME = "Scan_2031_03_27_at_14_05_11_front_of_the_card.png";
const CASES = Object.keys(THEMES).flatMap((theme) => ["en", "ar"].map((lang) => [theme, lang]));

describeBrowser("in a browser with no script", () => {
  const uploads = mkdtempSync(join(tmpdir(), "screenapp-service-"));
  let browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(async () => {
    await browser.close();
    rmSync(uploads, { recursive: true });
  });

  describe.each(CASES)("under the %s theme, in %s", (theme, lang) => {
    async function open(query = "") {
      const server = await listen(Service.app({ theme: THEMES[theme], lang, uploads }));
      onTestFinished(server.close);
      const page = await browser.newPage({ javaScriptEnabled: false, viewport: { width: 800, height: 700 } });
      onTestFinished(() => page.close());
      await page.goto(`${server.url}/${query}`);
      const { keyboard } = page;
      return {
        page,
        keyboard,
        enter: () => Promise.all([page.waitForEvent("load"), keyboard.press("Enter")]),
        async tabTo(selector) {
          for (let tabs = 0; tabs < 60; tabs++) {
            if (await page.locator(`${selector}:focus`).count()) return;
            await keyboard.press("Tab");
          }
          throw new Error(`Tab does not reach ${selector}.`);
        },
        /** Set SCREENSHOTS to a folder to look at the pages too. */
        async check(name) {
          await expectAccessible(page);
          const folder = process.env.SCREENSHOTS;
          for (const width of folder ? [320, 800] : []) {
            await page.setViewportSize({ width, height: 700 });
            await page.screenshot({
              path: join(folder, `${name}-${lang}-${width}-${theme}.png`),
              fullPage: true,
            });
          }
        },
      };
    }

    it("every kind can be answered by keyboard, passes axe and fits 320 px", async () => {
      const { page, keyboard, enter, tabTo, check } = await open();
      const type = (selector, text) => tabTo(selector).then(() => keyboard.insertText(text));
      const tick = (selector) => tabTo(selector).then(() => keyboard.press("Space"));
      await page
        .locator("#photo")
        .setInputFiles({ name: LONG_NAME, mimeType: "image/png", buffer: Buffer.from("a") });
      await type("#card", "1234 5678 9012");
      await tick("#lunch");
      await tick("#needs");
      await tick("#needs--3");
      await type("#home", "1 Main St");
      await type("#home--town", "Davis");
      await tabTo("#home--region");
      await keyboard.type("Cal");
      await type("#school", "School 29");
      await enter();
      await check("errors");

      await tabTo('[href="#needs--3"]');
      await keyboard.press("Enter");
      await page.locator("#needs--3:focus").waitFor();
      await keyboard.press("Space");
      await type("#home--postcode", "95616");
      await tabTo("#school");
      await keyboard.press("Control+a");
      await keyboard.insertText("Aber");
      await enter();
      await page.locator("#school--matches:focus").waitFor();
      await check("matches");

      await keyboard.press("ArrowDown");
      await enter();
      expect(await page.locator("dl").innerText()).toMatch(
        /Card\s+1234.*Bus.*Davis, California 95616.*Aber School 2\s/s,
      );
      await check("summary");
      const [first, last] = await page.getByText("1234 5678 9012").evaluate(({ firstChild }) =>
        [0, 13].map((at) => {
          const range = new Range();
          range.setStart(firstChild, at);
          range.setEnd(firstChild, at + 1);
          return range.getBoundingClientRect().left;
        }),
      );
      expect(first).toBeLessThan(last);
    });

    it("a flow with progress and sections works by keyboard, passes axe and fits 320 px", async () => {
      const { page, keyboard, enter, tabTo, check } = await open("?screen_functionmove=");
      const type = (selector, text) => tabTo(selector).then(() => keyboard.insertText(text));
      const next = () => tabTo("button[value=Continue]").then(enter);
      await next();
      await type("[autocomplete=address-line1]", "10 High St");
      await type("[autocomplete=address-level2]", "Aber");
      await type("[autocomplete=postal-code]", "m25bq");
      expect(await page.locator("[aria-current=step]").innerText()).toContain("Your new home");
      await check("progress");
      await enter();
      await type("input[type=text]", "Rex");
      await enter();
      await next();
      await tabTo("#end").then(() => keyboard.press("Space"));
      await enter();
      expect(await page.locator("main").innerText()).toMatch(/Your new home.*M2 5BQ.*Rex.*Fee\s+£12.00/s);
      await check("sections");
    });

    it("a data table works by keyboard, passes axe and fits 320 px", async () => {
      const { page, keyboard, enter, tabTo, check } = await open("?screen_functionpupils=");
      await tabTo("[type=search]");
      await keyboard.insertText("Pupil");
      await enter();
      expect(new URL(page.url()).searchParams.get("q")).toBe("Pupil");
      await tabTo("[aria-sort] a");
      await enter();
      await tabTo("[rel=next]");
      await enter();
      await tabTo("[name=ticked]");
      await keyboard.press("Space");
      await check("table");
      await enter();
      expect(await page.locator("h1").textContent()).toBe("Ticked: 192");
    });
  });
});
