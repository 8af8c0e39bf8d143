import { Hono } from "hono";
import { field, ScreenApp } from "screenapp";
import { p } from "screenapp/html";
import { memoryStore } from "screenapp/stores/memory";
import { visit } from "screenapp/testing";
import { describe, expect, it, vi } from "vitest";
import { Checkout, logIn, openCheckout, receiptOf, SECRET, send } from "../../test/checkout.ts";
import { fileOf, Post } from "../../test/post.ts";
import { post } from "../../test/requests.ts";

const DAY = 86_400_000;
const PIN = "pin-493817";

/** Its last screen asks for a PIN. `services.first` draws the first. */
class Bank extends ScreenApp {
  mainScreen() {
    return this.services.first(this);
  }
  middleScreen() {
    return [this.linkToScreen("end", "Link"), this.goToScreen("end", "Button")];
  }
  endScreen() {
    this.services.seen = this.param("pin") ?? this.param("cards.1.pin");
    return p("The end");
  }
  pinFields() {
    return { pin: field.text("PIN", { private: true }) };
  }
  pinScreen() {
    return [this.ask(this.pinFields()), this.goToScreen("end", "Continue")];
  }
}

const onward = (app) => app.linkToScreen("middle", "Go");

describe.each(["query", "paths"])("with urls: %s", (urls) => {
  /** Goes to the end, and gives all the pages and URLs on the way. */
  async function throughBank(App, first, start = (page) => page.follow("Go")) {
    const services = { first };
    const page = await visit(App, { urls, secret: SECRET, services });
    let shown = page.url + page.html;
    await start(page);
    shown += page.url + page.html;
    await page.follow("Link");
    return { shown: shown + page.url, seen: services.seen };
  }
  const SEALED = { shown: expect.not.stringContaining(PIN), seen: PIN };

  describe("no answer is in the URL", () => {
    it.each([
      ["of a Change link", (page) => page.follow("Change Card")],
      ["of a redirect with errors", (page) => page.press("Pay")],
    ])("%s, which lasts 30 days", async (_, move) => {
      const { page } = await openCheckout(Checkout, { urls });
      await send(page, "declined", "Continue");
      await move(page);
      expect(page.url).not.toContain("declined");

      const start = Date.now();
      vi.spyOn(Date, "now").mockReturnValue(start + 29 * DAY);
      await page.reload();
      expect(page.value("Card")).toBe("declined");
      vi.spyOn(Date, "now").mockReturnValue(start + 30.5 * DAY);
      await page.reload();
      expect([page.status, page.text]).toEqual([400, expect.stringContaining("link has expired")]);
    });

    it("on the way to a login, after a wrong password, or on the way back", async () => {
      class Members extends Checkout {
        checkAuthUser(_user, password) {
          return password === "right";
        }
        isPublic(name) {
          return name === "main";
        }
      }
      const app = Members.app({ urls, secret: SECRET });
      const requested = [];
      const page = await visit({
        fetch(request, env) {
          requested.push(request.url);
          return app.fetch(request, env);
        },
      });
      await send(page, "4111-card", "Continue");
      await logIn(page, "ann-lee", "wrong");
      await logIn(page, "ann-lee");
      expect(page.text).toContain("4111-card");
      expect(requested.join()).not.toMatch(/4111-card|ann-lee/);
    });
  });

  it("keeps state in a Change link for its 30 days, and asks again only for a file that is gone", async () => {
    class Noted extends Post {
      mainScreen() {
        this.state.note ??= `made at ${Date.now()}`;
        return [p(this.state.note), super.mainScreen()];
      }
      checkScreen() {
        return this.summary("main");
      }
    }
    const page = await visit(Noted, { urls, secret: SECRET });
    const [note] = /made at \d+/.exec(page.text);
    page.attach("Proof", fileOf(10));
    await page.press("Continue");
    vi.spyOn(Date, "now").mockReturnValue(Date.now() + 29 * DAY);
    await page.follow("Change Proof");
    expect([page.status, page.text]).toEqual([200, expect.stringContaining(note)]);
    await page.press("Continue");
    expect(page.errors).toEqual([expect.stringContaining("Proof")]);
  });

  describe("a later screen's private field is sealed, on the app's first request,", () => {
    const setting = (options) => (app) => [app.setParam("pin", PIN, options), onward(app)];

    it("in setParam", async () => {
      expect(await throughBank(Bank, setting())).toEqual(SEALED);
    });

    it("in a link's own params", async () => {
      expect(await throughBank(Bank, (app) => app.linkToScreen("middle", "Go", { pin: PIN }))).toEqual(
        SEALED,
      );
    });

    it("in a button's own params", async () => {
      const first = (app) => app.goToScreen("middle", "Go", { params: { pin: PIN } });
      expect(await throughBank(Bank, first, (page) => page.press("Go"))).toEqual(SEALED);
    });

    it("in a redirect's params", async () => {
      const first = (app) => app.redirectToScreen("middle", { pin: PIN });
      expect(await throughBank(Bank, first, () => {})).toEqual(SEALED);
    });

    it("in a list's item", async () => {
      class Wallet extends Bank {
        cardsFields() {
          return { cards: field.list("Cards", this.pinFields(), { screen: "pin" }) };
        }
        cardsScreen() {
          return this.ask(this.cardsFields());
        }
      }
      expect(await throughBank(Wallet, (app) => [app.setParam("cards.1.pin", PIN), onward(app)])).toEqual(
        SEALED,
      );
    });

    it("for a user, although a guest came first and was not let into that screen", async () => {
      class Members extends Bank {
        checkAuthUser() {
          return true;
        }
        isPublic(name) {
          return name !== "pin";
        }
      }
      const first = (app) => [app.setParam("pin", app.user ? PIN : ""), app.linkToScreen("login", "Log in")];
      const page = await visit(Members, { urls, services: { first } });
      await page.follow("Log in");
      await logIn(page, "ann");
      expect([page.screen, page.html.includes(PIN)]).toEqual(["main", false]);
    });

    it("by the option private, where only before() could open that screen", async () => {
      class Guarded extends Bank {
        before() {}
      }
      expect(await throughBank(Guarded, setting({ private: true }))).toEqual(SEALED);
      const relink = (app) => [
        app.setParam("pin", "", { private: true }),
        app.linkToScreen("middle", "Go", { pin: PIN }),
      ];
      expect(await throughBank(Guarded, relink)).toEqual(SEALED);
    });
  });

  it("keeps a param private when the page that fails is drawn from a copy of the params", async () => {
    class Failing extends Bank {
      before() {}
      pinScreen() {
        return [this.ask(this.pinFields()), this.goToScreen("pay", "Pay")];
      }
      payAction() {
        throw new Error("The provider is down");
      }
    }
    const services = { first: (app) => app.linkToScreen("pin", "Go") };
    const page = await visit(Failing, { urls, services, onEvent() {} });
    await page.follow("Go");
    page.fill("PIN", PIN);
    await page.press("Pay");
    const shown = page.html;
    await page.press("Continue");
    await page.press("Pay");
    expect([page.status, (shown + page.html).includes(PIN)]).toEqual([500, false]);
  });

  it("keeps a param private that a before() in rehearsal puts into a link", async () => {
    class Linking extends Bank {
      before(name) {
        if (name === "middle") this.services.made = this.urlToScreen("end");
      }
      middleFields() {
        return {};
      }
    }
    const services = { first: (app) => [app.setParam("pin", PIN, { private: true }), onward(app)] };
    const page = await visit(Linking, { urls, services });
    await page.follow("Go");
    services.made = PIN;
    await page.press("Button");
    expect(services.made).not.toContain(PIN);
  });

  it("masks a private answer that a schema's message quotes", async () => {
    const validate = (value) => ({ issues: [{ message: `Expected digits, got "${value}"` }] });
    class Strict extends Bank {
      pinFields() {
        const schema = { "~standard": { version: 1, vendor: "test", validate } };
        return { pin: field.text("PIN", { private: true, check: schema }) };
      }
    }
    const page = await visit(Strict, { urls, services: { first: (app) => app.redirectToScreen("pin") } });
    page.fill("PIN", PIN);
    await page.press("Continue");
    expect([page.errors, page.html.includes(PIN)]).toEqual([['Expected digits, got "••••"'], false]);
  });

  it("opens a draft only in the app that saved it", async () => {
    const options = { urls, secret: SECRET, store: memoryStore(), services: { charges: [] } };
    const site = new Hono().route("/one", Checkout.app(options)).route("/other", Checkout.app(options));
    const page = await visit(site, { url: "/one" });
    await send(page, "4111-card", "Continue");
    await page.press("Save");
    await page.open(options.services.draft.replace("/one", "/other"));
    expect([page.status, page.html.includes("4111-card")]).toEqual([410, false]);
    await page.open(options.services.draft);
    expect(page.text).toContain("4111-card");
  });

  it("works in production with no secret, with one warning", async () => {
    vi.stubEnv("NODE_ENV", "production");
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    const { page, charges } = await openCheckout(Checkout, { urls, secret: undefined, store: memoryStore() });
    await send(page, "declined", "Continue");
    await page.press("Pay");
    expect(page.errors).toEqual(["The card was declined"]);
    await send(page, "1", "Continue");
    await page.follow("Change Card");
    await send(page, "2", "Continue");
    await page.follow("Log in");
    await logIn(page, "ann");
    await page.press("Pay");
    await page.back();
    await page.press("Pay");
    expect([receiptOf(page), charges.length]).toEqual(["R2", 2]);
    expect(warn.mock.calls).toEqual([[expect.stringContaining("there is no secret")]]);
  });
});

