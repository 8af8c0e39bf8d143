import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { field, heading, ScreenApp } from "screenapp";
import { raw } from "screenapp/html";
import { afterAll, beforeAll, expect, it, onTestFinished } from "vitest";
import { specimenOf, THEMES } from "../packages/themes/test/specimen.ts";
import { expectAccessible } from "./accessibility.ts";
import { describeBrowser, launchChromium, listen } from "./browser.ts";
import { scripted } from "./types/guides/govuk-scripts.ts";

const read = (path) => readFileSync(path, "utf8");
const PEERS = [
  ["govuk", "govuk-frontend", "6.2.0"],
  ["bootstrap", "bootstrap", "5.2.3"],
];

/** The built theme, in a project where `provide` has installed its package. */
async function themeWith(theme, name, provide) {
  const folder = mkdtempSync(join(tmpdir(), "screenapp-theme-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const own = join(folder, "node_modules/screenapp");
  for (const part of ["dist", "package.json"]) cpSync(part, join(own, part), { recursive: true });
  for (const needed of ["devalue", "hono", "hyperscript-helpers"])
    symlinkSync(realpathSync(`node_modules/${needed}`), join(folder, "node_modules", needed));
  provide(join(folder, "node_modules", name));
  const make = (await import(join(own, `dist/themes/${theme}.js`)))[theme];
  return make();
}

it.each(PEERS)("%s() refuses a %s from before its range", async (theme, name, version) => {
  const start = JSON.parse(read("package.json")).peerDependencies[name].slice(1);
  expect(JSON.parse(read(`node_modules/${name}-oldest/package.json`)).version).toBe(`${start}.0`);
  const making = themeWith(theme, name, (path) => {
    mkdirSync(path);
    writeFileSync(join(path, "package.json"), JSON.stringify({ name, version }));
  });
  await expect(making).rejects.toThrow(`needs ${name} ${start} or later, and ${version} is installed`);
});

it("the guide shows the theme with scripts as it is", () => {
  expect(read("docs/reference/themes.md")).toContain(read("test/types/guides/govuk-scripts.ts"));
});

describeBrowser("the themes' packages, in Chromium", () => {
  let browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser?.close());

  async function open(app, options) {
    const [server, page] = await Promise.all([listen(app), browser.newPage(options)]);
    onTestFinished(() => page.close().then(server.close));
    return { page, url: server.url };
  }

  it.each(PEERS)("%s() has a style for all that it draws, on the oldest %s", async (theme, name) => {
    const { stylesheet } = await themeWith(theme, name, (path) =>
      symlinkSync(realpathSync(`node_modules/${name}-oldest`), path),
    );
    // The markup is the same on any version, and a built theme's elements are not this source's.
    const oldest = { ...THEMES[theme], stylesheet };
    expect(stylesheet).not.toBe(THEMES[theme].stylesheet);
    const { page, url } = await open(specimenOf(oldest), { javaScriptEnabled: false });
    const drawn = new Set();
    for (const screen of ["parts", "kinds", "main"]) {
      await page.goto(`${url}/?screen_function${screen}=`);
      for (const [, names] of (await page.content()).matchAll(/class="(.*?)"/g))
        for (const one of names.split(" ")) drawn.add(one);
    }
    await expectAccessible(page);
    const styles = ({ stylesheet }, one) => new RegExp(`\\.${one}(?![\\w-])`).test(stylesheet);
    const unstyled = [...drawn].filter((one) => styles(THEMES[theme], one) && !styles(oldest, one));
    // The row of languages has a rule of our own there.
    expect(unstyled.filter((one) => !/language-navigation|inlining-container/.test(one))).toEqual([]);
    const tops = await Promise.all(["English", "Deutsch"].map((text) => page.getByText(text).boundingBox()));
    expect(Math.abs(tops[0].y - tops[1].y)).toBeLessThan(10);
  });

  class Help extends ScreenApp {
    application() {
      return "Hire a hall";
    }
    mainFields() {
      const post = { value: "post", label: "By post", reveal: { street: field.text("Street") } };
      return { reply: field.radios("Reply", [post, "Never"]) };
    }
    mainScreen() {
      const { fixtures } = JSON.parse(
        read("node_modules/govuk-frontend/dist/govuk/components/accordion/fixtures.json"),
      );
      const accordion = raw(fixtures.find(({ name }) => name === "default").html);
      return [heading("Help"), accordion, this.ask(this.mainFields()), this.goToScreen("done", "Continue")];
    }
    doneScreen() {
      return `To ${this.param("street")}`;
    }
  }

  it.each(["query", "paths"])("govuk-frontend's script starts its components and ours (%s)", async (urls) => {
    const { page, url } = await open(Help.app({ theme: scripted, urls }));
    const complaints = [];
    page.on("pageerror", (error) => complaints.push(error.message));
    // The script logs a component that fails to start. The browser logs the icon, a 422, and a focus that came twice.
    page.on(
      "console",
      (line) => /^(Failed to load|Autofocus)/.test(line.text()) || complaints.push(line.text()),
    );
    await page.goto(url);
    const section = page.locator(".govuk-accordion__section-content").first();
    await page.getByRole("button", { name: "Show all sections" }).waitFor();
    expect(await section.getAttribute("hidden")).not.toBeNull();
    await page.getByRole("button", { name: "Show all sections" }).click();
    expect(await section.getAttribute("hidden")).toBeNull();

    await page.getByRole("button", { name: "Continue" }).click();
    await page.locator(".govuk-error-summary[data-govuk-error-summary-init]").waitFor();
    await page.getByLabel("By post").check();
    await page.getByLabel("Street").fill("High Street");
    await page.getByRole("button", { name: "Continue" }).click();
    await page.getByText("To High Street").waitFor();
    expect(complaints).toEqual([]);
  });
});
