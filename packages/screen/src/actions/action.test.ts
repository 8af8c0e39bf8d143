import { field, ScreenApp } from "screenapp";
import { p } from "screenapp/html";
import { memoryStore } from "screenapp/stores/memory";
import { visit } from "screenapp/testing";
import { beforeEach, describe, expect, it, vi } from "vitest";
import { captureErrors, hiddenFields, post } from "../../test/requests.ts";

let charges = [];
beforeEach(() => {
  charges = [];
});

class Till extends ScreenApp {
  mainFields() {
    return { card: field.text("Card") };
  }
  mainScreen() {
    return [this.ask(this.mainFields()), this.goToScreen("check", "Continue")];
  }
  async checkScreen() {
    return [await this.summary("main"), this.goToScreen("pay", "Pay")];
  }
  async payAction() {
    const { card } = await this.answers("main");
    charges.push(this.actionKey);
    if (card === "declined") return this.redirectToScreen("main", {}, { errors: { card: "Card declined" } });
    if (card === "flaky" && charges.length === 1) throw new Error("The gateway is down");
    if (card === "forgetful") return p("Paid");
    if (card === "elsewhere") return this.context.redirect("https://bank.example/pay");
    (await this.session()).set("paid", true);
    this.flash("Thank you <3");
    return this.redirectToScreen("receipt", { ref: charges.length });
  }
  receiptScreen() {
    return [p(`Receipt ${this.param("ref")}`), this.linkToScreen("main", "Again", {}, { carry: false })];
  }
}

async function toCheck(card, page) {
  page ??= await visit(Till);
  page.fill("Card", card);
  await page.press("Continue");
  return page;
}

const payFields = async (card) => [
  ...hiddenFields((await toCheck(card)).html),
  ["screen_functionpay", "Pay"],
];