describe.each([
  ["a redirect", (app) => app.redirectToScreen("main")],
  ["a response", () => new Response("No", { status: 403 })],
])("a screen that before() refuses with %s", (_, refuse) => {
  class Office extends ScreenApp {
    before(name) {
      if (name === "admin") return refuse(this);
    }
    mainScreen() {
      return [this.setParam("code", this.param("code")), p("Welcome")];
    }
    adminFields() {
      this.services.ran.push("fields");
      return { code: field.text("Code", { check: () => void this.services.ran.push("check") }) };
    }
    adminScreen() {
      return this.ask(this.adminFields());
    }
    sendAction() {
      this.services.ran.push("action");
      return this.redirectToScreen("main");
    }
  }

  it.each([
    ["a button", { screen_functionmain: "" }],
    ["an action's button", { screen_functionsend: "" }],
    ["a list's button", { screen_functionmain: "", screen_list: "add.code" }],
    ["a flow's step", { screen_functionmain: "", screen_place: "admin code" }],
    ["a Change link's way back", { screen_functionmain: "", screen_return: "admin", screen_primary: "main" }],
  ])("runs none of its code for a forged history and %s", async (_, fields) => {
    const services = { ran: [] };
    const app = Office.app({ services });
    const statusOf = async (code) => (await post(app, { code, screen_last_name: "admin", ...fields })).status;
    expect(await statusOf("")).toBe(await statusOf("1"));
    expect(services.ran).toEqual([]);
  });
});

