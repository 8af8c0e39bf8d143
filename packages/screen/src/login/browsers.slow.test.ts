import { afterAll, beforeAll, expect, it, onTestFinished, vi } from "vitest";
import {
  CACHE_MODES,
  firefoxCachePrefs,
  launchChromiumWithCache,
  traverse,
} from "../../../../test/back-forward-cache.ts";
import { describeBrowser, listen } from "../../../../test/browser.ts";
import { firefoxPath, launchFirefox } from "../../../../test/firefox.ts";
import { needs } from "../../../../test/needs.ts";
import { Members } from "../../test/members.ts";

const BEHIND_THE_LOGIN = /Lovelace/;
const PATIENCE = { timeout: 20_000 };

/** With `isLosing`, the reply to the next POST stays on its way for good, as on a slow network. */
async function serve(options = {}) {
  const app = Members.app(options);
  const site = { posts: 0, isLosing: false };
  const server = await listen({
    async fetch(request, env) {
      const response = await app.fetch(request, env);
      if (request.method !== "POST") return response;
      site.posts++;
      if (!site.isLosing) return response;
      site.isLosing = false;
      return new Promise(() => {});
    },
  });
  onTestFinished(server.close);
  return Object.assign(site, { url: server.url });
}

/** Logs in, opens an order by GET and by POST, logs out, and gives what each step of Back then shows. */
async function pagesAfterLogout(browser, url, button, press = browser.go) {
  await browser.open(url);
  await browser.type("[name=screen_user]", "ada");
  await browser.type("[name=screen_passwd]", "right");
  for (const selector of ["[value='Log in']", "main a", "[value=Update]"]) await browser.go(selector);
  expect(await browser.text()).toMatch(BEHIND_THE_LOGIN);
  await press(`[value='${button}']`);

  const shown = [];
  for (let step = 0; step < 3; step++) {
    // A posted page that the cache no longer has is the browser's own error page.
    await browser.back().catch(() => {});
    shown.push(await browser.text());
  }
  return shown;
}

const LOGOUTS = [
  ["query", "Log out"],
  ["paths", "Log out and read on"],
];

for (const mode of CACHE_MODES) {
  describeBrowser(`logins in Chromium, with the back/forward cache ${mode}`, () => {
    let browser;
    beforeAll(async () => {
      browser = await launchChromiumWithCache(mode, ["--host-resolver-rules=MAP intranet.test 127.0.0.1"]);
    });
    afterAll(() => browser?.close());

    async function newTab() {
      const page = await browser.newPage();
      onTestFinished(() => page.close());
      const tab = {
        page,
        open: (url) => page.goto(url),
        type: (selector, text) => page.fill(selector, text),
        go: (selector) => Promise.all([page.waitForNavigation(), page.click(selector)]),
        back: () => traverse(page),
        text: () => vi.waitFor(() => page.evaluate("document.body.innerText"), PATIENCE),
        async fillLogin(password) {
          await tab.type("[name=screen_user]", "ada");
          await tab.type("[name=screen_passwd]", password);
        },
        /** The second click comes when the server has answered the first, and that reply is still on its way. */
        async clickTwice(site, selector) {
          const { x, y } = await page.locator(selector).boundingBox();
          const { posts } = site;
          site.isLosing = true;
          await page.mouse.click(x + 5, y + 5);
          await expect.poll(() => site.posts, PATIENCE).toBe(posts + 1);
          await Promise.all([page.waitForEvent("load"), page.mouse.click(x + 5, y + 5)]);
        },
      };
      return tab;
    }

    it.each(LOGOUTS)("show nothing on Back after a logout, with urls: %s", async (urls, button) => {
      const shown = await pagesAfterLogout(await newTab(), (await serve({ urls })).url, button);
      expect(shown.join()).not.toMatch(BEHIND_THE_LOGIN);
      expect(shown.at(-1)).toContain("Password");
    });

    it("show nothing on Back after a double click on Log out", async () => {
      const [site, tab] = [await serve(), await newTab()];
      const shown = await pagesAfterLogout(tab, site.url, "Log out", async (selector) => {
        await tab.clickTwice(site, selector);
        expect(await tab.text()).toContain("You have logged out.");
      });
      expect(shown.join()).not.toMatch(BEHIND_THE_LOGIN);
    });

    // Nothing that a server sends over plain HTTP reaches the back/forward cache.
    if (mode === "off")
      it("show nothing from the HTTP cache after a logout over plain HTTP", async () => {
        const url = (await serve()).url.replace("127.0.0.1", "intranet.test");
        const shown = await pagesAfterLogout(await newTab(), url, "Log out");
        expect(shown.join()).not.toMatch(BEHIND_THE_LOGIN);
        expect(shown.at(-1)).toContain("Password");
      });

    it("keep the cart when Log in is pressed twice, after two wrong passwords that were too", async () => {
      const [site, tab] = [await serve(), await newTab()];
      await tab.open(`${site.url}/?screen_functionabout=`);
      await tab.go("[value='Add a cap']");
      await tab.go("text=Sign in");
      for (const password of ["wrong", "wrong", "right"]) {
        await tab.fillLogin(password);
        await tab.clickTwice(site, "[value='Log in']");
      }
      expect(await tab.text()).toContain("ada has a cap");
    });

    it("say so, and start the download, when they lead to one", async () => {
      const [site, tab] = [await serve(), await newTab()];
      await tab.open(`${site.url}/?screen_functionabout=`);
      await tab.go("text=Invoice");
      await tab.fillLogin("right");
      const [download] = await Promise.all([
        tab.page.waitForEvent("download"),
        tab.page.click("[value='Log in']"),
      ]);
      expect((await (await download.createReadStream()).toArray()).join("")).toBe("Invoice 2026");
      expect(await tab.text()).toContain("You are logged in.");
      await tab.go("main a, main button");
      expect(await tab.text()).toMatch(/ada has nothing|Customers/);
    });
  });

  needs(
    firefoxPath,
    `logouts in Firefox, with the back/forward cache ${mode}`,
    "firefox-esr on PATH",
  )(() => {
    let firefox;
    beforeAll(async () => {
      firefox = await launchFirefox(firefoxCachePrefs(mode));
    });
    afterAll(() => firefox?.close());

    const run = (script) => firefox.send("ExecuteScript", { script, args: [] });
    const find = async (value) =>
      Object.values(await firefox.send("FindElement", { using: "css selector", value }))[0];
    const tab = {
      open: (url) => firefox.send("Navigate", { url }),
      type: async (selector, text) => firefox.send("ElementSendKeys", { id: await find(selector), text }),
      async go(selector) {
        await run("document.body.dataset.left = 'yes'");
        await firefox.send("ElementClick", { id: await find(selector) });
        await expect
          .poll(
            () =>
              run(
                "return document.URL !== 'about:blank' && !document.body?.dataset.left && document.readyState",
              ),
            PATIENCE,
          )
          .toBe("complete");
      },
      back: () => firefox.send("Back"),
      text: () => run("return document.body.innerText"),
    };

    it.each(LOGOUTS)("show nothing on Back, with urls: %s", async (urls, button) => {
      const shown = await pagesAfterLogout(tab, (await serve({ urls })).url, button);
      expect(shown.join()).not.toMatch(BEHIND_THE_LOGIN);
      expect(shown.at(-1)).toContain("Password");
    });
  });
}
