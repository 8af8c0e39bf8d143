import { randomBytes } from "node:crypto";
import { Hono } from "hono";
import { field, flow, ScreenApp } from "screenapp";
import { p } from "screenapp/html";
import { memoryStore } from "screenapp/stores/memory";
import { visit } from "screenapp/testing";
import { describe, expect, it, vi } from "vitest";
import { elements, screenOf } from "../../test/requests.ts";

const DAY = 86_400_000;

class Shop extends ScreenApp {
  mainFields() {
    return { name: field.text("Name"), q: field.text("Search", { optional: true }) };
  }
  mainScreen() {
    return [
      this.ask(this.mainFields()),
      this.goToScreen("checkAnswers", "Continue"),
      this.goToScreen("product", "Find", { carry: ["q"], validate: false }),
      this.goToScreen("product", "Pick", { params: { id: 8 } }),
      this.goToScreen("apply", "Apply"),
      this.linkToScreen("product", "Share", { id: 7 }, { carry: false }),
    ];
  }
  async checkAnswersScreen() {
    return [
      await this.summary("main"),
      this.linkToScreen("product", "Ball", { id: 7 }),
      this.linkToScreen("product", "Listed", { id: 7 }, { carry: ["q"] }),
      this.linkToScreen("priceList", "Prices", {}, { carry: false }),
      this.linkToScreen("priceList", "", {}, { carry: ["q"] }),
      this.goToScreen("order", "Order"),
      this.goToScreen("decline", "Decline"),
      this.goToScreen("members", "Members"),
    ];
  }
  productScreen(_, title) {
    return [
      p(
        `Got ${this.paramNames()
          .sort()
          .map((name) => `${name}=${this.param(name)}`)
          .join(" ")}.`,
      ),
      p(`By ${title}.`),
      this.linkToScreen("product", "Next", { id: 9 }),
    ];
  }
  priceListData() {
    return new Response("prices");
  }
  orderAction() {
    return this.redirectToScreen("product", { id: 1 });
  }
  declineAction() {
    return this.redirectToScreen("main", {}, { errors: { name: "Try another name" } });
  }
  applyFields() {
    return flow(async (ask) => {
      await ask("aboutYou", { born: field.text("Born") }, { title: "About you" });
      await ask(
        "home",
        flow(async (ask) => ask("street", field.text("Street"))),
      );
    });
  }
  applyScreen() {
    return [this.ask(this.applyFields()), this.goToScreen("product", "Continue"), this.backButton()];
  }
  membersScreen() {
    return p(`Welcome, ${this.param("name")}`);
  }
}

const shop = (options = {}, App = Shop) => new Hono().route("/shop", App.app({ urls: "paths", ...options }));
const namesIn = (url) => [...new URL(url).searchParams.keys()];
const pathOf = (page) => new URL(page.url).pathname;
/** A URL with the opaque param's value left out. */
const shapeOf = (page) => page.url.replace("http://localhost", "").replace(/screen_journey=[^&]+/, "…");

async function start(app, button = "Continue", name = "Lovelace") {
  const page = await visit(app, { url: "/shop" });
  page.fill("Name", name);
  page.fill("Search", "red ball");
  await page.press(button);
  return page;
}

