import { field, flow, INSPECT, ScreenApp } from "screenapp";
import { p } from "screenapp/html";
import { visit } from "screenapp/testing";
import { describe, expect, it, vi } from "vitest";
import { appFor, follow, next, press, SECRET, start } from "../../test/flow-app.ts";
import { captureErrors } from "../../test/requests.ts";

// A reply depends on the request, the code, the options and the stores, and on nothing that a process has seen.

const ACCOUNT = "account-55501234";
const quiet = { onEvent() {} };

describe.each(["query", "paths"])("with urls: %s", (urls) => {
  it("keeps the applicant's name apart from an item's, though the server restarts before every page", async () => {
    class Party extends ScreenApp {
      mainFields() {
        return { name: field.text("Your name") };
      }
      mainScreen() {
        return [this.ask(this.mainFields()), this.goToScreen("age", "Continue")];
      }
      ageFields() {
        return { age: field.number("Age") };
      }
      ageScreen() {
        return [this.ask(this.ageFields()), this.goToScreen("guest", "Continue")];
      }
      guestFields() {
        return { name: field.text("Guest") };
      }
      guestScreen() {
        this.flash("A guest");
        this.state.shown = (this.state.shown ?? 0) + 1;
        return [this.ask(this.guestFields()), this.goToScreen("guests", "Continue")];
      }
      guestsFields() {
        return { guests: field.list("Guests", this.guestFields(), { screen: "guest" }) };
      }
      guestsScreen() {
        if (this.params("guests").length === 0) return this.redirectToScreen("guest", {}, { carry: true });
        return [this.ask(this.guestsFields()), this.goToScreen("check", "Continue")];
      }
      async checkScreen() {
        return p(JSON.stringify([await this.answers("main"), await this.answers("guests"), this.state]));
      }
    }
    const { page, deploy } = await start(Party, { urls });
    for (const answers of [{ "Your name": "Ann" }, { Age: "40" }]) {
      deploy();
      await next(page, answers);
    }
    expect([page.value("Guest"), page.notices]).toEqual(["", ["A guest"]]);
    deploy();
    expect(await next(page, { Guest: "Bob" })).toBe("guests");
    deploy();
    await next(page);
    expect(page.text).toContain('[{"name":"Ann"},{"guests":[{"name":"Bob"}]},{"shown":1}]');
  });

  describe("a param that a later screen asks in private", () => {
    class Bank extends ScreenApp {
      mainScreen() {
        return this.services.first(this);
      }
      passOnAction() {
        return this.redirectToScreen("end", { account: ACCOUNT });
      }
      endScreen() {
        return [p(this.param("account") === ACCOUNT ? "Arrived" : "Lost"), this.linkToScreen("bank", "Bank")];
      }
      bankFields() {
        return { account: field.text("Account", { private: true }) };
      }
      bankScreen() {
        return p("Bank");
      }
    }
    class Waiting extends Bank {
      async bankFields() {
        await new Promise(setImmediate);
        return super.bankFields();
      }
    }
    class Guarded extends Bank {
      before() {}
    }

    describe.each([Waiting, Guarded])("is sealed for the first visitor of $name", (App) => {
      it.each([
        ["setParam", (app) => [app.setParam("account", ACCOUNT), app.linkToScreen("end", "Go")], follow],
        ["a link", (app) => app.linkToScreen("end", "Go", { account: ACCOUNT }), follow],
        ["a button", (app) => app.goToScreen("end", "Go", { params: { account: ACCOUNT } }), press],
        ["an action's redirect", (app) => app.goToScreen("passOn", "Go"), press],
      ])("when it comes by %s, with a warning", async (_, first, go) => {
        const warnings = [];
        const onEvent = (event) => event.type === "warning" && warnings.push(event.message);
        const page = await visit(App, { urls, secret: SECRET, services: { first }, onEvent });
        const before = page.html;
        await go(page, "Go");
        expect(page.text).toContain("Arrived");
        expect(before + page.url + page.html).not.toContain(ACCOUNT);
        expect(warnings).toEqual([expect.stringMatching(/"account".*\{ private: true \}/)]);
      });
    });

    it("is reported to a tool, if the field could not be seen in time", async () => {
      const App = appFor(async (ask) => [
        await ask("a", field.text("A")),
        await ask("pin", field.password("PIN")),
      ]);
      class Prefilled extends App {
        mainScreen() {
          if (!this.param("a")) this.setParam("pin", "1234");
          return super.mainScreen();
        }
      }
      const app = Prefilled.app({ urls, secret: SECRET });
      const exposed = [];
      const listen = (inspection) => exposed.push(...inspection.exposed);
      await next(
        await visit({ fetch: (request, env) => app.fetch(request, { ...env, [INSPECT]: listen }) }),
        { A: "a" },
      );
      expect(exposed).toEqual(["pin"]);
    });
  });

  it("leaves a link that carries nothing in clear, though a private step elsewhere has its param's name", async () => {
    class Offers extends appFor((ask) => ask("code", field.password("Code"))) {
      trailer() {
        return [
          this.linkToScreen("done", "Offer", { code: "SPRING" }, { carry: false }),
          this.linkToScreen("main", "Prefill", { code: "WINTER" }, { carry: false }),
        ];
      }
    }
    const { page } = await start(Offers, { urls, ...quiet });
    await next(page, { Code: "1234" });
    expect([page.html.includes("code=SPRING"), page.html.includes("WINTER")]).toEqual([true, false]);
  });

  it("shows no Continue on an opening exit page, from the first request on", async () => {
    class Closed extends appFor(async (ask) => ask.stop("We are closed")) {
      mainScreen() {
        const onward = this.goToScreen("check", "Continue");
        return [this.ask(this.mainFields()), onward];
      }
    }
    const { page } = await start(Closed, { urls });
    expect([page.step, page.text.includes("Continue")]).toEqual(["exit", false]);
  });

  it.each([
    ["A-1", "A1"],
    ["homeTown", "home-town"],
    ["home-town", "homeTown"],
  ])("tells the steps %s and %s apart, in Back and in Change links", async (one, other) => {
    const run = async (ask) => [await ask(one, field.text("One")), await ask(other, field.text("Other"))];
    const { page } = await start(appFor(run), { urls });
    expect([await next(page, { One: "1" }), await press(page, "Back")]).toEqual([other, one]);
    await next(page);
    await next(page, { Other: "2" });
    expect(await follow(await page.newTab(), "Change One")).toBe(one);
    expect(await follow(page, "Change Other")).toBe(other);
  });

  it("runs each of an app's functions no more often than a request needs it", async () => {
    const calls = [];
    const note = (name) => void calls.push(name);
    class Counted extends ScreenApp {
      mainFields() {
        return { a: field.text("A") };
      }
      mainScreen() {
        return [this.ask(this.mainFields()), this.goToScreen("second", "Continue")];
      }
      secondFields() {
        note("fields");
        return { b: field.text("B", { check: () => note("check") }) };
      }
      secondScreen() {
        return [this.ask(this.secondFields()), this.goToScreen("send", "Send", { final: true })];
      }
      async sendAction() {
        await this.answers("second");
        return new Response(null, { status: 303, headers: { location: "https://example.org/" } });
      }
    }
    const app = Counted.app({ urls, secret: SECRET, lang: () => note("lang") });
    const requests = [];
    const page = await visit({
      async fetch(request, env) {
        const response = await app.fetch(request, env);
        requests.push(calls.splice(0).sort().join(" "));
        return response.headers.get("location")?.startsWith("https:") ? new Response("Gone") : response;
      },
    });
    await next(page, { A: "a" });
    page.fill("B", "b");
    await page.press("Send");
    const step = urls === "paths" ? ["fields lang", "fields lang"] : ["fields lang"];
    expect(requests).toEqual(["lang", ...step, "check fields lang"]);
  });

  it("names a circle in which answers are read, and goes on serving", async () => {
    class Circular extends ScreenApp {
      mainFields() {
        return flow(async (ask) => [await this.answers("other"), await ask("a", field.text("A"))]);
      }
      mainScreen() {
        return this.ask(this.mainFields());
      }
      async otherFields() {
        await this.answers("main");
        return {};
      }
    }
    const logged = captureErrors();
    const { page } = await start(Circular, { urls });
    expect([page.status, logged()]).toEqual([500, expect.stringContaining("other → main → other")]);
  });

  it("lets a screen read one screen's answers many times at once", async () => {
    class Busy extends appFor((ask) => ask("a", field.text("A"))) {
      async checkScreen() {
        return p((await Promise.all(Array.from({ length: 100 }, () => this.answers("main")))).join(""));
      }
    }
    const { page } = await start(Busy, { urls });
    await next(page, { A: "a" });
    expect(page.text).toContain("a".repeat(100));
  });
});

