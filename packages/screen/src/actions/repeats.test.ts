import { field } from "screenapp";
import { visit } from "screenapp/testing";
import { describe, expect, it } from "vitest";
import {
  Checkout,
  FinalCheckout,
  isAsked,
  logIn,
  openCheckout,
  receiptOf,
  send,
} from "../../test/checkout.ts";

const carryOn = (app) => app.redirectToScreen("receipt", { ref: "R" }, { carry: ["card"] });

describe.each(["query", "paths"])("with urls: %s", (urls) => {
  const open = (App = Checkout, options = {}) => openCheckout(App, { urls, ...options });
  async function paid(App = Checkout, options = {}) {
    const till = await open(App, options);
    await send(till.page, "1", "Continue");
    await till.page.press("Pay");
    return till;
  }

  describe("a repeat gets the first receipt", () => {
    it("after the action has logged its visitor in, and after they have logged out again", async () => {
      const { page, charges } = await paid(Checkout, { afterCharge: (app) => app.login("ann") });
      await page.back();
      await page.press("Pay");
      expect(page.text).toContain("Receipt R1 for ann");
      await page.back();
      await page.follow("Account");
      await page.press("Log out");
      await page.back();
      await page.back();
      await page.press("Pay");
      expect([page.text, charges.length]).toEqual([expect.stringContaining("R1 for a guest"), 1]);
    });

    it("when a guest has logged in since", async () => {
      const { page, charges } = await paid();
      await page.back();
      await page.follow("Log in");
      await logIn(page, "ann");
      await page.press("Pay");
      expect([page.text, charges.length]).toEqual([expect.stringContaining("Receipt R1 for ann"), 1]);
    });

    it("from the first form, when the card that paid came after declined ones", async () => {
      const { page, charges } = await open();
      const first = await page.newTab();
      for (const card of ["declined", "declined", "2"]) await send(page, card);
      await send(first, "2");
      expect([receiptOf(first), charges.length]).toEqual(["R3", 3]);
    });

    it("when a declined try has come in between", async () => {
      const { page, charges } = await open();
      await send(page, "1");
      await page.back();
      await send(page, "declined");
      await send(page, "1");
      expect([receiptOf(page), charges.length]).toEqual(["R1", 2]);
    });

    it("after a help link with a param, from the summary or from an empty form", async () => {
      const { page, charges } = await open();
      const empty = await page.newTab();
      await send(page, "1", "Continue");
      await page.press("Pay");
      await page.back();
      for (const tab of [page, empty]) {
        await tab.follow("Help");
        await tab.press("Return");
        await (tab === empty ? send(tab, "1") : tab.press("Pay"));
        expect([receiptOf(tab), charges.length]).toEqual(["R1", 1]);
      }
    });

    it("after another action of the journey", async () => {
      const { page, charges } = await paid();
      await page.back();
      await page.press("Save");
      await page.press("Pay");
      expect([receiptOf(page), charges.length]).toEqual(["R1", 1]);
    });

    it("on each device that resumes the same draft, and on the one that saved it", async () => {
      const { app, page, services, charges } = await open();
      await send(page, "1", "Continue");
      await page.press("Save");
      const devices = [await visit(app, { url: services.draft }), await visit(app, { url: services.draft })];
      for (const device of [...devices, page]) {
        await device.press("Pay");
        expect([receiptOf(device), charges.length]).toEqual(["R1", 1]);
      }
    });

    it("from a draft that a second device has saved again", async () => {
      const { app, page, services, charges } = await open();
      await send(page, "1", "Continue");
      await page.press("Save");
      await (await visit(app, { url: services.draft })).press("Save");
      const third = await visit(app, { url: services.draft });
      await page.press("Pay");
      await third.press("Pay");
      expect([receiptOf(third), charges.length]).toEqual(["R1", 1]);
    });

    it("in a browser that keeps no cookies", async () => {
      const { app, charges } = await open();
      const page = await visit(app, { headers: { cookie: "" } });
      await send(page, "1");
      await page.back();
      await page.press("Pay");
      expect([receiptOf(page), charges.length]).toEqual(["R1", 1]);
    });
  });

  it("runs again from a page that descends from the run's redirect, and only once", async () => {
    const { page, charges } = await paid(Checkout, { afterCharge: carryOn });
    await page.follow("Buy more");
    await page.press("Pay");
    await page.back();
    await page.press("Pay");
    expect([page.screen, new Set(charges.map(({ key }) => key)).size, charges.length]).toEqual([
      "receipt",
      2,
      2,
    ]);
  });

  it("logs out again, when the same journey has logged in again", async () => {
    const { page } = await open();
    await send(page, "1", "Continue");
    for (const tab of [await page.newTab(), await page.newTab()]) {
      await tab.follow("Account");
      await logIn(tab, "ann");
      await tab.press("Log out");
      expect(tab.text).toContain("for a guest");
    }
  });

  describe("a repeat of an older run", () => {
    it("is asked about, and runs once if it is sent as new", async () => {
      const { page, charges } = await open();
      await page.follow("Help");
      await page.press("Return");
      await page.follow("Help");
      const { url } = page;
      for (const amount of ["10", "20", "10"]) {
        await page.open(url);
        await page.press("Return");
        await send(page, amount);
      }
      expect([isAsked(page), receiptOf(page), charges.length]).toEqual([true, undefined, 2]);
      await page.press("Send as new");
      await page.back();
      await page.press("Send as new");
      expect([receiptOf(page), charges.map(({ card }) => card)]).toEqual(["R3", ["10", "20", "10"]]);
      expect(charges[2].key).not.toBe(charges[0].key);
    });

    it("is asked about although many runs have followed", async () => {
      const { page, charges } = await open();
      for (const amount of [...Array(15).keys(), 0]) {
        await send(page, amount);
        if (page.screen === "receipt") await page.back();
      }
      expect([isAsked(page), charges.length]).toEqual([true, 15]);
    });
  });

  describe.each([Checkout, FinalCheckout])("another person, at $name", (App) => {
    it("never sees the outcome from a copied link, and can buy the same", async () => {
      const { app, page, charges } = await open(App);
      // The first page's links are the only ones that open in any browser under both kinds of URL.
      await page.follow("Help");
      const other = await visit(app, { url: page.url });
      for (const tab of [page, other]) {
        await tab.press("Return");
        await send(tab, "1");
      }
      expect([isAsked(other), other.html.includes("R1"), charges.length]).toEqual([true, false, 1]);
      await other.press("Send as new");
      expect([receiptOf(other), charges[1].card]).toEqual(["R2", "1"]);
      expect(charges[1].key).not.toBe(charges[0].key);

      await page.back();
      await page.press("Pay");
      expect([receiptOf(page), charges.length]).toEqual(["R1", 2]);
    });

    it("never sees it on the same browser, as a guest or under their own name", async () => {
      const { page, charges } = await open(App);
      await send(page, "1", "Continue");
      const [guest, bob] = [await page.newTab(), await page.newTab()];
      await page.follow("Account");
      await logIn(page, "ann");
      const account = await page.newTab();
      await page.press("Return");
      await page.press("Pay");
      await account.press("Log out");

      await guest.press("Pay");
      await bob.follow("Log in");
      await logIn(bob, "bob");
      await bob.press("Pay");
      expect([isAsked(guest), isAsked(bob), charges.length]).toEqual([true, true, 1]);
    });
  });

  describe("a final button", () => {
    it("gives the receipt whatever is changed, with a notice only if something was", async () => {
      const { page, charges } = await paid(FinalCheckout);
      await page.back();
      await page.press("Pay");
      expect([receiptOf(page), page.notices]).toEqual(["R1", []]);
      for (const card of ["2", "declined", ""]) {
        while (page.screen !== "main") await page.back();
        await send(page, card);
        expect([receiptOf(page), page.notices]).toEqual(["R1", [expect.stringContaining("only once")]]);
      }
      expect(charges).toHaveLength(1);
    });

    it("is not used up by a declined try or by a throw", async () => {
      let isDown = true;
      const afterCharge = () => {
        if (isDown) throw new Error("The provider is down");
      };
      const { page } = await open(FinalCheckout, { afterCharge, onEvent() {} });
      await send(page, "declined");
      await send(page, "1");
      isDown = false;
      await page.press("Continue");
      await send(page, "2");
      expect(receiptOf(page)).toBe("R3");
    });

    it("is not reset by its own redirect, another action or a draft", async () => {
      const { app, page, services, charges } = await paid(FinalCheckout, { afterCharge: carryOn });
      await page.follow("Buy more");
      await send(page, "2", "Continue");
      await page.press("Save");
      const device = await visit(app, { url: services.draft });
      for (const tab of [page, device]) await tab.press("Pay");
      expect([page.screen, device.screen, charges.length]).toEqual(["receipt", "receipt", 1]);
    });

    it("runs once for two tabs that send different answers at the same moment", async () => {
      const { page, charges } = await open(FinalCheckout);
      const other = await page.newTab();
      await Promise.all([send(page, "1"), send(other, "2")]);
      expect([receiptOf(page), receiptOf(other), charges.length]).toEqual(["R1", "R1", 1]);
    });

    it("stays final through a login screen", async () => {
      class Members extends FinalCheckout {
        isPublic(name) {
          return name !== "pay";
        }
      }
      const { page, charges } = await open(Members);
      const other = await page.newTab();
      await send(page, "1");
      await send(other, "2");
      for (const tab of [page, other]) await logIn(tab, "ann");
      expect([receiptOf(other), charges.length]).toEqual(["R1", 1]);
    });

    it("says that changes were left out before it sends the visitor to another site", async () => {
      const afterCharge = (app) => app.context.redirect("https://bank.example/pay");
      const { page } = await open(FinalCheckout, { afterCharge });
      await send(page, "1");
      await page.back();
      await send(page, "2");
      expect([page.status, page.text]).toEqual([409, expect.stringContaining("only once")]);
      expect(page.html).toContain('href="https://bank.example/pay"');
    });

    it("runs again in a new journey", async () => {
      const { page, charges } = await paid(FinalCheckout);
      await page.follow("Buy more");
      await send(page, "1");
      expect([receiptOf(page), charges.length]).toEqual(["R2", 2]);
    });
  });
});

