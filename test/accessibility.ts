import axe from "axe-core";
import type { Page } from "playwright-core";
import { expect } from "vitest";

const TAGS = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
const labs = new WeakMap<object, Promise<Page>>();

/** A page with JavaScript on and axe-core loaded, at the same site. It is made once, as loading axe is slow. */
async function openLab(page: Page) {
  // With motion, a colour could be measured halfway through a transition.
  const options = { bypassCSP: true, ignoreHTTPSErrors: true, reducedMotion: "reduce" };
  const lab = await page.context().browser().newPage(options);
  const blank = new URL("/blank", page.url()).href;
  await lab.route(blank, (route) => route.fulfill({ contentType: "text/html; charset=utf-8", body: "" }));
  await lab.goto(blank);
  await lab.unroute(blank);
  await lab.evaluate(axe.source);
  return lab;
}

/**
 * Checks the page as it stands against WCAG 2.2 AA, in light and dark, and for sideways scrolling
 * at 320 px. axe-core needs JavaScript, so it runs on a copy in a context of its own.
 */
export async function expectAccessible(page: Page) {
  if (!labs.has(page)) labs.set(page, openLab(page));
  const copy = await labs.get(page);
  await copy.context().clearCookies();
  await copy.context().addCookies(await page.context().cookies());

  const url = page.url().split("#")[0];
  await copy.evaluate((address) => history.replaceState(null, "", address), url);
  await copy.setContent(await page.content());
  expect(await copy.evaluate("document.styleSheets[0].cssRules.length")).toBeGreaterThan(0);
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
}
