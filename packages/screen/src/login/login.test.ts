import { Hono } from "hono";
import { field, ScreenApp } from "screenapp";
import { p } from "screenapp/html";
import { visit } from "screenapp/testing";
import { beforeEach, describe, expect, it, vi } from "vitest";
import { post } from "../../test/requests.ts";

let checks = 0;
let orders = [];
beforeEach(() => {
  checks = 0;
  orders = [];
});

class Club extends ScreenApp {
  async checkAuthUser(user, password) {
    checks++;
    return password === "open sesame" && user.toLowerCase();
  }
  isPublic(name) {
    return name === "about";
  }
  aboutScreen() {
    return [p(`About, for ${this.user ?? "anyone"}`), this.linkToScreen("login", "Log in")];
  }
  mainFields() {
    return { wish: field.text("Wish") };
  }
  mainScreen() {
    return [
      p(`Members only: ${this.user} ${this.param("id")}`),
      this.ask(this.mainFields()),
      this.goToScreen("check", "Continue"),
      this.goToScreen("leave", "Log out", { carry: false }),
    ];
  }
  async checkScreen() {
    return [await this.summary("main"), this.goToScreen("order", "Order")];
  }
  async orderAction() {
    orders.push([this.user, (await this.answers("main")).wish]);
    return this.redirectToScreen("about");
  }
  leaveAction() {
    this.logout();
    return this.redirectToScreen("about");
  }
  fileData() {
    return new Response("Members only");
  }
}

async function logIn(page, user = "Ada", password = "open sesame") {
  page.fill("User name", user);
  page.fill("Password", password);
  await page.press("Log in");
  return page;
}

const from = (remoteAddress) => ({ incoming: { socket: { remoteAddress } } });
const attempt = (app, password, { user = "ada", address = "192.0.2.1", headers = {} } = {}) =>
  post(app, { screen_user: user, screen_passwd: password }, { env: from(address), headers });
const cookieOf = (response) => response.headers.getSetCookie()[0].split(";")[0];

describe("login", () => {
  it.each(["main", "file", "order", "unknown"])("guards %s", async (name) => {
    const response = await post(Club.app(), { [`screen_function${name}`]: "", wish: "x" });
    expect([response.status, (await response.text()).includes("Members only"), orders]).toEqual([
      401,
      false,
      [],
    ]);
  });

  it("reaches a browser by GET, so that Back works and a reload is not another attempt", async () => {
    const page = await logIn(await visit(Club), "Ada", "wrong");
    for (let n = 0; n < 3; n++) await page.reload();
    expect([page.status, page.errors.length, checks]).toEqual([401, 1, 1]);
  });

  it("runs no action that a link from elsewhere has left waiting on it", async () => {
    const app = Club.app();
    const headers = { "sec-fetch-mode": "navigate" };
    const planted = await post(app, { screen_functionorder: "", wish: "planted" }, { headers });
    const page = await logIn(await visit(app, { url: `/${planted.headers.get("location")}` }));
    expect([page.screen, orders]).toEqual(["main", []]);
  });

  it("shows no closed screen by way of a forged history", async () => {
    const response = await post(Club.app(), { screen_last_name: "main", screen_functionabout: "" });
    expect([response.status, (await response.text()).includes("Members only")]).toEqual([200, false]);
  });

  it("goes on to the screen that was asked for, with its params and without the password", async () => {
    const page = await visit(Club, { url: "/?screen_functionmain=Go&id=7" });
    await logIn(page, "Ada", "wrong one");
    expect([page.status, page.errors, page.value("User name")]).toEqual([
      401,
      ["The user name or password is not right"],
      "Ada",
    ]);
    expect(page.html).not.toContain("wrong one");
    await logIn(page);
    expect(page.text).toContain("Members only: ada 7");
    expect(page.url + page.html).not.toMatch(/sesame|screen_passwd|screen_sealed/);
  });

  it("comes back to the page that had the login link", async () => {
    const page = await visit(Club, { url: "/?screen_functionabout=" });
    await page.follow("Log in");
    expect((await logIn(page)).text).toContain("About, for ada");
  });

  it("takes no password from a URL", async () => {
    const url = "/?screen_user=ada&screen_passwd=open+sesame";
    expect([
      (await Club.app().request(url)).status,
      (await post(Club.app(), {}, { url })).status,
      checks,
    ]).toEqual([401, 401, 0]);
  });

  it("changes the session id, and the old one is worth nothing", async () => {
    const app = Club.app();
    const first = cookieOf(await attempt(app, "open sesame"));
    const second = cookieOf(await attempt(app, "open sesame", { headers: { cookie: first } }));
    const statuses = [first, second].map(
      async (cookie) => (await app.request("/", { headers: { cookie } })).status,
    );
    expect(await Promise.all(statuses)).toEqual([401, 200]);
  });

  it("ends the session on logout, for every copy of the cookie", async () => {
    const app = Club.app();
    const headers = { cookie: cookieOf(await attempt(app, "open sesame")) };
    await post(app, { screen_functionleave: "" }, { headers });
    expect((await app.request("/", { headers })).status).toBe(401);
  });

  it.each([
    ["Continue", "check", []],
    ["Order", "about", [["ada", "a pony"]]],
  ])("says why when it has expired at %s, and goes on with the answers", async (button, screen, expected) => {
    const page = await logIn(await visit(Club, { session: { idle: "10m" } }));
    page.fill("Wish", "a pony");
    if (button === "Order") await page.press("Continue");
    vi.spyOn(Date, "now").mockReturnValue(Date.now() + 3_600_000);
    await page.press(button);
    expect([page.status, page.notices]).toEqual([401, [expect.stringContaining("session has ended")]]);
    await logIn(page);
    expect([page.screen, orders]).toEqual([screen, expected]);
    if (screen === "check") expect(page.text).toContain("a pony");
  });

  it("works without cookies under the param transport", async () => {
    const page = await logIn(await visit(Club, { session: { transport: "param" } }));
    page.fill("Wish", "a pony");
    await page.press("Continue");
    await page.follow("Change Wish");
    await page.press("Continue");
    await page.press("Order");
    expect([page.text, page.headers.get("set-cookie")]).toEqual([expect.stringContaining("for ada"), null]);
    const url = page.url;
    await page.back();
    await page.back();
    await page.press("Log out");
    expect(page.url).not.toContain("screen_session");
    await page.open(url);
    expect(page.text).toContain("for anyone");
  });

  it("counts in one app alone, unless apps name the same realm", async () => {
    for (const [options, status] of [
      [{}, 401],
      [{ realm: "club" }, 200],
    ]) {
      const both = new Hono().route("/", Club.app(options)).route("/admin", Club.app(options));
      const cookie = cookieOf(await attempt(both, "open sesame"));
      expect((await both.request("/admin", { headers: { cookie } })).status).toBe(status);
    }
  });

  it("sets a cookie that suits https behind a proxy that ends TLS", async () => {
    const headers = { origin: "https://localhost", "x-forwarded-proto": "https" };
    const response = await attempt(Club.app({ trustProxy: true }), "open sesame", { headers });
    expect(response.headers.get("location")).toMatch(/^\?/);
    expect(response.headers.get("set-cookie")).toMatch(/^__Host-.*Secure/);
  });
});

