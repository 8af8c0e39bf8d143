import { existsSync } from "node:fs";
import { Hono } from "hono";
import { field, ScreenApp } from "screenapp";
import { img } from "screenapp/html";
import { beforeEach, describe, expect, it, onTestFinished, vi } from "vitest";
import { Admin, Faulty, Leaky, Shop, TaskList, Wizard } from "../../test/apps.ts";
import { explore } from "./explore.ts";

const unreached = ({ places }) => places.filter(({ reached }) => !reached).map(({ id }) => id);

beforeEach(() => {
  const log = vi.spyOn(console, "error").mockImplementation(() => {});
  return () => log.mockRestore();
});

describe("the explorer's faults", () => {
  it("finds each planted fault, and the way to it", async () => {
    const { faults } = await explore(Faulty);
    expect(faults.map(({ kind, place, message }) => `${kind} ${place}: ${message}`).sort()).toEqual([
      "broken loop: It redirects in a loop.",
      'broken main: "Old" leads to a 404.',
      "dead-end stuck: It has no button and no link.",
      expect.stringMatching(/^throws price: RangeError: No price \(apps\.ts:\d+\)$/),
      "unlabelled bare: A button has no label.",
      'unlabelled bare: The input named "note" has no label.',
      'unsatisfied code: No answer that was tried satisfies "Voucher". Give the field an example.',
    ]);
    expect(faults.find(({ kind }) => kind === "throws").steps).toEqual([
      "/",
      "Continue (Size: Large)",
      "Continue",
    ]);
  });

  it.each([false, true])(
    "tells a helper from a screen that an action leads to (actions: %s)",
    async (actions) => {
      const { faults } = await explore(Leaky, { actions });
      expect(faults).toMatchObject([{ kind: "unlinked", message: expect.stringContaining("loadUserData") }]);
    },
  );

  it("accepts an unlinked method that is given as a start", async () => {
    expect((await explore(Leaky, { url: ["/", "/?screen_functionloadUser"] })).faults).toEqual([]);
  });

  it("loads images, and leaves optional fields blank once", async () => {
    class Card extends ScreenApp {
      mainScreen() {
        return [this.ask({ note: field.text("Note", { optional: true }) }), this.goToScreen("card", "Show")];
      }
      cardScreen() {
        return [img({ src: this.urlToScreen("picture"), alt: "Card" }), this.backButton()];
      }
      pictureData() {
        return new Response(this.param("note")[0].toUpperCase());
      }
    }
    expect((await explore(Card)).faults).toMatchObject([
      { kind: "throws", place: "picture", steps: ["/", "Show (Note: blank)", "Card"] },
    ]);
  });
});

describe("the explorer's reach", () => {
  it("gets through branches, lists and uploads", async () => {
    const report = await explore(Wizard, { actions: true });
    expect([unreached(report), report.faults, report.gaps]).toEqual([[], [], []]);
    expect(report.routes).toContainEqual({
      from: "send",
      to: "done",
      via: "redirect",
      label: "",
      isPrimary: false,
    });
  });

  it("draws the way that before() turns a visitor", async () => {
    class Gate extends ScreenApp {
      before(name) {
        if (name === "inside" && this.param("age") === "child") return this.redirectToScreen("outside");
      }
      mainScreen() {
        return [this.ask({ age: field.radios("Age", ["adult", "child"]) }), this.goToScreen("inside")];
      }
      insideScreen() {
        return this.backButton();
      }
      outsideScreen() {
        return this.backButton();
      }
    }
    const ways = (await explore(Gate)).routes.filter(({ via }) => via !== "back");
    expect(ways.map(({ from, via, to }) => `${from} ${via} ${to}`)).toEqual([
      "main button inside",
      "main redirect outside",
    ]);
  });

  it("finishes a task list", async () => {
    expect(unreached(await explore(TaskList))).toEqual([]);
  });

  it("finds mounted apps, and gets through their logins and a cart in the session", async () => {
    const app = new Hono().route("/", Shop.app()).route("/admin", Admin.app());
    const credentials = [
      { user: "ada", password: "right" },
      { user: "root", password: "toor" },
    ];
    const report = await explore(app, { actions: true, credentials });
    expect([unreached(report), report.faults, report.gaps]).toEqual([[], [], []]);
    expect(report.places.map(({ id }) => id)).toContain("/admin#orders");
  });

  it("presses the other buttons of a login screen", async () => {
    class Club extends Admin {
      isPublic(name) {
        return name === "join";
      }
      loginScreen(name, title) {
        return [super.loginScreen(name, title), this.goToScreen("join", "Join", { validate: false })];
      }
      joinScreen() {
        return this.linkToScreen("main", "Home");
      }
    }
    expect(unreached(await explore(Club)).sort()).toEqual(["main", "orders"]);
  });

  it("says when a login stops it, and tries a wrong password once", async () => {
    const check = vi.spyOn(Admin.prototype, "checkAuthUser");
    onTestFinished(() => check.mockRestore());
    const report = await explore(Admin, { credentials: { user: "root", password: "wrong" } });
    expect(report).toMatchObject({ faults: [], gaps: [expect.stringContaining("refused the credentials")] });
    expect(check).toHaveBeenCalledTimes(1);
  });
});

describe("the explorer's restraint", () => {
  it("runs no action unless told to, and posts to no other route", async () => {
    const send = vi.spyOn(Wizard.prototype, "sendAction");
    onTestFinished(() => send.mockRestore());
    const report = await explore(Wizard);
    expect([unreached(report), report.gaps]).toEqual([["send", "done"], ["Actions were not run: send."]]);
    expect(send).not.toHaveBeenCalled();

    const erase = vi.fn((c) => c.text("Erased"));
    const html = "<form method=post action=erase><button>Erase</button></form>";
    const plain = new Hono().get("/", (c) => c.html(html)).post("/erase", erase);
    expect((await explore(plain)).gaps).toEqual(["Actions were not run: /erase."]);
    expect(erase).not.toHaveBeenCalled();
  });

  it("stays on the site, and stops at its limit", async () => {
    const hosts = [];
    const endless = new Hono().get("*", (c) => {
      hosts.push(new URL(c.req.url).host);
      return c.html(`<a href="https://example.com/">Away</a><a href="${c.req.path}x">On</a>`);
    });
    expect(await explore(endless, { limit: 9 })).toMatchObject({
      gaps: ["Stopped at the limit of 9 requests."],
    });
    expect(hosts).toEqual(Array(9).fill("localhost"));
  });

  it("leaves alone the store and the uploads that the environment names", async () => {
    vi.stubEnv("SCREENAPP_STORE", "file:.screenapp/explored/store");
    vi.stubEnv("SCREENAPP_UPLOADS", ".screenapp/explored/uploads");
    onTestFinished(() => vi.unstubAllEnvs());
    expect(unreached(await explore(Wizard, { actions: true }))).toEqual([]);
    expect(existsSync(".screenapp/explored")).toBe(false);
  });

  it("fails, rather than passes, when there is nothing to explore", async () => {
    await expect(explore(new Hono())).rejects.toThrow(/Found no page/);
    await expect(explore(Leaky, { url: "/elsewhere" })).rejects.toThrow(/answers 404/);
  });
});