it("leads to a flow's first step, though another visitor has had a record of fields on that screen", async () => {
  class Either extends ScreenApp {
    mainScreen() {
      return ["record", "flow"].map((as) => this.goToScreen("q", as, { params: { as } }));
    }
    qFields() {
      return this.param("as") === "flow"
        ? flow((ask) => ask("first", field.text("First")))
        : { x: field.text("X") };
    }
    qScreen() {
      return this.ask(this.qFields());
    }
  }
  const app = Either.app({ urls: "paths", secret: SECRET });
  const paths = [];
  for (const as of ["flow", "record", "flow"]) {
    const page = await visit(app);
    await page.press(as);
    paths.push(new URL(page.url).pathname);
  }
  expect(paths).toEqual(["/q/first", "/q", "/q/first"]);
});

it("speaks French on the first request that a screen sets it in", async () => {
  vi.resetModules();
  const fresh = await import("screenapp");
  class French extends fresh.ScreenApp {
    mainScreen() {
      this.setParam("lang", "fr");
      return this.ask({ note: fresh.field.text("Note", { optional: true }) });
    }
  }
  const response = await French.app({ lang: (_, param) => param("lang") }).request("/");
  expect(await response.text()).toContain("facultatif");
});

it("gives the stylesheet only to its own URL", async () => {
  const app = class extends ScreenApp {}.app();
  const typeOf = async (url) => (await app.request(url)).headers.get("content-type");
  expect([await typeOf("/?screen_style=1"), await typeOf("/?q=what?screen_style=1")]).toEqual([
    "text/css; charset=utf-8",
    "text/html; charset=utf-8",
  ]);
});
