import { Hono } from "hono";
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from "vitest";
import { CACHE_MODES } from "../../../../test/back-forward-cache.ts";
import { describeBrowser, listen } from "../../../../test/browser.ts";
import { firefoxPath } from "../../../../test/firefox.ts";
import { needs } from "../../../../test/needs.ts";
import { driveChromium, driveFirefox, driveVisitor } from "../../../../test/tabs.ts";
import { SECRET } from "../../test/checkout.ts";
import { Stall } from "../../test/stall.ts";

const DONE = "done already, so nothing was done";
const ASKED = "The same answers have been sent before";

function cases(drive, modesOfUrls) {
  describe.each(CACHE_MODES)("with the back/forward cache %s", (mode) => {
    let browser;
    beforeAll(async () => {
      browser = await drive(mode);
    });
    afterAll(() => browser?.close());

    describe.each(modesOfUrls)("and urls: %s", (urls) => {
      /** Opens the start page, or the form for a kind of button. */
      async function open(kind = undefined) {
        const runs = [];
        const { now } = Date;
        let posts = 0;
        // No press here is meant as a double click, however fast it comes.
        vi.spyOn(Date, "now").mockImplementation(() => now() + posts * 3000);
        const app = new Hono()
          .use((context, next) => {
            if (context.req.method === "POST") posts++;
            return next();
          })
          .route("/", Stall.app({ urls, secret: SECRET, services: { runs } }));
        const server = await listen(app);
        const receipt = urls === "paths" ? "/receipt?" : "/?screen_functionreceipt=&";
        const url = server.url + (kind ? `${receipt}kind=${kind}` : "/");
        const tab = await browser.open(url, app);
        onTestFinished(() => Promise.all([tab.close(), server.close()]));
        if (kind) await tab.follow("Another");
        async function formInNewTab() {
          const other = await tab.newTab(url);
          await other.follow("Another");
          return other;
        }
        return { tab, formInNewTab, names: () => runs.map(({ name }) => name) };
      }
      async function send(tab, name, button = "Send") {
        await tab.type(name);
        await tab.press(button);
      }
      async function backTo(tab, name) {
        await tab.back();
        await expect.poll(() => tab.value(), { timeout: 10_000 }).toBe(name);
      }

      it("files a second applicant who begins from the start page", async () => {
        const { tab, names } = await open();
        for (const name of ["Ann", "Bob"]) {
          if (name === "Bob") for (let step = 0; step < 3; step++) await tab.back();
          await tab.press("Start now");
          await send(tab, name, "Continue");
          await tab.press("Send");
        }
        expect([await tab.text(), names()]).toEqual([expect.stringContaining("Receipt 2."), ["Ann", "Bob"]]);
      });

      it("makes one product of a final form that was opened again in between", async () => {
        const { tab, names } = await open("final");
        await send(tab, "Rope");
        await tab.follow("Another");
        await tab.back();
        await backTo(tab, "Rope");
        await tab.press("Send");
        // Only a page that was kept whole still has its own token.
        expect([await tab.text(), names()]).toEqual([
          expect.stringContaining(mode === "on" ? DONE : ASKED),
          ["Rope"],
        ]);
      });

      it("loses no product that was typed while another tab sent its own", async () => {
        const { tab, formInNewTab, names } = await open("final");
        await tab.type("Rope");
        await tab.follow("Leave");
        await send(await formInNewTab(), "Ball");
        await backTo(tab, "Rope");
        await tab.press("Send");
        if (mode === "off") {
          await tab.follow("Use these answers for a new one");
          expect([await tab.value(), names()]).toEqual(["Rope", ["Ball"]]);
          await tab.press("Send");
        }
        expect(names()).toEqual(["Ball", "Rope"]);
      });

      it("books once although another tab has loaded the form, and again when asked to", async () => {
        const { tab, formInNewTab, names } = await open("plain");
        await send(tab, "Ten");
        await formInNewTab();
        await backTo(tab, "Ten");
        await tab.press("Send");
        expect([await tab.text(), names()]).toEqual([
          expect.stringContaining(mode === "on" ? DONE : ASKED),
          ["Ten"],
        ]);
        await tab.press(mode === "on" ? "Do it again" : "Send as new");
        expect([await tab.text(), names()]).toEqual([expect.stringContaining("Receipt 2."), ["Ten", "Ten"]]);
      });

      if (urls === "paths")
        it("keeps the form's params in the address after an error, and its journey after Back", async () => {
          const { tab, names } = await open("plain");
          await tab.press("Send");
          expect(new URL(await tab.url()).searchParams.get("kind")).toBe("plain");
          await send(tab, "Ten");
          await tab.back();
          await backTo(tab, "");
          await send(tab, "Ten");
          expect([await tab.text(), names()]).toEqual([expect.stringContaining(DONE), ["Ten"]]);
        });

      it("runs a repeatable button after each Back", async () => {
        const { tab, names } = await open("repeatable");
        for (const name of ["3", "3", "5", "3"]) {
          await send(tab, name);
          await backTo(tab, name);
        }
        expect(names()).toEqual(["3", "3", "5", "3"]);
      });
    });
  });
}

describeBrowser("Back in Chromium", () => cases(driveChromium, ["query", "paths"]));
needs(
  firefoxPath,
  "Back in Firefox",
  "Firefox on PATH (apt-get install firefox-esr)",
)(() => cases(driveFirefox, ["paths"]));
describe("Back in the visitor", () => cases(driveVisitor, ["query", "paths"]));
