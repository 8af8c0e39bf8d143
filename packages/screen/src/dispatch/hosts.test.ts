import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Hono } from "hono";
import { bodyLimit } from "hono/body-limit";
import { mount } from "hono/mount";
import { secureHeaders } from "hono/secure-headers";
import { ScreenApp } from "screenapp";
import { p } from "screenapp/html";
import { visit } from "screenapp/testing";
import { afterAll, describe, expect, it, vi } from "vitest";
import { fileOf, Post } from "../../test/post.ts";
import { elements } from "../../test/requests.ts";
import { Saver } from "../../test/saver.ts";

const uploads = mkdtempSync(join(tmpdir(), "screenapp-hosts-"));
afterAll(() => rmSync(uploads, { recursive: true, force: true }));

const send = (app, url, fields, headers = {}) =>
  app.request(url, { method: "POST", body: new URLSearchParams(fields), headers });

/** A proxy that takes a prefix off the path, and leaves no trace of it. */
const stripping = (prefix, app) => ({
  fetch: (request) =>
    new URL(request.url).pathname.startsWith(prefix)
      ? app.fetch(new Request(request.url.replace(new RegExp(`${prefix}/?`), "/"), request))
      : new Response("Outside", { status: 404 }),
});

describe.each(["query", "paths"])("with urls: %s", (urls) => {
  const saver = (options) => Saver.app({ urls, ...options });

  it.each([
    ["route", "/apply", () => new Hono().route("/apply", saver())],
    ["two routes", "/a/b", () => new Hono().route("/a", new Hono().route("/b", saver()))],
    ["a route with a param", "/cy/apply", () => new Hono().route("/:lang/apply", saver())],
    ["basePath", "/v1/apply", () => new Hono().basePath("/v1").route("/apply", saver())],
    // Hono 5 has only the middleware.
    ...("mount" in new Hono()
      ? [["the method mount", "/apply", () => new Hono().mount("/apply", saver().fetch)]]
      : []),
    ["the middleware mount", "/apply", () => new Hono().all("/apply/*", mount(saver().fetch))],
    [
      "a route in a mount",
      "/a/b",
      () => new Hono().all("/a/*", mount(new Hono().route("/b", saver()).fetch)),
    ],
    ["a mount named as a screen is", "/check", () => new Hono().all("/check/*", mount(saver().fetch))],
    ["a proxy, with base", "/apply", () => stripping("/apply", saver({ base: "/apply" }))],
    ["a proxy that needs the slash", "/apply/", () => stripping("/apply/", saver({ base: "/apply/" }))],
  ])("an app runs under %s, and its drafts' URLs have the prefix", async (_, url, host) => {
    const app = host();
    const page = await visit(app, { url });
    page.fill("Name", "Ada");
    await page.press("Continue");
    await page.follow("Change Name");
    await page.press("Continue");
    expect(new URL(page.url).pathname).toBe(urls === "paths" ? `${url.replace(/\/$/, "")}/check` : url);
    await page.press("Save");
    const [draft] = /http:\S+/.exec(page.text);
    expect(new URL(draft).pathname).toBe(url);
    expect((await visit(app, { url: draft })).text).toContain("Ada");
  });

  describe.each([
    ["parseBody()", (c, next) => c.req.parseBody().then(next)],
    ["formData()", (c, next) => (c.req.method === "POST" ? c.req.formData().then(next) : next())],
    ["arrayBuffer()", (c, next) => c.req.arrayBuffer().then(next)],
    ["bodyLimit()", bodyLimit({ maxSize: 1e6 })],
  ])("after a middleware's %s", (_, middleware) => {
    it("a form with a file leads to the next screen", async () => {
      const page = await visit(new Hono().use(middleware).route("/", Post.app({ urls, uploads })));
      page.attach("Proof", fileOf(70_000));
      await page.press("Continue");
      await page.press("Send");
      expect(page.text).toContain("70000 bytes, up to end");
    });

    it("a plain form keeps its answers and its limit", async () => {
      const app = saver({ limits: { bodyBytes: 2000 } });
      const page = await visit(new Hono().use(middleware).route("/", app));
      page.fill("Name", "Zoë & co + 100%");
      await page.press("Continue");
      expect([page.screen, page.text]).toEqual(["check", expect.stringContaining("Zoë & co + 100%")]);
      await page.back();
      page.fill("Name", "x".repeat(3000));
      await page.press("Continue");
      expect(page.status).toBe(413);
    });
  });

  it("under secureHeaders() on plain http, a page asks for its origin to be sent, and null is refused", async () => {
    const app = new Hono().use(secureHeaders()).route("/", saver());
    const metas = elements(await (await app.request("http://intranet.test/")).text(), "meta");
    expect(metas).toContainEqual(expect.objectContaining({ name: "referrer", content: "same-origin" }));
    expect((await send(app, "http://intranet.test/", {}, { origin: "null" })).status).toBe(403);
  });

  it("a trusted site's POST to a screen that writes to the session keeps the cart", async () => {
    class Cart extends ScreenApp {
      async mainScreen() {
        (await this.session()).set("cart", "ball");
      }
      async paidScreen() {
        const session = await this.session();
        session.set("paid", true);
        return p(`${session.get("cart")}, ${this.param("status")}`);
      }
    }
    const app = Cart.app({ urls, trustedOrigins: ["https://pay.example"] });
    const page = await visit(app);
    const headers = { origin: "https://pay.example", "sec-fetch-site": "cross-site" };
    const response = await send(app, "/?screen_functionpaid=", { status: "approved" }, headers);
    expect([response.status, response.headers.getSetCookie()]).toEqual([303, []]);
    await page.open(response.headers.get("location"));
    expect([page.url.includes("approved"), page.text]).toEqual([
      false,
      expect.stringContaining("ball, approved"),
    ]);
  });

  it("htmx gets a page of errors with a status that it shows", async () => {
    const fields = { screen_last_name: "main", screen_functioncheck: "" };
    const [plain, boosted] = [
      await send(saver(), "/", fields),
      await send(saver(), "/", fields, { "hx-boosted": "true" }),
    ];
    expect([plain.status, boosted.status]).toEqual([422, 200]);
    expect(await boosted.text()).toContain("error-summary");
  });
});

