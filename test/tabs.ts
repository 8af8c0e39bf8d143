// One way to drive a tab in Chromium, in Firefox and in the visitor, so that one test runs in each.
import { visit } from "screenapp/testing";
import { vi } from "vitest";
import { firefoxCachePrefs, launchChromiumWithCache, traverse } from "./back-forward-cache.ts";
import { launchFirefox } from "./firefox.ts";

const FIELD = "main input[type=text]";

export async function driveChromium(mode: string) {
  const browser = await launchChromiumWithCache(mode);
  async function openTab(context, url) {
    const page = await context.newPage();
    const loading = (act) => Promise.all([page.waitForEvent("load"), act()]);
    const find = (role, name) => page.getByRole(role, { name, exact: true });
    await page.goto(url);
    return {
      page,
      type: (text) => page.fill(FIELD, text),
      value: () => page.inputValue(FIELD),
      url: () => page.url(),
      text: () => page.innerText("body"),
      press: (name) => loading(() => find("button", name).click()),
      follow: (name) => loading(() => find("link", name).click()),
      back: () => traverse(page),
      forward: () => traverse(page, "goForward"),
      reload: () => page.reload(),
      newTab: (other) => openTab(context, other),
      close: () => context.close(),
    };
  }
  return { open: async (url) => openTab(await browser.newContext(), url), close: () => browser.close() };
}

/** All its tabs share one profile, so each test needs a server on a port of its own. */
export async function driveFirefox(mode: string) {
  const { send, close } = await launchFirefox(firefoxCachePrefs(mode));
  async function openTab(url) {
    const { handle } = await send("NewWindow", { type: "tab" });
    const inTab = async (name, params = {}) => {
      await send("SwitchToWindow", { handle });
      return send(name, params);
    };
    const run = (script, ...args) => inTab("ExecuteScript", { script, args });
    // A script gives null if it meets a page that is being swapped for the next. To keep a page in its
    // back/forward cache, Firefox loads the next in a new frame, which shows a complete about:blank first.
    const loaded = "location.protocol !== 'about:' && document.readyState === 'complete'";
    const read = (script, ...args) =>
      vi
        .waitUntil(() => run(`return ${loaded} && [${script}]`, ...args), { timeout: 30_000 })
        .then(([value]) => value);
    const find = async (using, value) => Object.values(await inTab("FindElement", { using, value }))[0];
    // After Marionette's own click, Firefox does not keep the page in its back/forward cache.
    async function click(tag, name) {
      const script = `document.body.dataset.left = "yes";
        document.evaluate(arguments[0], document).iterateNext().click()`;
      await run(script, `//${tag}[normalize-space()="${name}"]`);
      const hasLoaded = `return ${loaded} && !document.body.dataset.left`;
      await vi.waitUntil(() => run(hasLoaded).catch(() => false), { timeout: 30_000 });
    }
    await inTab("Navigate", { url });
    return {
      async type(text) {
        const id = await find("css selector", FIELD);
        await inTab("ElementClear", { id });
        await inTab("ElementSendKeys", { id, text });
      },
      value: () => read("document.querySelector(arguments[0]).value", FIELD),
      url: () => read("location.href"),
      text: () => read("document.body.innerText"),
      press: (name) => click("button", name),
      follow: (name) => click("a", name),
      back: () => inTab("Back"),
      newTab: openTab,
      close() {},
    };
  }
  return { open: openTab, close };
}

export async function driveVisitor(mode: string) {
  const tabOf = (page) => ({
    type: (text) => page.fill("Name", text),
    value: () => page.value("Name"),
    url: () => page.url,
    text: () => page.text,
    press: (name) => page.press(name),
    follow: (name) => page.follow(name),
    back: () => page.back(),
    newTab: async (url) => tabOf(await page.newTab(url)),
    close() {},
  });
  const open = async (url, app) => tabOf(await visit(app, { url, backForwardCache: mode === "on" }));
  return { open, close() {} };
}
