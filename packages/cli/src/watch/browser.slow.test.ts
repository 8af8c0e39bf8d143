import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { CACHE_MODES, launchChromiumWithCache } from "../../../../test/back-forward-cache.ts";
import { describeBrowser } from "../../../../test/browser.ts";
import { PATIENTLY, watched } from "../../test/watched.ts";

const BROKEN = "\nthrow new Error('<b>bold</b> & broken');";

/** Prints each POST and each run of its action. The action waits for the test to make the file `go`. */
const app = (word, options = {}) => `import { existsSync } from "node:fs";
  import { Hono } from "hono";
  import { field, flow, ScreenApp } from "screenapp";
  class App extends ScreenApp {
    mainFields() {
      return flow(async (ask) => ({
        name: await ask("name", field.text("Name")),
        ...(await ask("more", { town: field.text("Town"), pin: field.text("PIN", { private: true }), news: field.checkbox("News", { optional: true }) })),
      }));
    }
    mainScreen() { return ["${word}", this.ask(this.mainFields()), this.goToScreen("check", "Continue")]; }
    async checkScreen() { return ["${word}", JSON.stringify(await this.answers("main")), this.goToScreen("send", "Send")]; }
    async sendAction() {
      console.log("action");
      while (!existsSync("go")) await new Promise((go) => setTimeout(go, 10));
      return this.redirectToScreen("done");
    }
    doneScreen() { return "${word} done"; }
  }
  export default new Hono()
    .use((c, next) => { if (c.req.method === "POST") console.log("POST"); return next(); })
    .all("/plain", (c) => c.html("<!doctype html>${word} " + c.req.method + "<form method=post><input type=file aria-label=File><button>Go</button></form>",
      200, { "content-security-policy": "default-src 'none'" }))
    .route("/", App.app(${JSON.stringify(options)}));`;

// By evaluation, since Playwright's locators lose track of a page that comes out of the back/forward cache.
const textOf = (page) => page.evaluate(() => document.body.textContent).catch(() => "");
const shows = (page, pattern) => expect.poll(() => textOf(page), PATIENTLY).toMatch(pattern);
const press = (page, name) => page.getByRole("button", { name }).click();

async function printedBy(server, word) {
  server.child.kill();
  return (await server.ended).stdout.split("\n").filter((line) => line === word).length;
}

describeBrowser("serve --watch in Chromium", () => {
  const browsers = {};
  beforeAll(async () => {
    for (const mode of CACHE_MODES) browsers[mode] = await launchChromiumWithCache(mode);
  });
  afterAll(() => Promise.all(Object.values(browsers).map((browser) => browser.close())));

  async function open(url, mode = "on") {
    const context = await browsers[mode].newContext();
    onTestFinished(() => context.close());
    const page = await context.newPage();
    await page.goto(url);
    return page;
  }

  it("shows an error as text, on a page of its own or over an open one, and reloads seven tabs", async () => {
    const server = await watched({ "app.js": app("one") });
    const first = await open(server.url);
    await first.getByLabel("Name").fill("Ada");
    server.save("app.js", BROKEN);
    await shows(first, /app\.js:2\n\nError: <b>bold<\/b> & broken/);

    const tabs = [first];
    while (tabs.length < 7) {
      tabs.push(await first.context().newPage());
      await tabs.at(-1).goto(server.url);
    }
    await shows(tabs[6], /app\.js:2\n\nError: <b>bold<\/b> & broken/);
    server.save("app.js", app("two"));
    for (const tab of tabs) await shows(tab, /two/);
    await first.waitForLoadState();
    expect(await first.getByLabel("Name").inputValue()).toBe("Ada");
  });

  it.each([{}, { urls: "paths" }])(
    "keeps the journey and what is typed, and sends no POST: %j",
    async (options) => {
      const server = await watched({ "app.js": app("one", options) });
      const page = await open(server.url);
      // Longer than Node lets a URL be by default.
      const name = "Ada & é".repeat(1500);
      await page.getByLabel("Name").fill(name);
      await press(page, "Continue");
      await page.getByLabel("PIN").fill("secret-pin");
      await page.getByLabel("News").check();
      await press(page, "Continue");
      await shows(page, /problem/);
      await page.getByLabel("Town").fill("Bath");

      for (const word of ["two", "three"]) {
        server.save("app.js", app(word, options));
        await shows(page, word);
        await page.waitForLoadState();
        expect(page.url()).not.toContain("secret-pin");
      }
      await press(page, "Continue");
      const answers = JSON.stringify({ name, town: "Bath", pin: "secret-pin", news: true });
      await shows(page, answers);
      server.save("app.js", app("four", options));
      await shows(page, "four");
      await shows(page, answers);
      expect(await printedBy(server, "POST")).toBe(3);
    },
  );

  it("does not cancel an action that is under way, nor run it again", async () => {
    const server = await watched({ "app.js": app("one") });
    const page = await open(server.url);
    for (const labels of [["Name"], ["Town", "PIN"]]) {
      for (const label of labels) await page.getByLabel(label).fill("a");
      await press(page, "Continue");
    }
    await page.getByRole("button", { name: "Send" }).waitFor();
    server.save(
      "app.js",
      `console.log("loading"); ${app("two")} while (!existsSync("load")) await new Promise((go) => setTimeout(go, 10));`,
    );
    await server.printed(/loading/);
    const sent = page.waitForRequest((request) => request.method() === "POST");
    await page.getByRole("button", { name: "Send" }).click({ noWaitAfter: true });
    await sent;
    writeFileSync(join(server.folder, "load"), "");
    await server.printed(/action/);
    writeFileSync(join(server.folder, "go"), "");
    await shows(page, "two done");
    server.save("app.js", app("three"));
    await shows(page, "three done");
    expect(await printedBy(server, "action")).toBe(1);
  });

  it("gets past a strict policy, and says why it leaves a page with a chosen file or from another form", async () => {
    const server = await watched({ "app.js": app("one") });
    const page = await open(`${server.url}plain`);
    await page.getByLabel("File").setInputFiles(join(server.folder, "app.js"));
    server.save("app.js", app("two"));
    await shows(page, /one GET.*would lose the file/s);
    await press(page, "Go");
    await shows(page, "two POST");
    server.save("app.js", app("three"));
    await shows(page, /two POST.*would be sent again/s);
    expect(await printedBy(server, "POST")).toBe(1);
  });

  describe.each(CACHE_MODES)("with the back/forward cache %s", (mode) => {
    it("returns from a POST that met an error to its form, which is up to date and still filled in", async () => {
      const server = await watched({ "app.js": app("one") });
      const page = await open(server.url, mode);
      await page.getByLabel("Name").fill("Ada");
      await press(page, "Continue");
      await page.getByLabel("Town").fill("Bath");
      server.save("app.js", BROKEN);
      await shows(page, "broken");
      await page.keyboard.press("Escape");
      await press(page, "Continue");
      await shows(page, /^The app cannot run/);

      server.save("app.js", app("two"));
      await shows(page, /two.*Town/s);
      const values = () =>
        page.evaluate(() =>
          ["name", "more.town"].map((name) => document.querySelector(`input[name="${name}"]`).value),
        );
      await expect.poll(values, PATIENTLY).toEqual(["Ada", "Bath"]);
      expect(await printedBy(server, "POST")).toBe(1);
    });
  });
});