describe("an app with paths, beside other routes", () => {
  const site = () =>
    new Hono()
      .route("/", Saver.app({ urls: "paths" }))
      .get("/health", (c) => c.text("ok"))
      .post("/hook", async (c) => c.text(await c.req.text()))
      .get("/api/:id", (c) => c.json({ error: "none" }, 404))
      .route("/inner", Saver.app({ urls: "paths" }));

  it("leaves them every path that is not a screen's", async () => {
    const app = site();
    expect(await (await app.request("/health")).text()).toBe("ok");
    expect(await (await send(app, "/hook", { a: 1 })).text()).toBe("a=1");
    expect(await (await app.request("/api/7")).json()).toEqual({ error: "none" });
    const page = await visit(app, { url: "/inner" });
    page.fill("Name", "Ada");
    await page.press("Continue");
    expect(new URL(page.url).pathname).toBe("/inner/check");
  });

  it("answers a path that nobody has with its own 404", async () => {
    for (const [url, action] of [
      ["/nope", "/?"],
      ["/inner/nope", "/inner?"],
    ]) {
      const page = await visit(site(), { url });
      expect([page.status, elements(page.html, "form")[0].action]).toEqual([404, action]);
    }
  });

  it("lets that page set headers, and fail", async () => {
    class Careful extends Saver {
      async notFound(name) {
        this.context.header("X-Robots-Tag", "noindex");
        (await this.session()).set("lost", true);
        if (this.param("fail")) throw new Error(`No page for ${name}`);
        return p("Not here");
      }
    }
    const app = new Hono().route("/", Careful.app({ urls: "paths", onEvent() {} }));
    const { status, headers } = await app.request("/nope");
    expect([status, headers.get("x-robots-tag"), headers.has("set-cookie")]).toEqual([404, "noindex", true]);
    const failed = await app.request("/nope?fail=1");
    expect([failed.status, await failed.text()]).toEqual([500, expect.stringContaining("Start again")]);
  });

  it("logs in behind a proxy that ends TLS, with a location that names no scheme", async () => {
    class Club extends ScreenApp {
      checkAuthUser() {
        return true;
      }
    }
    const { headers } = await send(
      Club.app({ urls: "paths", trustProxy: true }),
      "/",
      { screen_user: "ada", screen_passwd: "x" },
      { origin: "https://localhost", "x-forwarded-proto": "https" },
    );
    expect(headers.get("location")).toMatch(/^\/\?/);
    expect(headers.get("set-cookie")).toMatch(/^__Host-.*Secure/);
  });

  it("never makes a location that leads to another host", async () => {
    const app = new Hono().route("/:a{.*}/apply", Saver.app({ urls: "paths" }));
    const page = await visit(app, { url: "http://localhost//other.example/apply" });
    expect(new URL(elements(page.html, "form")[0].action, page.url).host).toBe("localhost");
  });
});

