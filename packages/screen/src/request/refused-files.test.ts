import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { field, flow, ScreenApp } from "screenapp";
import { p } from "screenapp/html";
import { visit } from "screenapp/testing";
import { afterAll, describe, expect, it } from "vitest";
import { captureErrors } from "../../test/requests.ts";

const LARGE = new File(["x".repeat(3000)], "<b>scan.txt", { type: "text/plain" });
const NOT_KEPT = /^<b>scan\.txt was not kept\. It is larger than 2/;
const proof = () => field.file("Proof", { max: 2000 });

const uploads = mkdtempSync(join(tmpdir(), "screenapp-uploads-"));
afterAll(() => rmSync(uploads, { recursive: true, force: true }));

class Form extends ScreenApp {
  frame(name, title, page) {
    return super.frame(name, title, { ...page, languages: { en: "English", de: "Deutsch" } });
  }
  mainScreen() {
    return this.goToScreen("proof", "Start");
  }
  proofFields() {
    return { proof: proof() };
  }
  proofScreen() {
    return [
      this.ask(this.proofFields()),
      this.goToScreen("saved", "Continue"),
      this.goToScreen("save", "Save", { validate: false }),
      this.goToScreen("broken", "Break", { validate: false }),
      this.goToScreen("main", "Cancel", { carry: false }),
      this.backButton(),
    ];
  }
  async saveAction() {
    await this.saveDraft("proof");
    this.flash("Saved");
    return this.redirectToScreen("saved");
  }
  brokenAction() {
    throw new Error("Broken");
  }
  savedScreen() {
    return p("Done");
  }
}

class Steps extends Form {
  proofFields() {
    return flow((ask) => ask("proof", proof()));
  }
}

describe.each([
  ["a screen", Form, "query"],
  ["a screen", Form, "paths"],
  ["a step", Steps, "query"],
  ["a step", Steps, "paths"],
])("a file that is refused on %s (%o, urls: %s)", (_, App, urls) => {
  async function sendBy(button) {
    const page = await visit(App, { urls, uploads, lang: (_, param) => param("lang") });
    await page.press("Start");
    page.attach("Proof", LARGE);
    await page.press(button);
    return page;
  }

  it.each([
    ["Save", ["Saved"]],
    ["Back", []],
    ["Cancel", []],
  ])("is named on the page after %s", async (button, others) => {
    expect((await sendBy(button)).notices).toEqual([...others, expect.stringMatching(NOT_KEPT)]);
  });

  it("is named in the language that the visitor switches to", async () => {
    expect((await sendBy("Deutsch")).notices).toEqual([expect.stringMatching(/^<b>scan\.txt wurde nicht/)]);
  });

  it("is named on an error page", async () => {
    captureErrors();
    const page = await sendBy("Break");
    expect([page.status, page.notices]).toEqual([500, [expect.stringMatching(NOT_KEPT)]]);
  });

  it("is named once, by its field, after a button that checks it", async () => {
    const page = await sendBy("Continue");
    expect([page.errors, page.notices]).toEqual([[expect.stringContaining("scan.txt")], []]);
  });
});