describe("a screen's path", () => {
  it("spells a camel-case name with hyphens, and is the app's own for main", async () => {
    const page = await start(shop());
    expect([shapeOf(page), page.screen]).toEqual(["/shop/check-answers?…", "checkAnswers"]);
    await page.follow("Prices");
    expect([shapeOf(page), page.text]).toEqual(["/shop/price-list", "prices"]);
    await page.back();
    await page.follow("Change Name");
    expect(shapeOf(page)).toBe("/shop?…");
  });

  it("has a flow's step below it, on the way there and back", async () => {
    const page = await start(shop(), "Apply");
    expect(pathOf(page)).toBe("/shop/apply/about-you");
    page.fill("Born", "1815");
    await page.press("Continue");
    expect(pathOf(page)).toBe("/shop/apply/home/street");
    await page.press("Back");
    expect([pathOf(page), page.value("Born")]).toEqual(["/shop/apply/about-you", "1815"]);
  });

  it("opens no step that the visitor has not come to", async () => {
    for (const url of ["/shop/apply/home/street", "/shop/apply/nonsense"])
      expect((await visit(shop(), { url })).step).toBe("aboutYou");
  });

  it("leaves the released form of a URL working", async () => {
    const url = "/shop?screen_functionproduct=Ball&id=7&screen_last_name=main&screen_last_title=Shop";
    expect((await visit(shop(), { url })).text).toContain("Got id=7.\nBy Ball.");
  });

  it("is not a route of an app that did not ask for paths", async () => {
    expect((await shop({ urls: "query" }).request("/shop/product")).status).toBe(404);
    expect(Shop.app().routes.map(({ path }) => path)).toEqual(["/"]);
  });

  it.each(["/shop/", "/shop/main", "/shop/product/"])("may be written %s", async (url) => {
    const page = await visit(shop(), { url });
    await page.follow(page.screen === "main" ? "Share" : "Next");
    expect([page.status, pathOf(page)]).toEqual([200, "/shop/product"]);
  });

  it.each([
    "/shop/nope",
    "/shop/nope/deeper",
    "/shop/product/7",
    "/shop/price-list/x",
    "/shop/a%2Fb",
    "/shop/%E0",
  ])("shows main with a 404 for %s, and the visitor can go on from there", async (url) => {
    const page = await visit(shop(), { url });
    expect([page.status, page.screen]).toEqual([404, "main"]);
    await page.press("Find");
    expect([pathOf(page), page.status]).toEqual(["/shop/product", 200]);
  });

  it("runs no action for a GET", async () => {
    expect((await shop().request("/shop/order")).status).toBe(405);
  });

  it("may have letters beyond ASCII, and so may the app's", async () => {
    class Café extends ScreenApp {
      mainScreen() {
        return this.goToScreen("größeWählen", "On");
      }
      größeWählenScreen() {
        return this.backButton();
      }
    }
    const page = await visit(new Hono().route("/café", Café.app({ urls: "paths" })), { url: "/café" });
    await page.press("On");
    expect([decodeURI(pathOf(page)), page.screen]).toEqual(["/café/größe-wählen", "größeWählen"]);
    await page.press("Back");
    expect(page.screen).toBe("main");
  });

  it("cannot be shared by two screens", () => {
    class Twins extends ScreenApp {
      myUrlScreen() {}
      myURLScreen() {}
    }
    expect(() => Twins.app({ urls: "paths" })).toThrow("would share the path /my-url");
  });

  it("links one stylesheet from every depth", async () => {
    const app = shop();
    const pages = [await visit(app, { url: "/shop" }), await start(app, "Apply")];
    const [one, two] = pages.map((page) => new URL(elements(page.html, "link")[0].href, page.url).href);
    expect([two, (await app.request(one)).headers.get("content-type")]).toEqual([
      one,
      "text/css; charset=utf-8",
    ]);
  });
});

describe("a path's query", () => {
  it("shows what a link names, and nothing else that it carries", async () => {
    const page = await start(shop());
    await page.follow("Ball");
    expect(shapeOf(page)).toBe("/shop/product?id=7&…");
    expect(page.text).toContain("Got id=7 name=Lovelace q=red ball.\nBy Ball.");
    await page.back();
    await page.follow("Listed");
    expect(shapeOf(page)).toBe("/shop/product?id=7&q=red%20ball&…");
    expect(page.text).toContain("Got id=7 q=red ball.");
  });

  it("shows what a button or a redirect names", async () => {
    expect(shapeOf(await start(shop(), "Find"))).toBe("/shop/product?q=red%20ball&…");
    expect(shapeOf(await start(shop(), "Pick"))).toBe("/shop/product?id=8&…");
    const page = await start(shop());
    await page.press("Order");
    expect(shapeOf(page)).toBe("/shop/product?id=1&…");
  });

  it.each([undefined, () => "de"])("has no param of the framework's after carry: false", async (lang) => {
    const page = await visit(shop({ lang }), { url: "/shop?name=Lovelace" });
    await page.follow("Share");
    expect(shapeOf(page)).toBe("/shop/product?id=7");
  });

  it("stays the same for a data screen that names all it carries, so that it can be cached", async () => {
    const { html } = await start(shop());
    expect(elements(html, "a").map(({ href }) => href)).toContain("/shop/price-list?q=red%20ball");
  });

  it("can be edited by hand", async () => {
    const page = await start(shop(), "Pick");
    await page.open(page.url.replace("id=8", "id=3"));
    expect(page.text).toContain("Got id=3 name=Lovelace");
  });

  it("never shows a private answer, even if it is named", async () => {
    class Secretive extends Shop {
      mainFields() {
        return { name: field.text("Name"), q: field.text("Search", { private: true }) };
      }
    }
    const page = await start(shop({}, Secretive), "Find");
    expect(namesIn(page.url)).toEqual(["screen_journey"]);
    expect(page.text).toContain("Got q=red ball.");
  });
});

