import axe from "axe-core";
import type { BrowserContext, Page } from "playwright-core";
import { expect } from "vitest";

const TAGS = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
const labs = new WeakMap<object, Promise<BrowserContext>>();

/**
 * Checks the page as it stands against WCAG 2.2 AA, in light and dark, and for sideways scrolling
 * at 320 px. axe-core needs JavaScript, so it runs on a copy in a context of its own.
 */
export async function expectAccessible(page: Page) {
  const browser = page.context().browser();
  if (!labs.has(browser)) labs.set(browser, browser.newContext({ bypassCSP: true, ignoreHTTPSErrors: true }));
  const lab = await labs.get(browser);
  await lab.clearCookies();
  await lab.addCookies(await page.context().cookies());

  const [url, body] = [page.url().split("#")[0], await page.content()];
  const copy = await lab.newPage();
  await copy.route("**/*", (route) =>
    route.request().isNavigationRequest()
      ? route.fulfill({ contentType: "text/html; charset=utf-8", body })
      : route.continue(),
  );
  await copy.goto(url);
  await copy.evaluate(axe.source);
  const where = `${await copy.title()} (${url.slice(0, 80)})`;

  for (const [colorScheme, width] of [
    ["light", 1000],
    ["dark", 320],
  ]) {
    await copy.emulateMedia({ colorScheme });
    await copy.setViewportSize({ width, height: 800 });
    const { violations } = await copy.evaluate(
      (values) => globalThis.axe.run({ runOnly: { type: "tag", values }, resultTypes: ["violations"] }),
      TAGS,
    );
    const found = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
    expect(found, `${where}, ${colorScheme}`).toEqual([]);
  }
  expect(
    await copy.evaluate("document.documentElement.scrollWidth"),
    `${where} at 320 px`,
  ).toBeLessThanOrEqual(320);
  await copy.close();
}
