import { ScreenApp } from "screenapp";
import { p } from "screenapp/html";
import { memoryStore } from "screenapp/stores/memory";
import { describe, expect, it } from "vitest";
import { hiddenFields } from "../../test/requests.ts";

class Shop extends ScreenApp {
  async checkAuthUser(_user, password) {
    await this.services.checking?.();
    return password === "right";
  }
  isPublic(name) {
    return name === "main" || name === "add";
  }
  async mainScreen() {
    return p(`${this.user} has ${(await this.session()).get("cart") ?? "nothing"}.`);
  }
  async addAction() {
    (await this.session()).set("cart", "a cap");
    return this.redirectToScreen("main");
  }
  async swapAction() {
    (await this.session()).update("cart", (cart) => `${cart ?? "nothing"} and a gift`);
    return this.redirectToScreen("main");
  }
}

/** A browser that can drop a response, as one does when its button is pressed again. */
function open() {
  const [services, store, jar] = [{}, memoryStore(), new Map()];
  const app = Shop.app({ services, store });
  const send = (url, fields) =>
    app.request(url, {
      method: fields ? "POST" : "GET",
      body: fields && new URLSearchParams(fields),
      headers: { cookie: [...jar].map((pair) => pair.join("=")).join("; ") },
    });
  const take = (response) => {
    for (const cookie of response.headers.getSetCookie()) jar.set(...cookie.split(";")[0].split("="));
    return response;
  };
  /** Gives a function that sends one and the same login form each time. */
  const loginForm = async (password, waiting = "login") => {
    const fields = hiddenFields(await take(await send("/", { [`screen_function${waiting}`]: "" })).text());
    return () => send("/", [...fields, ["screen_user", "ada"], ["screen_passwd", password]]);
  };
  const status = async () => /<p>(.*?)<\/p>/.exec(await (await send("/")).text())[1];
  const addCap = async () => take(await send("/", { screen_functionadd: "" }));
  return { services, store, take, loginForm, status, addCap };
}

const CLICKS = {
  "comes after the first has ended": async (click) => [await click(), await click()],
  "overlaps the first": (click, services) => {
    let release;
    const first = new Promise((resolve) => {
      release = resolve;
    });
    let arrived = 0;
    services.checking = () => (++arrived === 2 ? release() : first);
    return Promise.all([click(), click()]);
  },
};

describe.each(Object.entries(CLICKS))("a second click on Log in that %s", (_, twice) => {
  it("keeps the cart", async () => {
    const { services, take, loginForm, status, addCap } = open();
    await addCap();
    take((await twice(await loginForm("right"), services))[1]);
    expect(await status()).toBe("ada has a cap.");
  });

  it.each(["a cap", "nothing"])(
    "keeps what the waiting action did, once, to a cart with %s",
    async (cart) => {
      const { services, take, loginForm, status, addCap } = open();
      if (cart !== "nothing") await addCap();
      take((await twice(await loginForm("right", "swap"), services))[1]);
      expect(await status()).toBe(`ada has ${cart} and a gift.`);
    },
  );

  it("logs in after two wrong passwords", async () => {
    const { services, loginForm } = open();
    for (const password of ["one", "two"]) await (await loginForm(password))();
    const replies = await twice(await loginForm("right"), services);
    expect(replies.map(({ status }) => status)).toEqual([303, 303]);
  });

  it("counts a wrong password once", async () => {
    const { services, loginForm } = open();
    for (const password of ["one", "two"]) await twice(await loginForm(password), services);
    expect((await (await loginForm("right"))()).status).toBe(303);
  });
});

describe("the lock-out", () => {
  it("counts the same wrong password from each new form", async () => {
    const { loginForm } = open();
    const statuses = [];
    for (let n = 0; n < 4; n++) statuses.push((await (await loginForm("wrong"))()).status);
    expect(statuses).toEqual([401, 401, 401, 429]);
  });

  it("counts each password that is sent from one form", async () => {
    const app = Shop.app({ services: {} });
    const fields = hiddenFields(await (await app.request("/?screen_functionlogin=")).text());
    const statuses = [];
    for (const password of ["a", "b", "c", "right"]) {
      const body = new URLSearchParams([...fields, ["screen_user", "ada"], ["screen_passwd", password]]);
      statuses.push((await app.request("/", { method: "POST", body })).status);
    }
    expect(statuses).toEqual([401, 401, 401, 429]);
  });

  it("stores nothing that a password could be checked against without its form", async () => {
    const { store, loginForm } = open();
    for (let n = 0; n < 2; n++) await (await loginForm("wrong"))();
    for await (const { value } of store.scan("login:")) {
      const [first, second] = value.split(" ").slice(-2);
      expect(first).not.toBe(second);
    }
    expect.assertions(1);
  });
});
