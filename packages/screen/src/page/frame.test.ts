import { Hono } from "hono";
import { setCookie } from "hono/cookie";
import { HTTPException } from "hono/http-exception";
import { field, ScreenApp } from "screenapp";
import { form, h2, header, meta, p } from "screenapp/html";
import { sessions } from "screenapp/session";
import { memoryStore } from "screenapp/stores/memory";
import { visit } from "screenapp/testing";
import { describe, expect, it, vi } from "vitest";
import { captureErrors, elements } from "../../test/requests.ts";

/** An app with these methods. */
function appWith(methods, options) {
  class App extends ScreenApp {}
  Object.assign(App.prototype, methods);
  return App.app(options);
}

const textOf = async (app, url = "/") => (await app.request(url)).text();

describe("the frame", () => {
  it("takes the title and the headline from the application's name", async () => {
    const html = await textOf(appWith({ application: async () => "A & B" }));
    expect(html).toMatch(
      /^<!doctype html><html lang="en" dir="ltr">.*<title>A &amp; B<\/title>.*<h1>A &amp; B<\/h1><form/,
    );
    expect(html).not.toContain("<script");
  });

  it("calls each hook with the screen's name and title", async () => {
    class Hooks extends ScreenApp {
      title(name, title) {
        return `title ${name} ${title}`;
      }
      async headline(name, title) {
        return h2(`headline ${name} ${title}`);
      }
      trailer(name, title) {
        return `trailer ${name} ${title}`;
      }
      head(name) {
        return meta({ name });
      }
      frame(name, title, page) {
        return super.frame(name, title, { ...page, body: [header(title), page.body] });
      }
      xScreen() {
        return "content";
      }
    }
    expect(await textOf(Hooks.app(), "/?screen_functionx=Go")).toMatch(
      /<title>title x Go<.*<meta name="x"><\/head><body><header>Go<.*<h2>headline x Go<.*content.*trailer x Go<\/div><\/form>/,
    );
  });

  it("lets before() send the visitor elsewhere, and refuses what it cannot understand", async () => {
    const xScreen = vi.fn();
    const before = function (name) {
      if (name === "x") return this.redirectToScreen("main");
    };
    expect((await visit(appWith({ xScreen, before }), { url: "/?screen_functionx=" })).screen).toBe("main");
    captureErrors();
    expect((await appWith({ xScreen, before: () => false }).request("/?screen_functionx=")).status).toBe(500);
    expect(xScreen).not.toHaveBeenCalled();
  });

  it("puts a question's label in the headline when asked to", async () => {
    const mainScreen = function () {
      return this.ask({ a: field.text("Who?", { heading: true }) });
    };
    expect((await textOf(appWith({ mainScreen }))).match(/<h1>.*?<\/h1>/g)).toEqual([
      '<h1><label for="a">Who?</label></h1>',
    ]);
  });

  it("lets Enter press the button that is marked primary", async () => {
    const mainScreen = function () {
      return [
        this.ask({ a: field.text("A") }),
        this.goToScreen("main"),
        this.goToScreen("x", "X", { primary: true, params: { b: 2 } }),
      ];
    };
    const xScreen = function () {
      return `b is ${this.param("b")}`;
    };
    const page = await visit(appWith({ mainScreen, xScreen }));
    await page.enter("A");
    expect(page.text).toContain("b is 2");
  });

  it("refuses a form within the form", async () => {
    const logged = captureErrors();
    await appWith({ mainScreen: () => form() }).request("/");
    expect(logged()).toContain("newForm()");
  });

  it("serves a stylesheet that can be cached for good, and replaced", async () => {
    class Own extends ScreenApp {
      static stylesheet = "p{}";
    }
    const app = Own.app();
    const response = await app.request(`/${elements(await textOf(app), "link")[0].href}`);
    expect([await response.text(), response.headers.get("cache-control")]).toEqual([
      "p{}",
      expect.stringContaining("immutable"),
    ]);
    expect((await app.request("/?screen_style=old")).headers.get("cache-control")).toBe("no-cache");
  });
});

describe("headers", () => {
  it("are safe by default, on pages, data and refusals", async () => {
    const app = appWith({ xData: () => Response.json(1) });
    for (const response of [
      await app.request("/"),
      await app.request("/?screen_functionx="),
      await app.request("/", { method: "PUT" }),
    ]) {
      expect(Object.fromEntries(response.headers)).toMatchObject({
        "cache-control": "private, no-cache",
        "content-security-policy": expect.stringContaining("default-src 'self'"),
        "referrer-policy": "same-origin",
        "x-content-type-options": "nosniff",
      });
    }
  });

  it("can be changed through the context, by the app or by a middleware before it", async () => {
    const mainScreen = function () {
      this.context.status(201);
      this.context.header("Content-Security-Policy", "img-src *");
      setCookie(this.context, "a", "1");
      setCookie(this.context, "b", "2");
    };
    const outer = new Hono().use((c, next) => {
      c.header("Referrer-Policy", "no-referrer");
      return next();
    });
    const { status, headers } = await outer.route("/", appWith({ mainScreen })).request("/");
    expect([
      status,
      headers.get("content-security-policy"),
      headers.get("referrer-policy"),
      headers.getSetCookie().length,
    ]).toEqual([201, "img-src *", "no-referrer", 2]);
  });

  it("say when a data screen expires, unless it fails", async () => {
    captureErrors();
    const app = appWith({
      xData() {
        this.expires("+120s");
        return this.param("fail") ?? new Response("x");
      },
    });
    expect((await app.request("/?screen_functionx=")).headers.get("cache-control")).toBe(
      "private, max-age=120",
    );
    expect((await app.request("/?screen_functionx=&fail=1")).headers.get("cache-control")).toBe(
      "private, no-cache",
    );
  });
});

