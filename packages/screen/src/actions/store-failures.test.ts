import { whenIdle } from "screenapp";
import { p } from "screenapp/html";
import { resolveStore } from "screenapp/session";
import { memoryStore } from "screenapp/stores/memory";
import { visit } from "screenapp/testing";
import { expect, it, vi } from "vitest";
import { Checkout, logIn, receiptOf, SECRET, send } from "../../test/checkout.ts";

/** Two servers on one store. Requests go to `site.server`, and the store fails while `site.isDown`. */
async function twoServers(App = Checkout, timeout = 5) {
  const inner = memoryStore();
  const services = { charges: [] };
  const site = { server: 0, isDown: false, inner, services, charges: services.charges, errors: [] };
  const call =
    (method) =>
    (...args) =>
      site.isDown ? Promise.reject(new Error("connection refused")) : inner[method](...args);
  const store = resolveStore({ read: call("read"), write: call("write"), delete: call("delete") }, timeout);
  const onEvent = (event) => event.type === "error" && site.errors.push(event.during);
  const apps = [0, 1].map(() => App.app({ store, secret: SECRET, services, onEvent }));
  const page = await visit({ fetch: (request, env) => apps[site.server].fetch(request, env) });
  return Object.assign(site, { page, app: apps[0] });
}

it("redirects when the store fails just after the action, and records the run when it is back", async () => {
  const site = await twoServers();
  const { page } = site;
  site.services.afterCharge = (app) => {
    app.flash("Thank you");
    site.isDown = true;
  };
  await send(page, "1");
  expect([page.status, receiptOf(page)]).toEqual([200, "R1"]);

  site.isDown = false;
  await whenIdle();
  site.server = 1;
  await page.back();
  await page.press("Pay");
  expect([receiptOf(page), page.notices, site.charges.length]).toEqual(["R1", ["Thank you"], 1]);
});

it("keeps a redirect's parked answers that the store could not take at first", async () => {
  const site = await twoServers();
  const card = Buffer.from(crypto.getRandomValues(new Uint8Array(3000))).toString("hex");
  site.services.afterCharge = (app) => {
    site.isDown = true;
    return app.redirectToScreen("main", {}, { errors: { card: "Try another" } });
  };
  await send(site.page, card);
  site.isDown = false;
  await site.page.follow("Continue");
  expect([site.page.errors, site.page.value("Card")]).toEqual([["Try another"], card]);
});

it("says that the action ran if its session could not be saved, whatever onError would say", async () => {
  class Apologetic extends Checkout {
    onError() {
      return p("Nothing happened. Try again.");
    }
  }
  const site = await twoServers(Apologetic);
  const { page } = site;
  site.services.afterCharge = async (app) => {
    (await app.session()).set("paid", true);
    site.isDown = true;
  };
  await send(page, "1");
  expect([page.status, page.text]).toEqual([503, expect.stringContaining("went through")]);
  expect(page.text).not.toMatch(/try again|start again/i);

  site.isDown = false;
  await page.reload();
  expect([receiptOf(page), site.charges.length]).toEqual(["R1", 1]);
});

it.each(["before", "after"])(
  "runs the next try when a stalled claim lands %s it is taken back",
  async (when) => {
    const site = await twoServers(Checkout, 0.05);
    const { page, inner } = site;
    const { write } = inner;
    let land;
    vi.spyOn(inner, "write").mockImplementationOnce((...args) => {
      land = () => write(...args);
      site.isDown = true;
      return new Promise(() => {});
    });
    await send(page, "1");
    expect([page.status, site.charges]).toEqual([503, []]);

    if (when === "before") expect(await land()).toBe(true);
    site.isDown = false;
    await whenIdle();
    if (when === "after") expect(await land()).toBe(false);
    site.server = 1;
    await page.press("Continue");
    await page.press("Pay");
    expect([receiptOf(page), site.charges.length]).toEqual(["R1", 1]);
  },
);

it("runs the next try when the store was down as a throw freed its claim", async () => {
  const site = await twoServers();
  site.services.afterCharge = () => {
    site.isDown = true;
    throw new Error("The provider is down");
  };
  await send(site.page, "1");
  Object.assign(site, { isDown: false, server: 1 }).services.afterCharge = undefined;
  await site.page.reload();
  expect([receiptOf(site.page), site.charges[1].key]).toEqual(["R2", site.charges[0].key]);
});

it.each([11_000, -11_000, 3_600_000])(
  "redirects a double click on a server whose clock is %i ms off",
  async (skew) => {
    const site = await twoServers();
    const second = await site.page.newTab();
    let secondClick;
    site.services.afterCharge = async () => {
      const { now } = Date;
      const read = vi.spyOn(site.inner, "read");
      const clock = vi.spyOn(Date, "now").mockImplementation(() => now() + skew);
      site.server = 1;
      secondClick = send(second, "1");
      await vi.waitFor(() => expect(read.mock.calls.length).toBeGreaterThan(2), 30_000);
      clock.mockRestore();
    };
    await send(site.page, "1");
    await secondClick;
    expect([receiptOf(second), site.charges.length]).toEqual(["R1", 1]);
  },
);

it("lets no link from elsewhere leave an action waiting, by way of the page for an outage", async () => {
  class Members extends Checkout {
    isPublic(name) {
      return name !== "pay";
    }
  }
  const site = await twoServers(Members);
  const { page } = site;
  await send(page, "2", "Continue");
  await page.follow("Log in");
  await logIn(page, "ann");
  const stranger = await visit(site.app);
  await send(stranger, "1");

  site.isDown = true;
  await page.open(stranger.url);
  expect(page.status).toBe(503);
  site.isDown = false;
  await page.follow("Continue");
  await logIn(page, "ann");
  expect([page.status, site.charges]).toEqual([200, []]);
});

it("gives up on a write after five minutes, and reports it", async () => {
  const site = await twoServers();
  site.services.afterCharge = () => {
    site.isDown = true;
  };
  await send(site.page, "1");
  const later = performance.now() + 5 * 60_000;
  vi.spyOn(performance, "now").mockReturnValue(later);
  await whenIdle();
  expect(site.errors.at(-1)).toBe("the last try at recording the end of an action");
});
