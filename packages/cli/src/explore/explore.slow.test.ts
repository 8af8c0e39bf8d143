import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, it, onTestFinished } from "vitest";
import { describeBrowser, launchChromium } from "../../../../test/browser.ts";
import { project, run } from "../../test/run-cli.ts";

const app = (more = "") => `import { ScreenApp } from "screenapp";
  export default class Notes extends ScreenApp {
    checkAuthUser(user, password) { return password === "right"; }
    mainScreen() { console.log("main"); return this.goToScreen("end", 'Say "<b>" | \\x1b[2J'); }
    endScreen() { return [this.goToScreen("save", "Save"), this.backButton()]; }
    saveAction() { return this.redirectToScreen("main"); }
    ${more}
  }`;
const HELPER = "loadUserData() {}";
const explore = (folder, ...args) =>
  run(folder, ["explore", "app.js", "--user", "ada", "--password", "right", ...args], {
    SCREENAPP_STORE: "file:.screenapp/store",
  });

describe("screenapp explore", () => {
  it("prints a table, exits with 0, and leaves the real store alone", async () => {
    const folder = project({ "app.js": app() });
    const { status, stdout } = await explore(folder, "--actions");
    expect(status).toBe(0);
    expect(stdout).toMatch(/^save +action +yes +main$/m);
    expect(stdout).toMatch(/Reached 4 of 4 in \d+ requests\. No faults\.\n$/);
    expect(existsSync(join(folder, ".screenapp"))).toBe(false);
  });

  it("prints nothing but JSON under --json, and exits with 1 on a fault", async () => {
    const { status, stdout } = await explore(project({ "app.js": app(HELPER) }), "--json");
    expect(status).toBe(1);
    expect(JSON.parse(stdout).faults).toMatchObject([{ kind: "unlinked", place: "loadUser" }]);
  });

  it("keeps a page's text as text in Mermaid and in the terminal", async () => {
    const folder = project({ "app.js": app("endScreen() { throw 1; }") });
    expect((await explore(folder, "--mermaid")).stdout).toMatch(
      /n0 -->\|"Say #34;#60;b#62;#34; #124; #27;\[2J"\| n\d/,
    );
    expect((await explore(folder)).stdout).toContain('Steps: / > Say "<b>" |  [2J');
  });

  it.each([
    [["--user", "bob"], 2, "Give one --password for each --user."],
    [["--html", "app.js"], 2, "--html would overwrite app.js."],
    [["--url", "/none"], 1, "Cannot start at http://localhost/none: it answers 404."],
  ])("refuses %j", async (args, status, text) => {
    const result = await explore(project({ "app.js": app() }), ...args);
    expect(result).toMatchObject({ status, stderr: expect.stringContaining(`screenapp: ${text}`) });
  });
});

describeBrowser("screenapp explore --html", () => {
  it("writes one page that loads nothing, where each name fits its box and no boxes overlap", async () => {
    const folder = project({ "app.js": app(HELPER) });
    await explore(folder, "--html", "out/flow.html");
    const file = join(folder, "out/flow.html");
    expect(readFileSync(file, "utf8")).not.toMatch(/<b>|<script|\b(src|href)=/);

    const browser = await launchChromium();
    onTestFinished(() => browser.close());
    const tab = await browser.newPage();
    await tab.goto(pathToFileURL(file).href);
    expect(await tab.locator("g.faulty").textContent()).toBe("loadUser");
    const boxes = await tab.$$eval("svg g", (groups) =>
      groups.map((group) => [...group.children].map((part) => part.getBoundingClientRect().toJSON())),
    );
    expect(boxes).toHaveLength(5);
    for (const [box, text] of boxes) {
      const meets = ([b]) =>
        b.left < box.right && box.left < b.right && b.top < box.bottom && box.top < b.bottom;
      expect(boxes.filter(meets)).toHaveLength(1);
      expect(text.width).toBeLessThan(box.width);
    }
  });
});
