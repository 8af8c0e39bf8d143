import { afterAll, beforeAll, expect, it, onTestFinished } from "vitest";
import { expectAccessible } from "../../../test/accessibility.ts";
import { describeBrowser, launchChromium, listen } from "../../../test/browser.ts";
import { Journey } from "../test/journey.ts";
import { THEMES } from "../test/specimen.ts";

describeBrowser("in a browser with no script", () => {
  let browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser.close());

  it.each(Object.entries(THEMES))(
    "the %s theme draws each page of a flow and of an action, and passes axe",
    async (_, theme) => {
      let finish;
      const work = new Promise((resolve) => {
        finish = resolve;
      });
      const server = await listen(Journey.app({ theme, services: work }));
      onTestFinished(server.close);
      const context = await browser.newContext({ javaScriptEnabled: false });
      const page = await context.newPage();
      const press = (name) => page.getByRole("button", { name, exact: true }).click();
      const follow = (name) => page.getByRole("link", { name, exact: true }).click();
      async function expectPage(title, ...texts) {
        await page.getByRole("heading", { level: 1, name: title }).waitFor();
        expect(await page.locator("h1").count()).toBe(1);
        expect(await page.title()).toContain(title);
        for (const text of texts) expect(await page.locator("main").innerText()).toContain(text);
        await expectAccessible(page);
      }

      await page.goto(server.url);
      await page.getByLabel("Elsewhere").check();
      await press("Continue");
      await expectPage("You cannot book", "The hall is for residents.");
      await press("Back");
      await page.getByLabel("Aber").check();
      await press("Continue");

      await follow("Your event");
      await expectPage("When is it?", "Your event", "We hold the hall for a week.");
      await page.getByLabel("Day", { exact: true }).fill("27/03/2030");
      await page.getByLabel("Deposit").fill("£40");
      await press("Continue");
      await press("Continue");
      await expectPage("Your booking", "Completed", "Not started", "Complete “Your guests” before");

      await follow("Your guests");
      await expectPage("Who is coming?", "Guest list (entry 1)", "One name is enough.");
      await page.getByLabel("Who is coming?").fill("Ada");
      await press("Continue");
      await press("Continue");
      await expectPage("Which meal?", "Guest list (entry 1)", "Select an answer");
      await page.getByLabel("Beans").check();
      await press("Continue");
      await expectPage("Guest list", "Your guests", "Ada", "Beans");
      await press("Continue");
      await press("Continue");
      await expectPage("Check your answers", "27 March 2030", "£40.00", "Ada");
      expect(await page.locator("main h2").allInnerTexts()).toContain("Your event");

      const summary = await page.content();
      await press("Send");
      await page.getByText("25% done").waitFor();
      await expectPage("Booking the hall", "Check again");
      finish();
      await page.getByRole("heading", { name: "It is booked" }).waitFor();

      // The same page, sent from another browser.
      await context.clearCookies();
      await page.goto(server.url);
      await page.setContent(summary);
      await press("Send");
      await expectPage("This was already sent", "Send as new");
    },
    120_000,
  );
});
