import { field, ScreenApp } from "screenapp";
import { input, label, p } from "screenapp/html";
import { memoryStore } from "screenapp/stores/memory";
import { visit } from "screenapp/testing";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { Checkout, logIn, openCheckout, receiptOf, SECRET, send } from "../../test/checkout.ts";

const DONE = "This had been done already, so nothing was done this time.";
const NEWER = "the second secret, of 32 letters or more";
const DAY = 86_400_000;

beforeEach(() => void vi.useFakeTimers({ toFake: ["Date"] }));
afterEach(() => void vi.useRealTimers());
const wait = (ms = 2001) => vi.setSystemTime(Date.now() + ms);

const withButton = (options, card = field.text("Card")) =>
  class extends Checkout {
    mainFields() {
      return { card };
    }
    mainScreen() {
      return [
        this.ask(this.mainFields()),
        this.goToScreen("pay", "Pay", options),
        this.goToScreen("check", "Continue"),
      ];
    }
    async checkScreen() {
      return [await this.summary("main"), this.goToScreen("pay", "Pay", options)];
    }
    fileData() {
      return new Response("the file");
    }
  };
const [Plain, Final, Repeatable] = [{}, { final: true }, { repeatable: true }].map((one) => withButton(one));
const PRIVATE = field.text("Card", { private: true });
const cardsOf = (charges) => charges.map(({ card }) => card);
const keysOf = (charges) => new Set(charges.map(({ key }) => key));