describe("an action", () => {
  it("never runs by GET or HEAD", async () => {
    for (const method of ["GET", "HEAD"]) {
      const response = await Till.app().request("/?screen_functionpay=&card=1", { method });
      expect([response.status, response.headers.get("allow"), charges]).toEqual([405, "POST", []]);
    }
  });

  it("charges once for two requests at once, and both see the receipt", async () => {
    const one = await toCheck("1");
    const two = await one.newTab();
    await Promise.all([one.press("Pay"), two.press("Pay")]);
    expect([charges.length, one.text, two.text]).toEqual([
      1,
      expect.stringContaining("Receipt 1"),
      expect.stringContaining("Receipt 1"),
    ]);
  });

  it("charges once for pay, Back, pay, even by way of a reload and a Change link", async () => {
    const page = await toCheck("1");
    await page.press("Pay");
    await page.back();
    await page.reload();
    await page.follow("Change Card");
    await page.press("Continue");
    await page.press("Pay");
    expect([charges.length, page.text]).toEqual([1, expect.stringContaining("Receipt 1")]);
  });

  it("gives a repeat the first run's redirect, although a check or before() would now refuse it", async () => {
    class Once extends Till {
      before(name) {
        if (name === "pay" && this.param("card") === "guarded" && charges.length > 0)
          return this.redirectToScreen("main");
      }
      mainFields() {
        return { card: field.text("Card", { check: () => charges.length === 0 || "Used already" }) };
      }
      mainScreen() {
        return [this.ask(this.mainFields()), this.goToScreen("pay", "Pay")];
      }
    }
    for (const card of ["checked", "guarded"]) {
      charges = [];
      const page = await visit(Once);
      await page.press("Pay");
      expect(page.status).toBe(422);
      page.fill("Card", card);
      await page.press("Pay");
      await page.back();
      await page.press("Pay");
      expect([page.screen, charges.length]).toEqual(["receipt", 1]);
    }
  });

  it("runs again for other answers, for a new journey, and for another visitor", async () => {
    const app = Till.app();
    const page = await toCheck("1", await visit(app));
    await page.press("Pay");
    await page.back();
    await page.back();
    await (await toCheck("2", page)).press("Pay");
    await page.follow("Again");
    await (await toCheck("2", page)).press("Pay");
    await (await toCheck("2", await visit(app))).press("Pay");
    expect(new Set(charges).size).toBe(4);
  });

  it("does not run again for a change of language", async () => {
    const [app, fields] = [Till.app({ lang: (_, param) => param("lang") }), await payFields("1")];
    for (const lang of ["en", "de"]) await post(app, [...fields, ["lang", lang]]);
    expect(charges).toHaveLength(1);
  });

  it("frees its key if it throws, and has the same key on the next try", async () => {
    captureErrors();
    const page = await toCheck("flaky");
    await page.press("Pay");
    expect(page.status).toBe(500);
    await page.reload();
    expect([page.screen, charges]).toEqual(["receipt", [charges[0], charges[0]]]);
  });

  it("does not run again if it ran but returned no redirect", async () => {
    const logged = captureErrors();
    const page = await toCheck("forgetful");
    await page.press("Pay");
    expect(logged()).toContain("Till.payAction must return a redirect");
    await page.reload();
    expect([page.status, charges.length]).toEqual([409, 1]);
  });

  it("sends the visitor back with an error on a field, and lets them try the same again", async () => {
    const page = await toCheck("declined");
    await page.press("Pay");
    await page.reload();
    expect([page.screen, page.errors, page.value("Card"), page.title]).toEqual([
      "main",
      ["Card declined"],
      "declined",
      "Error: Till",
    ]);
    await page.press("Continue");
    await page.press("Pay");
    expect(new Set(charges).size).toBe(2);
  });

  it("leaves a flash message that shows once, as text", async () => {
    const page = await toCheck("1");
    await page.press("Pay");
    expect(page.notices).toEqual(["Thank you <3"]);
    await page.reload();
    expect(page.notices).toEqual([]);
  });

  it("may redirect to another site, with a 303", async () => {
    const [app, fields] = [Till.app(), await payFields("elsewhere")];
    for (const response of [await post(app, fields), await post(app, fields)]) {
      expect([response.status, response.headers.get("location")]).toEqual([303, "https://bank.example/pay"]);
    }
    expect(charges).toHaveLength(1);
  });

  it("gives the second half of a double click the session's cookie, and gives it to nobody else", async () => {
    const [app, fields] = [Till.app(), await payFields("1")];
    const cookie = async (headers) => (await post(app, fields, { headers })).headers.get("set-cookie");
    const first = await cookie({ "user-agent": "mine" });
    expect([first, await cookie({ "user-agent": "mine" }), await cookie({ "user-agent": "theirs" })]).toEqual(
      [expect.any(String), first, null],
    );
    vi.spyOn(Date, "now").mockReturnValue(Date.now() + 11_000);
    expect(await cookie({ "user-agent": "mine" })).toBeNull();
  });

  it("refuses a page so old that its first run could be forgotten", async () => {
    const page = await toCheck("1");
    await page.press("Pay");
    await page.back();
    vi.spyOn(Date, "now").mockReturnValue(Date.now() + 31 * 86_400_000);
    await page.press("Pay");
    expect([page.status, charges.length]).toEqual([409, 1]);
    await page.press("Continue");
    expect(page.screen).toBe("check");
  });

  it("does not run while the store is down", async () => {
    captureErrors();
    const store = memoryStore();
    const write = vi.spyOn(store, "write").mockRejectedValue(new Error("connection refused"));
    const page = await toCheck("1", await visit(Till, { store }));
    await page.press("Pay");
    expect([page.status, charges]).toEqual([503, []]);
    write.mockRestore();
    await page.reload();
    expect([page.screen, charges.length]).toEqual(["receipt", 1]);
  });

  it("does not run again when the session could not be saved after it", async () => {
    captureErrors();
    const sessions = memoryStore();
    vi.spyOn(sessions, "write").mockRejectedValue(new Error("connection refused"));
    const page = await toCheck("1", await visit(Till, { session: { store: sessions } }));
    await page.press("Pay");
    expect(page.status).toBe(503);
    await page.reload();
    expect([page.screen, charges.length]).toEqual(["receipt", 1]);
  });
});
