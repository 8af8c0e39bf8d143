import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { field, ScreenApp } from "screenapp";
import { p } from "screenapp/html";
import { afterAll, beforeAll, expect, it, onTestFinished } from "vitest";
import { CACHE_MODES, launchChromiumWithCache, traverse } from "../../../../test/back-forward-cache.ts";
import { describeBrowser, listen } from "../../../../test/browser.ts";

class Claim extends ScreenApp {
  mainFields() {
    return { text: field.text("Text"), proof: field.file("Proof", { max: 2000, optional: true }) };
  }
  mainScreen() {
    return [
      this.ask(this.mainFields()),
      this.goToScreen("pay", "Pay"),
      this.goToScreen("save", "Save", { validate: false }),
    ];
  }
  async saveAction() {
    this.services.links.push((await this.saveDraft("main")).url);
    return this.redirectToScreen("saved", {}, { carry: true });
  }
  savedScreen() {
    return [p("Saved"), this.goToScreen("main", "Go on")];
  }
  async payAction() {
    if (this.services.declines-- > 0)
      return this.redirectToScreen("main", {}, { errors: { text: "Declined" } });
    await this.discardDraft();
    return this.redirectToScreen("paid");
  }
  paidScreen() {
    return p("Paid");
  }
  frame(name, title, page) {
    return super.frame(name, title, { ...page, footer: p("Claims office") });
  }
}

for (const mode of CACHE_MODES) {
  describeBrowser(`drafts in Chromium, with the back/forward cache ${mode}`, () => {
    const uploads = mkdtempSync(join(tmpdir(), "screenapp-uploads-"));
    let browser;
    beforeAll(async () => {
      browser = await launchChromiumWithCache(mode);
    });
    afterAll(async () => {
      await browser?.close();
      rmSync(uploads, { recursive: true, force: true });
    });

    /** Each has cookies of its own. */
    async function newDevice(url) {
      const page = await browser.newPage();
      onTestFinished(() => page.close());
      await page.goto(url);
      const press = (name) =>
        Promise.all([page.waitForEvent("load"), page.getByRole("button", { name }).click()]);
      return {
        page,
        press,
        text: () => page.innerText("body"),
        answer: () => page.getByLabel("Text").inputValue(),
        save: (text) =>
          page
            .getByLabel("Text")
            .fill(text)
            .then(() => press("Save")),
        attach: (bytes) =>
          page
            .getByLabel("Proof")
            .setInputFiles({ name: "scan.txt", mimeType: "text/plain", buffer: Buffer.alloc(bytes) }),
      };
    }

    async function start(options, declines = 0) {
      const services = { links: [], declines };
      const server = await listen(Claim.app({ urls: "paths", uploads, services, ...options }));
      onTestFinished(server.close);
      return { links: services.links, laptop: await newDevice(server.url) };
    }

    it("keep one link going forward, get another after Back, and end together", async () => {
      const { links, laptop } = await start({ urls: "query" });
      await laptop.save("one");
      await laptop.press("Go on");
      await laptop.save("two");
      await traverse(laptop.page);
      await laptop.save("three");
      const [first, second, third] = links;
      expect([second === first, third === first]).toEqual([true, false]);

      const phone = await newDevice(`${first}.`);
      expect([await phone.answer(), await phone.text()]).toEqual([
        "two",
        expect.stringContaining("not your latest"),
      ]);
      await phone.press("Pay");
      expect((await phone.page.goto(third)).status()).toBe(410);
      expect(await phone.text()).toMatch(/no saved answers.*Claims office/s);
    });

    it("can be paid on another device after a decline", async () => {
      const { links, laptop } = await start({}, 1);
      await laptop.save("one");
      await laptop.press("Go on");
      await laptop.press("Pay");
      expect(await laptop.text()).toContain("Declined");
      const phone = await newDevice(links[0]);
      await phone.press("Pay");
      expect(await phone.text()).toContain("Paid");
    });

    it("name a file that they did not keep", async () => {
      const { laptop } = await start();
      await laptop.attach(3000);
      await laptop.save("one");
      expect(await laptop.text()).toMatch(/scan\.txt was not kept.*Saved/s);
    });

    it("go on after a form was refused half-way through its body", async () => {
      const { laptop } = await start({ limits: { bodyBytes: 100_000 } });
      await laptop.page.getByLabel("Text").evaluate((input) => {
        input.form.append(
          Object.assign(document.createElement("input"), {
            type: "hidden",
            name: "more",
            value: "x".repeat(8e6),
          }),
        );
      });
      await laptop.attach(1000);
      await laptop.save("one");
      expect(await laptop.text()).toMatch(/there is a problem.*Claims office/s);
      await laptop.press("Continue");
      await laptop.press("Save");
      expect(await laptop.text()).toContain("Saved");
    });
  });
}
