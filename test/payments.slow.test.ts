import { Hono } from "hono";
import { html } from "hono/html";
import { afterAll, beforeAll, expect, it } from "vitest";
import { describeBrowser, launchChromium, listen } from "./browser.ts";
import Donate from "./types/guides/payments.ts";

class MembersDonate extends Donate {
  checkAuthUser(_, password) {
    return password === "sesame";
  }
  trailer() {
    return `Logged in as ${this.user}, with ${this.param("pounds")} pounds.`;
  }
}

/** A payment site, and the client of its API. Whatever happens there, it returns the visitor with status=paid. */
async function startProvider() {
  const payments = new Map();
  const server = await listen(
    new Hono()
      .get("/:reference", (c) =>
        c.html(html`<form method="post">
          <button name="outcome" value="paid GET">Pay, and return by GET</button>
          <button name="outcome" value="paid POST">Pay, and return by POST</button>
          <button name="outcome" value="failed GET">Fail</button>
        </form>`),
      )
      .post("/:reference", async (c) => {
        const payment = payments.get(c.req.param("reference"));
        const [status, method] = (await c.req.parseBody()).outcome.split(" ");
        payment.status = status;
        if (method === "GET") return c.redirect(`${payment.returnUrl}&status=paid&pounds=999`, 303);
        return c.html(html`<form method="post" action="${payment.returnUrl}">
          <input type="hidden" name="status" value="paid"><input type="hidden" name="pounds" value="999">
          <button>Return</button>
        </form>`);
      }),
  );
  // Two ports of one host are the same site to a browser, and two hosts are not.
  const url = server.url.replace("127.0.0.1", "localhost");
  return {
    url,
    payments,
    close: server.close,
    async start(payment) {
      if (!payments.has(payment.reference))
        payments.set(payment.reference, { ...payment, status: "pending" });
      return `${url}/${payment.reference}`;
    },
    find: async (reference) => payments.get(reference),
  };
}

describeBrowser("the payment guide's example in Chromium, with a login", () => {
  let browser;
  let provider;
  let server;

  beforeAll(async () => {
    provider = await startProvider();
    const site = new Hono();
    for (const urls of ["query", "paths"])
      site.route(`/${urls}`, MembersDonate.app({ urls, services: { provider } }));
    [server, browser] = await Promise.all([listen(site), launchChromium()]);
  });
  afterAll(() => Promise.all([browser?.close(), server?.close(), provider?.close()]));

  const press = (page, name) =>
    Promise.all([page.waitForEvent("load"), page.getByRole("button", { name, exact: true }).click()]);
  const text = (page) => page.locator("body").innerText();

  async function leave(urls) {
    provider.payments.clear();
    const page = await browser.newPage();
    await page.goto(`${server.url}/${urls}`);
    await page.getByLabel("User name").fill("ada");
    await page.getByLabel("Password").fill("sesame");
    await press(page, "Log in");
    await page.getByLabel("Amount in pounds").fill("12");
    await press(page, "Pay");
    expect(new URL(page.url()).origin).toBe(provider.url);
    return page;
  }

  const PAID = /You have paid\.\s+Logged in as ada, with 12 pounds/;

  it.each(["query", "paths"])("returns by a POST that has no cookie, with urls: %s", async (urls) => {
    const page = await leave(urls);
    await press(page, "Pay, and return by POST");
    const posted = page.waitForRequest((request) => request.method() === "POST");
    await press(page, "Return");
    const headers = await (await posted).allHeaders();
    expect([headers["sec-fetch-site"], headers.cookie]).toEqual(["cross-site", undefined]);
    expect([await text(page), page.url().includes("status")]).toEqual([expect.stringMatching(PAID), false]);
    await page.reload();
    expect(await text(page)).toMatch(PAID);
    await page.close();
  });

  it.each(["query", "paths"])(
    "believes only the provider, lets a failed payment be tried again, and returns by GET, with urls: %s",
    async (urls) => {
      const page = await leave(urls);
      const [{ returnUrl }] = provider.payments.values();
      expect((await fetch(returnUrl)).status).toBe(403);
      await page.goto(`${returnUrl}&status=paid`);
      expect(await text(page)).toContain("has not arrived yet");

      await page.goBack();
      await press(page, "Fail");
      expect(await text(page)).toContain("did not go through");
      await press(page, "Pay");
      await press(page, "Pay, and return by GET");
      expect(await text(page)).toMatch(PAID);
      expect([...provider.payments.values()].map(({ status, pence }) => [status, pence])).toEqual([
        ["failed", 1200],
        ["paid", 1200],
      ]);
      await page.close();
    },
  );
});
