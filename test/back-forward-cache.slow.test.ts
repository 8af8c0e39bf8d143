import { Hono } from "hono";
import { expect, it, onTestFinished } from "vitest";
import { launchChromiumWithCache, traverse } from "./back-forward-cache.ts";
import { describeBrowser, listen } from "./browser.ts";

describeBrowser("Chromium's back/forward cache", () => {
  it.each([
    ["on", "the page that was left", { copy: "1", isAlive: true }],
    ["off", "the newest copy of its URL", { copy: "2", isAlive: false }],
  ])("when %s, gives Back %s, with what was typed", async (mode, _, expected) => {
    let copies = 0;
    const app = new Hono()
      .get("/", (c) =>
        c.html(`<title>${++copies}</title><form><input name=a></form><a href=/next>Next</a>`, 200, {
          "cache-control": "private, no-cache",
        }),
      )
      .get("/next", (c) => c.html("<a href=/>Again</a>"));
    const [server, browser] = await Promise.all([listen(app), launchChromiumWithCache(mode)]);
    onTestFinished(() => Promise.all([browser.close(), server.close()]));

    const page = await browser.newPage();
    await page.goto(server.url);
    await page.evaluate(() => Object.assign(window, { isAlive: true }));
    await page.getByRole("textbox").fill("typed");
    for (const name of ["Next", "Again"])
      await Promise.all([page.waitForEvent("load"), page.getByRole("link", { name }).click()]);
    await traverse(page);
    await traverse(page);

    expect(await page.evaluate(() => ({ copy: document.title, isAlive: "isAlive" in window }))).toEqual(
      expected,
    );
    await expect.poll(() => page.getByRole("textbox").inputValue()).toBe("typed");
  });
});
