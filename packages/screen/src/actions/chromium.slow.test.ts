import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { describeBrowser, launchChromium, listen } from "../../../../test/browser.ts";
import { Checkout, SECRET } from "../../test/checkout.ts";

describeBrowser("a payment in Chromium", () => {
  let browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser?.close());

  describe.each(["query", "paths"])("with urls: %s, runs once", (urls) => {
    async function open(afterCharge = undefined) {
      const services = { charges: [], afterCharge };
      const app = Checkout.app({ urls, secret: SECRET, services });
      const requests = [];
      const server = await listen({
        fetch(request, env) {
          requests.push(request.method);
          return app.fetch(request, env);
        },
      });
      const page = await browser.newPage();
      onTestFinished(() => Promise.all([page.close(), server.close()]));
      await page.goto(server.url);

      const click = (role, name) =>
        Promise.all([page.waitForNavigation(), page.getByRole(role, { name, exact: true }).click()]);
      const send = async (card, button) => {
        await page.getByLabel("Card").fill(card);
        await click("button", button);
      };
      const result = async () => [
        await page.getByText("Receipt").textContent(),
        services.charges.map(({ card }) => card),
      ];
      return { page, click, send, result, posts: () => requests.filter((one) => one === "POST").length };
    }

    it("for an action that logs in: with a second click while it loads, and with Back", async () => {
      const { page, click, send, result, posts } = await open(async (app) => {
        await app.login("ann");
        await expect.poll(posts, { timeout: 30_000 }).toBe(3);
      });
      await send("1", "Continue");
      const { x, y } = await page.getByRole("button", { name: "Pay" }).boundingBox();
      for (const sent of [2, 3]) {
        await page.mouse.click(x + 5, y + 5);
        await expect.poll(posts, { timeout: 30_000 }).toBe(sent);
      }
      await expect.poll(() => page.url(), { timeout: 30_000 }).toMatch(/R1/);
      expect(await result()).toEqual(["Receipt R1 for ann", ["1"]]);

      await page.goBack();
      await click("button", "Pay");
      expect(await result()).toEqual(["Receipt R1 for ann", ["1"]]);
    });

    it("for a guest who goes back, logs in and pays again", async () => {
      const { page, click, send, result } = await open();
      await send("1", "Continue");
      await click("button", "Pay");
      await page.goBack();
      await click("link", "Log in");
      await page.getByLabel("User name").fill("ann");
      await page.getByLabel("Password").fill("right");
      await click("button", "Log in");
      await click("button", "Pay");
      expect(await result()).toEqual(["Receipt R1 for ann", ["1"]]);
    });

    it("for a second card that is entered again on the form of the declined one", async () => {
      const { page, send, result } = await open();
      await send("declined", "Pay");
      await send("2", "Pay");
      await page.goBack();
      await page.goBack();
      await send("2", "Pay");
      expect(await result()).toEqual(["Receipt R2 for a guest", ["declined", "2"]]);
    });

    it("for a visitor who goes back, follows a help link with a param, and returns", async () => {
      const { page, click, send, result } = await open();
      await send("1", "Continue");
      await click("button", "Pay");
      await page.goBack();
      await click("link", "Help");
      await click("button", "Return");
      await click("button", "Pay");
      expect(await result()).toEqual(["Receipt R1 for a guest", ["1"]]);
    });
  });
});