describe("lock-out", () => {
  it("locks an account from an address after three failures, for a while", async () => {
    const app = Club.app();
    for (const user of ["ada", "ADA", " Ada"])
      expect((await attempt(app, "guess", { user })).status).toBe(401);
    const locked = await attempt(app, "open sesame");
    expect([locked.status, locked.headers.get("retry-after"), checks]).toEqual([
      429,
      expect.stringMatching(/^(89\d|900)$/),
      3,
    ]);
    expect((await attempt(app, "open sesame", { user: "bob" })).status).toBe(303);
    expect((await attempt(app, "open sesame", { address: "192.0.2.2" })).status).toBe(303);
    vi.spyOn(Date, "now").mockReturnValue(Date.now() + 901_000);
    expect((await attempt(app, "open sesame")).status).toBe(303);
  });

  it("counts only failures in a row", async () => {
    const app = Club.app();
    for (const password of ["a", "b", "open sesame", "c", "d"]) await attempt(app, password);
    expect((await attempt(app, "open sesame")).status).toBe(303);
  });

  it("gives nothing to guesses in parallel, or from all over one IPv6 network", async () => {
    const app = Club.app({ limits: { loginAttempts: 5 } });
    await Promise.all(
      Array.from({ length: 50 }, (_, n) => attempt(app, `guess ${n}`, { address: `2001:db8::${n + 1}` })),
    );
    expect(checks).toBe(5);
  });
});

describe("checkAuthIp", () => {
  class Office extends ScreenApp {
    checkAuthIp(address) {
      return address === "192.0.2.1";
    }
  }
  it.each([
    ["::ffff:192.0.2.1", undefined, false, 200],
    ["192.0.2.9", undefined, false, 403],
    ["192.0.2.9", "192.0.2.1", false, 403],
    ["127.0.0.1", "192.0.2.1", true, 200],
    ["127.0.0.1", "192.0.2.1, 192.0.2.9", true, 403],
  ])("from %s, forwarded for %s, trustProxy %s: %i", async (peer, forwarded, trustProxy, status) => {
    const headers = forwarded ? { "x-forwarded-for": forwarded } : {};
    expect((await Office.app({ trustProxy }).request("/", { headers }, from(peer))).status).toBe(status);
  });
});

describe("the cross-site check", () => {
  const app = class extends ScreenApp {}.app({ trustedOrigins: ["https://partner.example/"] });
  it.each([
    [{}, 200],
    [{ "sec-fetch-site": "same-origin", origin: "https://public.example" }, 200],
    [{ "sec-fetch-site": "none" }, 200],
    [{ "sec-fetch-site": "same-site", origin: "http://localhost" }, 403],
    [{ "sec-fetch-site": "cross-site" }, 403],
    [{ "sec-fetch-site": "cross-site", origin: "https://partner.example" }, 200],
    [{ origin: "https://localhost" }, 200],
    [{ origin: "http://localhost:81" }, 403],
    [{ origin: "https://other.example", "x-forwarded-host": "other.example" }, 403],
    [{ origin: "null" }, 403],
  ])("%j gives %i", async (headers, status) =>
    expect((await post(app, {}, { headers })).status).toBe(status),
  );
});