describe("a URL in another browser", () => {
  it("gives what is readable and nothing else, and says so", async () => {
    const app = shop();
    const other = await visit(app, { url: (await start(app, "Pick")).url });
    expect([other.status, other.notices.length]).toEqual([200, 1]);
    expect(other.text).toContain("Got id=8.");
    expect(other.html).not.toContain("Lovelace");
  });

  it("gives a search with no notice, since nothing was left out", async () => {
    const app = shop();
    const other = await visit(app, { url: (await start(app, "Find")).url });
    expect([other.notices, other.text]).toEqual([[], expect.stringContaining("Got q=red ball.")]);
  });

  it("gives no answers that were parked", async () => {
    const app = shop();
    const name = randomBytes(2000).toString("hex");
    const page = await start(app, "Pick", name);
    expect([page.url.length < 200, page.text.includes(name)]).toEqual([true, true]);
    expect((await visit(app, { url: page.url })).text).toContain("Got id=8.");
  });

  it("gives no answers of a journey that has only had links", async () => {
    const app = shop();
    const page = await visit(app, { url: "/shop/product?name=Lovelace" });
    await page.follow("Next");
    await page.follow("Next");
    expect(page.text).toContain("Lovelace");
    expect((await visit(app, { url: page.url })).text).toContain("Got id=9.");
  });

  it("is of no concern to a page whose links carry nothing, which sets no cookie", async () => {
    expect((await shop().request("/shop/product?id=7")).headers.has("set-cookie")).toBe(false);
  });

  it("opens whole where its own browser keeps no cookies", async () => {
    const app = shop();
    const page = await visit(app, { url: "/shop", headers: { cookie: "" } });
    page.fill("Name", "Lovelace");
    await page.press("Continue");
    await page.reload();
    await page.follow("Ball");
    expect([page.notices, page.text]).toEqual([[], expect.stringContaining("name=Lovelace")]);
  });
});

describe("a POST, with paths", () => {
  const statusesOf = (app, seen) =>
    new Hono()
      .use(async (c, next) => {
        await next();
        seen.push(`${c.req.method} ${c.req.path} ${c.res.status}`);
      })
      .route("/", app);

  it("gets a 303 if it succeeds, and its own page again if it does not", async () => {
    const seen = [];
    const page = await start(statusesOf(shop(), seen), "Continue", "");
    page.fill("Name", "Lovelace");
    await page.press("Continue");
    await page.reload();
    expect(seen).toEqual([
      "GET /shop 200",
      "POST /shop 422",
      "POST /shop 303",
      "GET /shop/check-answers 200",
      "GET /shop/check-answers 200",
    ]);
  });

  it("needs no store, and goes on at any server that has the secret", async () => {
    const store = memoryStore();
    const uses = [vi.spyOn(store, "write"), vi.spyOn(store, "read")];
    const secret = "s".repeat(32);
    const page = await start({ fetch: (request) => shop({ store, secret }).fetch(request) });
    await page.follow("Ball");
    expect(page.text).toContain("name=Lovelace");
    expect(uses.flatMap(({ mock }) => mock.calls)).toEqual([]);
  });
});

describe.each(["query", "paths"])("a URL that the framework makes by itself, with urls: %s", (urls) => {
  class Club extends Shop {
    checkAuthUser() {
      return true;
    }
    isPublic(name) {
      return name !== "members";
    }
  }
  const ways = [
    ["a Change link", (page) => page.follow("Change Name")],
    ["the way to a login", (page) => page.press("Members")],
    ["a redirect with errors", (page) => page.press("Decline")],
  ];

  it.each(ways)("holds no answer in clear, and lasts 30 days: %s", async (_, go) => {
    const page = await start(shop({ urls }, Club));
    await go(page);
    expect(page.url).not.toMatch(/Lovelace|=red\b/);
    const [now, { status, errors }] = [Date.now(), page];
    const clock = vi.spyOn(Date, "now").mockReturnValue(now + 29.9 * DAY);
    await page.reload();
    expect([page.status, page.errors, page.html.includes("Lovelace")]).toEqual([status, errors, true]);
    clock.mockReturnValue(now + 31 * DAY);
    await page.reload();
    expect([page.status, page.text]).toEqual([400, expect.stringContaining("link has expired")]);
  });

  it("is as it was released, with one warning, in production with no secret", async () => {
    vi.stubEnv("NODE_ENV", "production");
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    const page = await start({ fetch: shop({ urls }).fetch });
    await page.follow("Change Name");
    expect(page.url).toContain("name=Lovelace");
    expect(screenOf(await (await shop({ urls, onEvent() {} }).request(page.url)).text())).toBe("main");
    expect(warn.mock.calls.filter(([text]) => /URL/.test(text))).toHaveLength(1);
  });
});
