import fc from "fast-check";
import { Hono } from "hono";
import { field, ScreenApp } from "screenapp";
import { input, p } from "screenapp/html";
import { visit } from "screenapp/testing";
import { describe, expect, it, vi } from "vitest";
import { captureErrors, hiddenFields, post } from "../../test/requests.ts";
import { Sealer } from "./sealer.ts";

let seen = {};

class Vault extends ScreenApp {
  mainFields() {
    return {
      name: field.text("Name"),
      pass: field.password("Password", { min: 4 }),
      tax: field.text("Tax id", { private: true, optional: true }),
    };
  }
  mainScreen() {
    this.state.since ??= new Date(0);
    return [
      this.ask(this.mainFields()),
      input({ type: "password", name: "pin", "aria-label": "Pin" }),
      this.goToScreen("check", "Continue"),
    ];
  }
  async checkScreen() {
    return [
      await this.summary("main"),
      this.linkToScreen("end", "Link"),
      this.goToScreen("end", "Button"),
      this.backButton(),
    ];
  }
  endScreen() {
    seen = { pass: this.param("pass"), tax: this.param("tax"), pin: this.param("pin"), state: this.state };
    return p(this.param("name"));
  }
}

const OLD = "o".repeat(32);
const NEW = "n".repeat(32);

async function toCheck(options = {}) {
  const page = await visit(Vault, { secret: OLD, ...options });
  page.fill("Name", "Ada");
  page.fill("Password", " hunter2");
  page.fill("Tax id", "TAX-77-X");
  page.fill("Pin", "pin-4-me");
  await page.press("Continue");
  return page;
}

describe("sealing", () => {
  it.each([
    ["follow", "Link"],
    ["press", "Button"],
  ])("takes state and private answers along unseen (%s)", async (move, text) => {
    const page = await toCheck({ debug: true });
    expect(page.html).not.toMatch(/hunter2|TAX-77-X|pin-4-me|1970/);
    await page[move](text);
    expect(page.url + page.html).not.toMatch(/hunter2|TAX-77-X|pin-4-me|1970/);
    expect(seen).toEqual({
      pass: " hunter2",
      tax: "TAX-77-X",
      pin: "pin-4-me",
      state: { since: new Date(0) },
    });
  });

  it("keeps a private answer that is left blank on a second visit, until it is removed", async () => {
    const page = await toCheck();
    await page.press("Back");
    expect(page.html).not.toMatch(/hunter2|TAX-77-X/);
    page.tick("Remove my answer");
    await page.press("Continue");
    await page.press("Button");
    expect([seen.pass, seen.tax]).toEqual([" hunter2", undefined]);
  });

  it("opens under a rotated secret, and nowhere else", async () => {
    const fields = [...hiddenFields((await toCheck()).html), ["screen_functionend", ""]];
    expect((await post(Vault.app({ secret: [NEW, OLD] }), fields)).status).toBe(200);
    expect((await post(Vault.app({ secret: NEW }), fields)).status).toBe(400);
    const elsewhere = new Hono().route("/other", Vault.app({ secret: OLD }));
    expect((await post(elsewhere, fields, { url: "/other" })).status).toBe(400);
  });

  it("says so when a seal has expired, and goes on with the other answers", async () => {
    const page = await toCheck();
    vi.spyOn(Date, "now").mockReturnValue(Date.now() + 86_401_000);
    await page.press("Button");
    expect([page.status, page.text]).toEqual([400, expect.stringContaining("expired or could not be read")]);
    await page.press("Continue");
    expect([page.screen, page.text, seen.pass]).toEqual(["end", expect.stringContaining("Ada"), undefined]);
  });

  it("takes state along with a redirect only if the request changed it", async () => {
    class Hop extends Vault {
      checkScreen() {
        if (this.param("name") === "change") this.state.step = 2;
        return this.redirectToScreen("end");
      }
    }
    for (const [name, state] of [
      ["change", { since: new Date(0), step: 2 }],
      ["leave", {}],
    ]) {
      const page = await visit(Hop);
      page.fill("Name", name);
      page.fill("Password", "1234");
      await page.press("Continue");
      expect(seen.state).toEqual(state);
    }
  });

  it("refuses to seal in production without a real secret", async () => {
    vi.stubEnv("NODE_ENV", "production");
    const logged = captureErrors();
    expect((await Vault.app().request("/")).status).toBe(500);
    expect(logged()).toContain("SCREENAPP_SECRET");
    expect(() => Vault.app({ secret: "short" })).toThrow("at least 32 characters");
  });

  it("names the part of the state that cannot travel", async () => {
    class Bad extends ScreenApp {
      mainScreen() {
        this.state.job = { run() {} };
      }
    }
    const logged = captureErrors();
    await Bad.app().request("/");
    expect(logged()).toContain("this.state.job.run cannot travel");
  });

  it("opens no seal that was changed, cut, or made for another purpose", () => {
    const sealer = new Sealer([OLD]);
    fc.assert(
      fc.property(
        fc.string({ unit: "grapheme" }),
        fc.nat(),
        fc.nat(2),
        fc.string({ maxLength: 2 }),
        (text, place, cut, put) => {
          const sealed = sealer.seal("page", "", text);
          const at = place % (sealed.length + 1);
          const changed = sealed.slice(0, at) + put + sealed.slice(at + cut);
          expect(sealer.open("page", "", changed)).toBe(changed === sealed ? text : undefined);
          expect(sealer.open("upload", "", sealed)).toBeUndefined();
        },
      ),
      { seed: 3, numRuns: Number(process.env.FUZZ_RUNS ?? 1000) },
    );
  });
});