describe("what a run has read", () => {
  /** Pays, goes back, takes a link that adds `topic`, and pays again. */
  async function runsWithTopic(App, afterCharge = undefined) {
    const { page, charges } = await openCheckout(App, { afterCharge });
    await send(page, "1", "Continue");
    await page.press("Pay");
    await page.back();
    await page.follow("Help");
    await page.press("Return");
    await page.press("Pay");
    return charges.length;
  }

  it.each([
    ["param()", (app) => void app.param("topic")],
    ["params()", (app) => void app.params("topic")],
    ["paramNames()", (app) => void app.paramNames()],
    ["saveParams()", (app) => app.saveParams("topic")],
    ["saveDraft()", async (app) => void (await app.saveDraft("check"))],
    ["Hono's parseBody()", async (app) => void (await app.context.req.parseBody())],
    ["a redirect that carries all", (app) => app.redirectToScreen("receipt", {}, { carry: true })],
    ["a redirect that carries it", (app) => app.redirectToScreen("receipt", {}, { carry: ["topic"] })],
  ])("includes a param that %s saw, or would have seen", async (_, read) => {
    expect(await runsWithTopic(Checkout, read)).toBe(2);
  });

  it("includes what before() saw", async () => {
    class Guarded extends Checkout {
      before() {
        this.param("topic");
      }
    }
    expect(await runsWithTopic(Guarded)).toBe(2);
  });

  it.each([
    ["left behind", carryOn],
    [
      "replaced first",
      (app) => {
        app.setParam("topic", "paid");
        app.param("topic");
      },
    ],
  ])("leaves out a param that the run %s", async (_, afterCharge) => {
    expect(await runsWithTopic(Checkout, afterCharge)).toBe(1);
  });

  it.each([
    ["text", field.text("Card"), "José", "  Jose\u0301 ", 1],
    ["text", field.text("Card"), "ab", "a b", 2],
    ["number", field.number("Card"), "1,200", "1200.0", 1],
    ["number", field.number("Card"), "1200", "1201", 2],
    ["money", field.money("Card", { currency: "GBP" }), "£5", "5.00", 1],
    ["email", field.email("Card"), "ann@example.com", "Ann <ann@example.com>", 1],
    ["date", field.date("Card"), "2001-04-01", "1 April 2001", 1],
    ["private", field.text("Card", { private: true }), "1234", "1234 ", 1],
    ["private", field.text("Card", { private: true }), "1234", "1235", 2],
    ["password", field.password("Card"), "pass", "pass ", 2],
  ])("is compared as an answer: %s, %#", async (_kind, card, first, second, runs) => {
    class Typed extends Checkout {
      mainFields() {
        return { card };
      }
    }
    const { page, charges } = await openCheckout(Typed);
    await send(page, first);
    await page.back();
    await send(page, second);
    expect([page.screen, charges.length]).toEqual(["receipt", runs]);
  });

  it("is a list's items in their order, whatever was added and removed on the way", async () => {
    class Party extends Checkout {
      guestFields() {
        return { guest: field.text("Guest") };
      }
      guestScreen() {
        return [this.ask(this.guestFields()), this.goToScreen("main", "Continue")];
      }
      mainFields() {
        return { guests: field.list("Guests", this.guestFields(), { screen: "guest" }) };
      }
    }
    const { page, charges } = await openCheckout(Party);
    async function pay(guests, leaves = undefined) {
      const tab = await page.newTab();
      for (const guest of guests) {
        await tab.press(guest === guests[0] ? "Add" : "Add another");
        tab.fill("Guest", guest);
        await tab.press("Continue");
      }
      if (leaves) await tab.press(`Remove ${leaves}`);
      await tab.press("Pay");
      return receiptOf(tab);
    }
    expect(await pay(["Al", "Bo", "Cy"], "Al")).toBe("R1");
    expect(await pay(["Bo", "Cy"])).toBe("R1");
    expect(await pay(["Bo", "Di", "Cy"], "Di")).toBe("R1");
    expect(await pay(["Bo", "Cy", "Al"])).toBe("R2");
    expect(await pay(["Cy", "Bo"])).toBe("R3");
    expect(charges).toHaveLength(3);
  });
});