describe("the options", () => {
  it.each([
    [{ urls: "path" }, 'urls is "query" or "paths"'],
    [{ base: "apply" }, 'starts with "/"'],
    [{ base: "https://www.example.com/apply" }, 'starts with "/"'],
    [{ base: "//apply" }, 'starts with "/"'],
    [{ user: "ada" }, "takes a function"],
    [{ bases: "/apply" }, 'no option "bases"'],
  ])("refuse %j", (options, message) => expect(() => Saver.app(options)).toThrow(message));

  it("name the nearest for a cookie's option that does not exist", () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    Saver.app({ session: { cookie: { maxAge: 60 } } });
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/"maxAge".*Did you mean "lifetime"/)]]);
  });
});

describe.each(["query", "paths"])("the option user, with urls: %s", (urls) => {
  let user;
  let runs;
  class Desk extends Saver {
    async mainScreen() {
      const session = await this.session();
      const before = session.get("note");
      if (this.param("note")) session.set("note", this.param("note"));
      return [p(`${this.user} has ${before}.`), super.mainScreen()];
    }
    async checkScreen() {
      return [await super.checkScreen(), this.goToScreen("send", "Send")];
    }
    sendAction() {
      runs.push(this.user);
      return this.redirectToScreen("saved", { url: `Receipt of ${this.user}` });
    }
  }
  const desk = () => Desk.app({ urls, user: async () => user });

  async function toCheck(app, as) {
    [user, runs] = [as, []];
    const page = await visit(app);
    page.fill("Name", "Ada");
    await page.press("Continue");
    return page;
  }

  it("sets this.user, and keeps a guest's session for them but no user's for the next", async () => {
    user = undefined;
    const page = await visit(desk(), { url: "/?note=cart" });
    const seen = [];
    for (const [next, note] of [
      [7, "own"],
      [7, ""],
      ["bob", "his"],
      [null, ""],
      ["bob", ""],
    ]) {
      user = next;
      await page.open(`/?note=${note}`);
      seen.push(/\S+ has \w+/.exec(page.text)[0]);
    }
    expect(seen).toEqual([
      "7 has cart",
      "7 has own",
      "bob has undefined",
      "undefined has undefined",
      "bob has undefined",
    ]);
  });

  it("opens a draft for that user alone, on any device", async () => {
    const app = desk();
    const page = await toCheck(app, "ada");
    await page.press("Save");
    const [url] = /http:\S+/.exec(page.text);
    const statuses = [];
    for (user of ["bob", undefined, "ada"]) statuses.push((await visit(app, { url })).status);
    expect(statuses).toEqual([403, 403, 200]);
  });

  it("runs an action once for them, and shows its outcome to no other user", async () => {
    const page = await toCheck(desk(), "ada");
    const again = async () => {
      await page.press("Send");
      const { text } = page;
      await page.back();
      return text.includes("Receipt of ada");
    };
    expect([await again(), await again()]).toEqual([true, true]);
    user = "bob";
    expect([await again(), runs]).toEqual([false, ["ada"]]);
  });

  it("is given Hono's context, and needs no session", async () => {
    class Hello extends ScreenApp {
      mainScreen() {
        return p(`Hello, ${this.user}`);
      }
    }
    const app = new Hono()
      .use((c, next) => {
        c.set("account", "ada");
        return next();
      })
      .route("/", Hello.app({ urls, user: (c) => c.get("account") }));
    const page = await visit(app);
    expect([page.text.includes("Hello, ada"), page.headers.has("set-cookie")]).toEqual([true, false]);
  });

  it("cannot stand beside a login of the app's own", () => {
    class Both extends ScreenApp {
      checkAuthUser() {}
    }
    expect(() => Both.app({ urls, user: () => "ada" })).toThrow("not from both");
  });
});