describe.each(["query", "paths"])("with urls: %s", (urls) => {
  const open = (App, options = {}) => openCheckout(App, { urls, ...options });
  async function repeated(App, ms, options = {}) {
    const till = await open(App, options);
    await send(till.page, "1");
    wait(ms);
    await till.page.back();
    await till.page.press("Pay");
    return till;
  }

  describe("a double click is silent", () => {
    it.each([Plain, Final, Repeatable])("up to two seconds after the run's end (%#)", async (App) => {
      const { page, charges } = await repeated(App, 2000);
      expect([receiptOf(page), page.notices, charges.length]).toEqual(["R1", [], 1]);
    });

    it.each([Plain, Repeatable])("when it has waited for a slow run (%#)", async (App) => {
      const afterCharge = () => new Promise((resolve) => setTimeout(resolve, 50)).then(() => void wait(9000));
      const { page, charges } = await open(App, { afterCharge });
      const twin = await page.newTab();
      await Promise.all([send(page, "1"), send(twin, "1")]);
      expect([page.notices, twin.notices, charges.length]).toEqual([[], [], 1]);
    });
  });

  it("a repeat that has slept past its patience still gets the redirect of a run that has ended", async () => {
    const afterCharge = async () => {
      await new Promise((resolve) => setTimeout(resolve, 50));
      const start = performance.now();
      vi.spyOn(performance, "now").mockReturnValue(start + 31_000);
    };
    const { page, charges } = await open(Plain, { afterCharge });
    const twin = await page.newTab();
    await Promise.all([send(page, "1"), send(twin, "1")]);
    expect([receiptOf(page), receiptOf(twin), charges.length]).toEqual(["R1", "R1", 1]);
  });

  describe("a later repeat", () => {
    it("says so, and Do it again runs once with a new key", async () => {
      const { page, charges } = await repeated(Plain, 2001);
      expect([receiptOf(page), page.notices, charges.length]).toEqual(["R1", [DONE], 1]);
      const twin = await page.newTab();
      await Promise.all([page.press("Do it again"), twin.press("Do it again")]);
      expect([receiptOf(page), receiptOf(twin), page.notices]).toEqual(["R2", "R2", []]);
      expect([cardsOf(charges), keysOf(charges).size]).toEqual([["1", "1"], 2]);

      wait();
      await page.back();
      await page.press("Do it again");
      expect([receiptOf(page), page.notices, charges.length]).toEqual(["R2", [DONE], 2]);
    });

    it("says so on a server whose clock is behind", async () => {
      expect((await repeated(Plain, -60_000)).page.notices).toEqual([DONE]);
    });

    it("of a final button has no button", async () => {
      const { page } = await repeated(Final);
      expect([page.notices, page.text.includes("Do it again")]).toEqual([[DONE], false]);
    });

    it("sends a private and a long answer again, and shows neither", async () => {
      const long = Array.from({ length: 200 }, () => crypto.randomUUID()).join("");
      const { page, charges } = await open(
        withButton({}, field.textarea("Card", { private: true, maxLength: 9000 })),
      );
      await send(page, long);
      wait();
      await page.back();
      await page.press("Pay");
      expect(page.html).not.toContain(long.slice(0, 20));
      await page.press("Do it again");
      expect(cardsOf(charges)).toEqual([long, long]);
    });

    it("sends a file again", async () => {
      const { page, charges } = await open(withButton({}, field.file("Card")));
      page.attach("Card", new File(["scan"], "card.txt", { type: "text/plain" }));
      await page.press("Pay");
      wait();
      await page.back();
      await page.press("Pay");
      await page.press("Do it again");
      expect(await Promise.all(cardsOf(charges).map((file) => file.text()))).toEqual(["scan", "scan"]);
    });

    it("offers its button to no other browser that is given the redirect", async () => {
      const { app } = await open(Plain);
      let planted: string;
      const page = await visit({
        async fetch(request, env) {
          if (!request.url.includes("screen_notice")) return app.fetch(request, env);
          planted = request.url;
          return new Response("Not loaded");
        },
      });
      await send(page, "1");
      wait();
      await page.back();
      await page.press("Pay");
      const other = await (await visit(app)).newTab(planted);
      expect([other.notices, other.text.includes("Do it again")]).toEqual([[DONE], false]);
    });

    it("keeps a session that travels in the URL", async () => {
      const afterCharge = async (app) => void (app.user ?? (await app.login("ann")));
      const { page, charges } = await open(Plain, { afterCharge, session: { transport: "param" } });
      await send(page, "1");
      await page.follow("Buy more");
      await send(page, "2");
      wait();
      await page.back();
      await page.press("Pay");
      await page.press("Do it again");
      expect([page.text, charges.length]).toEqual([expect.stringContaining("R3 for ann"), 3]);
    });

    it("gets no notice on the way to another site", async () => {
      const afterCharge = (app) => app.context.redirect("https://bank.example/pay");
      const { page } = await repeated(Plain, 2001, { afterCharge });
      expect([page.status, page.headers.get("location")]).toEqual([303, "https://bank.example/pay"]);
    });

    it("gets a page in place of a download, which could show no notice", async () => {
      const { page, charges } = await repeated(Plain, 2001, {
        afterCharge: (app) => app.redirectToScreen("file"),
      });
      expect([page.status, page.text]).toEqual([409, expect.stringContaining(DONE)]);
      await page.follow("Continue");
      expect([page.text, charges.length]).toEqual(["the file", 1]);
      await page.back();
      await page.press("Do it again");
      expect([page.text, charges.length]).toEqual(["the file", 2]);
    });
  });

  describe("a final button with other answers", () => {
    it("offers them for a new journey, which sends nothing until it is pressed", async () => {
      const { page, charges } = await open(Final);
      await send(page, "1");
      await page.back();
      await send(page, "2");
      await page.follow("Use these answers for a new one");
      expect([page.screen, page.value("Card"), charges.length]).toEqual(["main", "2", 1]);
      await page.press("Pay");
      await page.back();
      await page.press("Pay");
      expect([receiptOf(page), cardsOf(charges)]).toEqual(["R2", ["1", "2"]]);
    });

    it("offers that on its own page if the run led to another site", async () => {
      const { page } = await open(Final, {
        afterCharge: (app) => app.context.redirect("https://bank.example/"),
      });
      await send(page, "1");
      await page.back();
      await send(page, "2");
      await page.press("Use these answers for a new one");
      expect(page.value("Card")).toBe("2");
    });
  });

  describe("a repeatable button", () => {
    it("runs for each press with a new key, and once for each double click", async () => {
      const { page, charges } = await open(Repeatable);
      for (let press = 0; press < 13; press++) {
        const twin = await page.newTab();
        await Promise.all([send(page, "1"), send(twin, "1")]);
        expect([receiptOf(page), receiptOf(twin), page.notices]).toEqual([
          `R${press + 1}`,
          `R${press + 1}`,
          [],
        ]);
        await page.back();
        wait();
      }
      expect(keysOf(charges).size).toBe(13);
    });

    it("runs for answers that an older run had, however soon", async () => {
      const { page, charges } = await open(Repeatable);
      for (const card of ["3", "5", "3"]) {
        await send(page, card);
        await page.back();
      }
      expect(cardsOf(charges)).toEqual(["3", "5", "3"]);
    });

    it("keeps a rerun's key after a throw", async () => {
      const { page, services, charges } = await open(Repeatable, { onEvent() {} });
      await send(page, "1");
      for (const afterCharge of [() => Promise.reject(new Error("The provider is down")), undefined]) {
        services.afterCharge = afterCharge;
        wait();
        await page.back();
        await page.press("Pay");
      }
      expect([charges.length, keysOf(charges).size, charges[1].key]).toEqual([3, 2, charges[2].key]);
    });

    it("stays repeatable through a login screen", async () => {
      class Members extends Repeatable {
        isPublic(name) {
          return name !== "pay";
        }
      }
      const { page, charges } = await open(Members);
      const other = await page.newTab();
      for (const tab of [page, other]) await send(tab, "1");
      for (const tab of [page, other]) {
        await logIn(tab, "ann");
        wait();
      }
      expect(charges).toHaveLength(2);
    });
  });

  describe("a page that asks nothing", () => {
    const withStart = (start) =>
      class extends ScreenApp {
        mainScreen() {
          return start(this);
        }
        frame(name, title, page) {
          const footer = this.goToScreen("count", "Count");
          return super.frame(name, title, { ...page, footer, languages: { en: "English", de: "Deutsch" } });
        }
        formFields() {
          return { name: field.text("Name") };
        }
        formScreen() {
          return [this.ask(this.formFields()), this.goToScreen("send", "Send", { final: true })];
        }
        async sendAction() {
          this.services.push((await this.answers("form")).name);
          return this.redirectToScreen("main");
        }
        countAction() {
          this.services.push("counted");
          return this.redirectToScreen("main");
        }
      };
    const lang = (_, param) => param("lang");

    it.each([
      ["press", (app) => app.goToScreen("form", "Start now")],
      ["follow", (app) => app.linkToScreen("form", "Start now")],
    ])("starts a journey for each %s of Start now, in any language", async (verb, start) => {
      const services = [];
      const page = await visit(withStart(start), { urls, services, lang });
      for (const name of ["Ann", "Bob", "Cem", "Dirk"]) {
        if (name === "Cem") await page.press("Deutsch");
        await page[verb]("Start now");
        page.fill("Name", name);
        await page.press("Send");
        await page.back();
        await page.back();
      }
      expect(services).toEqual(["Ann", "Bob", "Cem", "Dirk"]);
    });

    it("still runs an action of its frame once for a double click", async () => {
      const services = [];
      const page = await visit(
        withStart(() => p("Welcome")),
        { urls, services },
      );
      const twin = await page.newTab();
      await Promise.all([page.press("Count"), twin.press("Count")]);
      expect(services).toEqual(["counted"]);
    });
  });

  describe("when Back shows another tab's copy of the first page", () => {
    async function swapped(App, ms = 2001) {
      const till = await open(App);
      const page = await visit(till.app, { backForwardCache: false });
      await send(page, "1");
      await page.newTab("/");
      wait(ms);
      await page.back();
      return { ...till, page };
    }

    it.each([Plain, Final])("the same answers are asked about, and then run once (%#)", async (App) => {
      const { page, charges } = await swapped(App);
      await page.press("Pay");
      expect([page.status, page.text, charges.length]).toEqual([
        409,
        expect.stringContaining("sent before"),
        1,
      ]);
      await page.press("Send as new");
      await page.back();
      await page.press("Send as new");
      expect([receiptOf(page), keysOf(charges).size, charges.length]).toEqual(["R2", 2, 2]);
    });

    it("a final button asks on a later page too", async () => {
      const { page, charges } = await swapped(Final);
      await page.press("Continue");
      await page.press("Pay");
      expect([page.status, charges.length]).toEqual([409, 1]);
    });

    it("a final button waits for the run that is still going", async () => {
      const { app, services, charges } = await open(Final);
      const page = await visit(app);
      const other = await page.newTab("/");
      let second: Promise<void>;
      services.afterCharge = async () => {
        second ??= send(other, "1");
        await new Promise((resolve) => setTimeout(resolve, 50));
      };
      await send(page, "1");
      await second;
      expect([other.status, charges.length]).toEqual([409, 1]);
    });

    it("a control that is no field counts too", async () => {
      class ByHand extends Plain {
        mainScreen() {
          return [label(["Card", input({ name: "card" })]), this.goToScreen("pay", "Pay")];
        }
      }
      const { page, charges } = await swapped(ByHand);
      await page.press("Pay");
      expect([page.status, charges.length]).toEqual([409, 1]);
    });

    it.each([
      ["other answers", Final, 2001, "2"],
      ["a repeatable button", Repeatable, 2001, "1"],
      ["a press a day later", Final, DAY, "1"],
    ])("nothing is asked of %s", async (_, App, ms, card) => {
      const { page } = await swapped(App, ms);
      await send(page, card);
      expect(receiptOf(page)).toBe("R2");
    });

    it.each([
      field.text("Card", { default: "1" }),
      field.textarea("Card", { default: "1\n2" }),
      field.select("Card", ["1", "2"], { default: "2" }),
      field.radios("Card", ["1", "2"], { default: "2" }),
      field.date("Card", { default: "2030-04-01" }),
    ])("nothing is asked of a plain button on a form that nobody filled in (%#)", async (card) => {
      const { page, charges } = await open(withButton({}, card));
      for (const tab of [page, await page.newTab("/")]) await tab.press("Pay");
      expect(charges).toHaveLength(2);
    });

    it("nothing is asked of other browsers, with cookies or without", async () => {
      const { app, charges } = await open(Final);
      for (const headers of [{}, {}, { cookie: "" }, { cookie: "" }])
        await send(await visit(app, { headers }), "1");
      expect(charges).toHaveLength(4);
    });
  });

  describe("once the secret that a journey began with is dropped", () => {
    async function rotated(App, first = SECRET) {
      const [store, services] = [memoryStore(), { charges: [] }];
      let app;
      const deploy = (secret) => {
        app = App.app({ urls, store, secret, services, onEvent() {} });
      };
      deploy(first);
      const page = await visit({ fetch: (request, env) => app.fetch(request, env) });
      deploy(first.length > 0 ? [NEWER, SECRET] : first);
      return { page, deploy, services, charges: services.charges };
    }
    async function expectAsked({ page, deploy, charges }) {
      deploy(NEWER);
      wait();
      await page.back();
      await page.press("Pay");
      expect([page.status, page.text, charges.length]).toEqual([
        409,
        expect.stringContaining("cannot tell"),
        1,
      ]);
    }

    it.each([{}, { repeatable: true }])(
      "a repeat with a private answer is asked about (%o)",
      async (options) => {
        const till = await rotated(withButton(options, PRIVATE));
        await send(till.page, "1");
        await expectAsked(till);
        await till.page.press("Send as new");
        expect(cardsOf(till.charges)).toEqual(["1", "1"]);
      },
    );

    it("a try that threw is not made again under another key", async () => {
      const till = await rotated(withButton({}, PRIVATE));
      till.services.afterCharge = () => Promise.reject(new Error("The provider timed out"));
      await send(till.page, "1");
      await expectAsked(till);
    });

    it("a final button still gets its receipt", async () => {
      const { page, deploy, charges } = await rotated(withButton({ final: true }, PRIVATE));
      await send(page, "1");
      deploy(NEWER);
      await page.back();
      await page.press("Pay");
      expect([receiptOf(page), charges.length]).toEqual(["R1", 1]);
    });

    it("a run from before the app had any secret is still known", async () => {
      const { page, deploy, charges } = await rotated(withButton({}, PRIVATE), []);
      await send(page, "1");
      deploy(NEWER);
      await page.back();
      await page.press("Pay");
      expect(charges).toHaveLength(1);
    });
  });
});

it.each([
  [{ final: true, repeatable: true }, "pay", "cannot be both final and repeatable"],
  [{ repeatable: true }, "check", "Only a button to an action can be repeatable"],
])("refuses a button with %o to %s", async (options, to, message) => {
  class Wrong extends Checkout {
    mainScreen() {
      return this.goToScreen(to, "Go", options);
    }
    onError(error) {
      return p(error.message);
    }
  }
  expect((await openCheckout(Wrong, { onEvent() {} })).page.text).toContain(message);
});