describe("a login", () => {
  class Club extends ScreenApp {
    checkAuthUser(_user, password) {
      return password === "right";
    }
    isPublic() {
      return true;
    }
    async mainScreen() {
      const session = await this.session();
      session.update("seen", (seen = []) => [...new Set([...seen, this.user ?? "guest"])]);
      return [p(`Seen: ${session.get("seen")}.`), this.linkToScreen("login", "Log in")];
    }
  }

  it("keeps a guest's session and the user's own, and empties another user's", async () => {
    const page = await visit(Club);
    for (const [user, seen] of [
      ["ann", "guest,ann"],
      ["ann", "guest,ann"],
      ["bob", "bob"],
    ]) {
      await page.follow("Log in");
      await logIn(page, user);
      expect(page.text).toContain(`Seen: ${seen}.`);
    }
  });

  it.each(["bób", "BOB", "b o b"])("as %s gives no more guesses at bob", async (twin) => {
    const app = Club.app();
    const attempt = async (user, password) =>
      (await post(app, { screen_user: user, screen_passwd: password })).status;
    const statuses = [];
    for (let round = 0; round < 3; round++) {
      statuses.push(await attempt("bob", "a"), await attempt("bob", "b"));
      await attempt(twin, "right");
    }
    expect(statuses).toEqual([401, 401, 401, 429, 429, 429]);
  });
});
