import { existsSync, readFileSync, writeFileSync } from "node:fs";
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
    [["--review", "app.js"], 2, "--review would overwrite app.js."],
    [["--lang", "de"], 2, "--lang is for --review."],
    [["--review", "a.html", "--lang", "en,de"], 2, "--lang takes one language tag"],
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

const form = (steps) => `import { field, flow, ScreenApp } from "screenapp";
  class Form extends ScreenApp {
    mainFields() { const de = this.lang === "de"; return flow(async (ask) => { ${steps} }); }
    mainScreen() { return [this.ask(this.mainFields()), this.goToScreen("main", "Continue"), this.backButton()]; }
  }
  export default Form.app({ lang: (_, param) => (param("lang") === "de" ? "de" : "en") });`;
const NAME = `await ask("name", field.text(de ? "Ihr Name" : "Your name"));`;

describe("screenapp explore --against", () => {
  it("says what is asked anew, and exits with 1 only if an answer is lost", async () => {
    const folder = project({
      "app.js": form(NAME),
      "more.js": form(`${NAME} await ask("town", field.text("Town"));`),
      "other.js": form(`await ask("name", field.date("Born"));`),
    });
    writeFileSync(join(folder, "old.json"), (await explore(folder, "--json")).stdout);

    const more = await run(folder, ["explore", "more.js", "--against", "old.json"]);
    expect(more.status).toBe(0);
    expect(more.stdout).toMatch(/^asked {2}main\/town\n.*lose no answer, and are asked 1 thing anew/ms);
    const other = await run(folder, ["explore", "other.js", "--against", "old.json", "--json"]);
    expect(other.status).toBe(1);
    expect(JSON.parse(other.stdout).against.changes).toMatchObject([
      { isLoss: true, screen: "main", name: "name", message: expect.stringContaining("from text to date") },
    ]);
  });

  it.each([
    ['{ "places": [], "routes": [], "faults": [] }', "as no report of screenapp 0.2 or earlier has"],
    ['{ "places": [], "samples": { "version": 1, "forms": [{}] } }', "are damaged"],
    ['{ "places": [], "samples": { "version": 2 } }', "made by a later screenapp"],
    ["null", "is not a report"],
    ["", "it is not JSON"],
  ])("refuses the file %j", async (text, why) => {
    const result = await explore(
      project({ "app.js": form(NAME), "old.json": text }),
      "--against",
      "old.json",
    );
    expect(result).toMatchObject({ status: 1, stdout: "", stderr: expect.stringContaining(why) });
  });
});

describeBrowser("screenapp explore --review", () => {
  it("sets the languages side by side, and keeps the app's text as text", async () => {
    const markup = "<img src=x><script>document.title = 1</script>";
    const steps = `${NAME} const text = ${JSON.stringify(markup)};
      if ((await ask("pick", field.radios(text, [text, "b"], { hint: text }))) === text) ask.stop(text, text);`;
    const folder = project({ "app.js": form(steps) });
    expect((await explore(folder, "--review", "review.html", "--lang", "en", "--lang", "de")).status).toBe(0);

    const browser = await launchChromium();
    onTestFinished(() => browser.close());
    const tab = await browser.newPage();
    await tab.goto(pathToFileURL(join(folder, "review.html")).href);
    expect(await tab.locator("#page-1 tbody td").allTextContents()).toEqual([
      "Your name",
      "Ihr Name",
      "Enter an answer for “Your name”",
      "Füllen Sie „Ihr Name“ aus",
    ]);
    expect(await tab.locator("#page-3 li").textContent()).toBe(`${markup} → ${markup}`);
    expect(await tab.locator("img, script").count()).toBe(0);
  });

  it("fails for a language that the app does not have", async () => {
    const result = await explore(
      project({ "app.js": form(NAME) }),
      "--review",
      "review.html",
      "--lang",
      "fr",
    );
    expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining('showed no form in "fr"') });
  });
});
