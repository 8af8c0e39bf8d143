import { readFileSync } from "node:fs";
import { Hono } from "hono";
import { field, ScreenApp, withProgress } from "screenapp";
import { h, p } from "screenapp/html";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { CACHE_MODES, launchChromiumWithCache, traverse } from "./back-forward-cache.ts";
import { describeBrowser, listen } from "./browser.ts";

const SCRIPTS = {
  turbo: "node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js",
  htmx: "node_modules/htmx.org/dist/htmx.min.js",
};

class Till extends ScreenApp {
  async head(...args) {
    return [await super.head(...args), h("script", { src: "/script.js" })];
  }
  mainScreen() {
    return [
      this.ask({ name: field.text("Name") }),
      this.goToScreen("pay", "Pay"),
      this.goToScreen("payByScreen", "Pay by way of a screen"),
      this.goToScreen("work", "Work"),
      this.goToScreen("workAndPay", "Work and pay"),
      this.linkToScreen("away", "Leave"),
    ];
  }
  payAction() {
    this.services.runs++;
    this.context.header("set-cookie", "paying=1; Path=/");
    return this.awayScreen();
  }
  payByScreenAction() {
    return this.redirectToScreen("away");
  }
  awayScreen() {
    return this.context.redirect(this.services.elsewhere);
  }
  workAction() {
    return this.#work(() => this.redirectToScreen("done"));
  }
  workAndPayAction() {
    return this.#work(
      () => new Response(null, { status: 303, headers: { location: this.services.elsewhere } }),
    );
  }
  #work(end) {
    return withProgress("Counting", async (report) => {
      this.services.report = report;
      await new Promise((resolve) => {
        this.services.finish = resolve;
      });
      return end();
    });
  }
  doneScreen() {
    return p("Counted");
  }
}

describeBrowser("an app under Turbo or htmx, in Chromium", () => {
  const browsers = {};
  let other;
  beforeAll(async () => {
    other = await listen(new Hono().get("/pay", (c) => c.html("<p>The other site</p>")));
    for (const mode of CACHE_MODES) browsers[mode] = await launchChromiumWithCache(mode);
  });
  afterAll(() => Promise.all([other?.close(), ...Object.values(browsers).map((browser) => browser.close())]));

  async function open(script, urls, cache = "off") {
    const services = { elsewhere: `${other.url}/pay?a=1&b=2#part`, runs: 0 };
    const modes = [];
    const site = new Hono()
      .get("/script.js", (c) =>
        c.body(readFileSync(SCRIPTS[script]), 200, { "content-type": "text/javascript" }),
      )
      .use(async (c, next) => {
        if (c.req.method === "POST") modes.push(c.req.header("sec-fetch-mode"));
        await next();
        if (!c.res.headers.get("content-type")?.startsWith("text/html")) return;
        c.res = new Response((await c.res.text()).replace("<body", '<body hx-boost="true"'), c.res);
      })
      .route("/till", Till.app({ urls, services }));
    const [server, page] = await Promise.all([listen(site), browsers[cache].newPage()]);
    onTestFinished(() =>
      page
        .close()
        .then(() => services.finish?.())
        .then(server.close),
    );
    page.setDefaultTimeout(15_000);
    await page.goto(`${server.url}/till`);
    await page.getByLabel("Name").fill("Ada");
    const press = (name) => page.getByRole("button", { name, exact: true }).click();
    const expectToLeave = () => expect.poll(() => page.url(), { timeout: 15_000 }).toBe(services.elsewhere);
    return { page, services, modes, press, expectToLeave, url: server.url };
  }

  describe.each([
    ["turbo", "paths"],
    ["turbo", "query"],
    ["htmx", "paths"],
    ["htmx", "query"],
  ])("%s, with urls: %s", (script, urls) => {
    it.each(CACHE_MODES)(
      "follows an action to another site, and again after Back, with the cache %s",
      async (cache) => {
        const { page, services, modes, press, expectToLeave, url } = await open(script, urls, cache);
        await press("Pay");
        await expectToLeave();
        await page.getByText("The other site").waitFor();
        expect((await page.context().cookies()).map(({ name }) => name)).toContain("paying");
        await traverse(page);
        await expect.poll(() => page.evaluate("location.href")).toBe(`${url}/till`);
        // Playwright's locators lose a page that has come out of the cache.
        await page.evaluate(() => {
          document.querySelector("[name=name]").value = "Ada";
          document.querySelector("button[value=Pay]").click();
        });
        await expectToLeave();
        expect([services.runs, modes]).toEqual([1, ["cors", "cors"]]);
      },
    );

    it("follows a screen to another site, after an action and by a link", async () => {
      const { page, press, expectToLeave, url } = await open(script, urls);
      await press("Pay by way of a screen");
      await expectToLeave();
      await page.goto(`${url}/till`);
      await page.getByRole("link", { name: "Leave" }).click();
      await expectToLeave();
    });
  });

  it.each([
    ["turbo", "paths"],
    ["htmx", "query"],
  ])("keeps the progress page up to date under %s, and goes on when the work ends", async (script, urls) => {
    const { page, services, modes, press } = await open(script, urls);
    await press("Work");
    await page.locator("progress").waitFor();
    services.report(1, 4);
    await page.locator('progress[value="1"]').waitFor();
    services.finish();
    await page.getByText("Counted").waitFor();
    expect(modes).toEqual(["cors"]);
  });

  it.each(["turbo", "htmx"])("follows long work to another site under %s", async (script) => {
    const { page, services, press, expectToLeave } = await open(script, "paths");
    await press("Work and pay");
    await page.locator("progress").waitFor();
    services.finish();
    await expectToLeave();
  });
});

it("leads to no other site by a URL that someone has made up", async () => {
  const app = Till.app({ services: {} });
  const response = await app.request("/?screen_leave=https://other.example/");
  expect([response.status, response.headers.get("location")]).toEqual([410, null]);
});

it("hands htmx no script to run, whatever the app redirects to", async () => {
  const app = Till.app({ services: { elsewhere: "javascript:history.back()" } });
  const response = await app.request("/?screen_functionaway=", { headers: { "hx-request": "true" } });
  expect([response.status, response.headers.get("hx-redirect")]).toEqual([302, null]);
});