describe("a screen that throws", () => {
  const mainScreen = () => {
    throw new Error("the <cause>"); // the very line
  };

  it("gives a plain 500 and a logged error", async () => {
    const logged = captureErrors();
    const response = await appWith({ mainScreen }).request("/");
    expect([response.status, /cause|frame\.test/.test(await response.text())]).toEqual([500, false]);
    expect(logged()).toContain("App.mainScreen failed: Error: the <cause>");
  });

  it("shows its stack and source line under debug", async () => {
    captureErrors();
    const html = await textOf(appWith({ mainScreen }, { debug: true }));
    expect(html).toContain("the &lt;cause&gt;");
    expect(html).toMatch(/<mark>[^<]*the very line<\/mark>/);
  });

  it("shows what onError returns, or the plain page if that throws too", async () => {
    captureErrors();
    const own = await appWith({ mainScreen, onError: () => p("Oops") }).request("/");
    expect([own.status, await own.text()]).toEqual([500, expect.stringContaining("<p>Oops</p>")]);
    expect(await textOf(appWith({ mainScreen, onError: mainScreen }))).toContain("Something went wrong");
  });

  it("may throw Hono's HTTPException", async () => {
    const mainScreen = () => Promise.reject(new HTTPException(418, { message: "Tea" }));
    expect((await appWith({ mainScreen }).request("/")).status).toBe(418);
  });
});

describe("the debug panel", () => {
  async function mainScreen() {
    this.state.step = "state value";
    (await this.session()).set("cart", "session value");
    return this.ask({ a: field.text("A"), pin: field.text("Pin", { private: true }) });
  }

  it("shows params, history, keys and timings, and no secret", async () => {
    const page = await visit(appWith({ mainScreen }, { debug: true }), { url: "/?a=1&b=2&pin=8642x" });
    const panel = page.html.slice(page.html.indexOf("<aside")).replace(/(<[^>]+>)+/g, " ");
    expect(panel).toMatch(
      /History main .*State keys step Session keys cart Timings reading [\d.]+ ms.* a \S+ used b \S+ carried pin •+ used/,
    );
    expect(page.html).not.toMatch(/8642x|state value|session value/);
  });

  it("is absent by default", async () =>
    expect(await textOf(appWith({ mainScreen }))).not.toContain("<aside"));
});

describe("the session of a screen", () => {
  async function count() {
    const session = await this.session();
    session.update("visits", (n = 0) => n + 1);
    return `Visit ${session.get("visits")}`;
  }

  it("costs nothing until it is asked for", async () => {
    const store = memoryStore();
    const calls = [vi.spyOn(store, "read"), vi.spyOn(store, "write")];
    const response = await appWith({}, { store }).request("/");
    expect([response.headers.get("set-cookie"), ...calls.map(({ mock }) => mock.calls)]).toEqual([
      null,
      [],
      [],
    ]);
  });

  it.each(["cookie", "param"])(
    "starts in a page or a data screen, and is found again (%s)",
    async (transport) => {
      async function mainScreen() {
        // The link is made before the session exists.
        return [this.linkToScreen("x", "Link"), await count.call(this)];
      }
      async function xData() {
        await count.call(this);
        return this.redirectToScreen("main");
      }
      const page = await visit(appWith({ mainScreen, xData }, { session: { transport } }));
      await page.follow("Link");
      expect(page.text).toContain("Visit 3");
    },
  );

  it("is the one of a sessions() middleware, if there is one", async () => {
    const outer = new Hono()
      .use(sessions({ store: memoryStore() }))
      .get("/plain", async (c) => c.text(`${(await c.var.session()).get("visits")}`));
    const page = await visit(outer.route("/", appWith({ mainScreen: count })));
    await page.open("/plain");
    expect(page.text).toBe("1");
  });

  it("keeps chosen params, which come back as defaults", async () => {
    const app = appWith({
      async mainScreen() {
        await this.loadParams("town", "born");
        return [
          this.ask({ town: field.text("Town"), born: field.date("Born") }),
          this.goToScreen("x", "Save"),
        ];
      },
      xScreen() {
        return this.saveParams("town", "born");
      },
    });
    const page = await visit(app);
    page.fill("Town", "Porto");
    page.fill("Born", "2001-04-01");
    await page.press("Save");
    await page.open("/");
    expect([page.value("Town"), page.value("Year")]).toEqual(["Porto", "2001"]);
    await page.open("/?town=Bergen");
    expect(page.value("Town")).toBe("Bergen");
  });
});
