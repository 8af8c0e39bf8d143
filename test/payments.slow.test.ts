import { readFileSync } from "node:fs";
import { Hono } from "hono";
import { html } from "hono/html";
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from "vitest";
import { describeBrowser, launchChromium, listen } from "./browser.ts";
import { startGovukPay, startStripe } from "./payment-providers.ts";
import { Donate, webhook } from "./types/guides/payments.ts";

class MembersDonate extends Donate {
  checkAuthUser(_, password) {
    return password === "sesame";
  }
  trailer() {
    return `Logged in as ${this.user}, with ${this.param("pence")} pounds.`;
  }
}

function ordersInMemory() {
  const rows = [];
  return {
    rows,
    outages: 0,
    async add(order) {
      if (this.outages-- > 0) throw new Error("The database is down.");
      if (!rows.some(({ reference }) => reference === order.reference))
        rows.push({ ...order, isPaid: false });
    },
    paymentIdOf: async (reference) => rows.find((row) => row.reference === reference)?.paymentId,
    async markPaid(paymentId) {
      for (const row of rows) row.isPaid ||= row.paymentId === paymentId;
    },
  };
}

it.each(["stripe-checkout.ts", "govuk-pay.ts"])("the manual shows %s as it is", (name) => {
  expect(readFileSync("docs/reference/payments.md", "utf8")).toContain(
    readFileSync(`test/types/guides/${name}`, "utf8"),
  );
});

it("does not say that nothing was charged on a page that has lost its payment", async () => {
  const app = Donate.app({ urls: "paths", services: { orders: ordersInMemory() } });
  expect(await (await app.request("/result")).text()).toContain("Ask us before you pay again");
});

describeBrowser("the payment guide's example in Chromium, with a login", () => {
  let browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser?.close());

  const PAID = /You have paid\.\s+Logged in as ada, with 12(\.00)? pounds/;

  /** Logs in, and fills in the amount. */
  async function begin(start, urls) {
    const [other, orders] = [await start(), ordersInMemory()];
    const services = { provider: other.provider, orders };
    const site = new Hono()
      .route("/webhook", webhook(services))
      .route("/give", MembersDonate.app({ urls, services }));
    const [server, page] = await Promise.all([listen(site), browser.newPage()]);
    onTestFinished(() => page.close().then(server.close).then(other.close));
    page.setDefaultTimeout(15_000);
    const click = (role) => (name) =>
      Promise.all([page.waitForEvent("load"), page.getByRole(role, { name, exact: true }).click()]);
    const [press, follow] = [click("button"), click("link")];
    await page.goto(`${server.url}/give`);
    await page.getByLabel("User name").fill("ada");
    await page.getByLabel("Password").fill("sesame");
    await press("Log in");
    await page.getByLabel("Amount").fill("12");
    return {
      other,
      orders,
      page,
      press,
      follow,
      text: () => page.locator("body").innerText(),
      latest: () => [...other.payments.values()].at(-1),
      paid: () => orders.rows.map(({ pence, isPaid }) => [pence, isPaid]),
      notify: async (message) => (await site.request("/webhook", { method: "POST", ...message })).status,
    };
  }

  describe.each([
    ["Stripe", "query", startStripe],
    ["GOV.UK Pay", "paths", startGovukPay],
  ])("with %s and urls: %s", (name, urls, start) => {
    it("believes only the provider, and lets the visitor pay later", async () => {
      const { other, orders, page, press, follow, text, latest, paid } = await begin(start, urls);
      await press("Pay");
      expect([new URL(page.url()).origin, orders.rows[0].paymentId]).toEqual([other.site, latest().id]);
      expect((await fetch(latest().returnUrl)).status).toBe(403);
      await page.goto(`${latest().returnUrl}&status=paid`);
      expect([await text(), paid()]).toEqual([expect.stringContaining("not paid yet"), [[1200, false]]]);
      await follow("Pay now");
      await press("Pay");
      expect([await text(), paid(), latest().pence]).toEqual([
        expect.stringMatching(PAID),
        [[1200, true]],
        1200,
      ]);
    });

    it("leads to the same payment after Back", async () => {
      const { other, page, press, text } = await begin(start, urls);
      await press("Pay");
      await page.goBack();
      await page.getByLabel("Amount").fill("12");
      await press("Pay");
      await press("Pay");
      expect([await text(), other.payments.size]).toEqual([expect.stringMatching(PAID), 1]);
    });

    it("starts a new payment after one that was cancelled, and after one that lapsed", async () => {
      const { other, page, press, text, latest, paid } = await begin(start, urls);
      await press("Pay");
      await (name === "Stripe" ? press("Back") : page.goto(latest().returnUrl));
      await press("Cancel the payment");
      expect([await text(), latest().status]).toEqual([
        expect.stringContaining("not been charged"),
        expect.stringMatching(/expired|cancelled/),
      ]);
      await press("Pay");
      await page.goto(other.lapse(latest()).returnUrl);
      expect(await text()).toContain("not been charged");
      await press("Pay");
      await press("Pay");
      expect(paid().map(([, isPaid]) => isPaid)).toEqual([false, false, true]);
    });

    it("goes on when the action is tried again after it threw", async () => {
      vi.spyOn(console, "error").mockImplementation(() => {});
      const { other, orders, page, press, text, paid } = await begin(start, urls);
      orders.outages = 1;
      await press("Pay");
      expect([other.payments.size, paid()]).toEqual([1, []]);
      await page.reload();
      await press("Pay");
      expect([await text(), paid()]).toEqual([expect.stringMatching(PAID), [[1200, true]]]);
      const waysBack = [...other.payments.values()].map(({ returnUrl }) => returnUrl);
      expect([waysBack.length, new Set(waysBack).size]).toEqual([name === "Stripe" ? 1 : 2, 1]);
    });

    it("goes on after a fault of the provider's", async () => {
      vi.spyOn(console, "error").mockImplementation(() => {});
      const { other, press, text } = await begin(start, urls);
      other.faults.creations = 1;
      await press("Pay");
      expect(await text()).toContain("could not start your payment");
      await press("Pay");
      await press("Pay");
      expect(await text()).toMatch(PAID);
    });

    it("learns from the webhook of a visitor who paid and never came back", async () => {
      const { other, page, press, latest, paid, notify } = await begin(start, urls);
      await press("Pay");
      await page.close();
      const { id } = latest();
      const early = other.webhookFor(id);
      expect([await notify(early), paid()]).toEqual([204, [[1200, false]]]);
      const body = new URLSearchParams({ choice: "Pay" });
      await fetch(`${other.site}/page/${id}`, { method: "POST", body, redirect: "manual" });
      for (const forged of [other.webhookFor(id, "wrong"), { body: early.body }])
        expect([await notify(forged), paid()]).toEqual([400, [[1200, false]]]);
      for (const message of [other.webhookFor(id), early])
        expect([await notify(message), paid()]).toEqual([204, [[1200, true]]]);
    });
  });

  it.each([
    ["succeeded", "You have paid"],
    ["requires_payment_method", "not been charged"],
  ])("waits for a Stripe debit that ends as %s", async (intent, words) => {
    const { press, follow, text, latest, paid } = await begin(startStripe, "paths");
    await press("Pay");
    await press("Pay by debit");
    expect([await text(), paid()]).toEqual([expect.stringContaining("not confirmed"), [[1200, false]]]);
    latest().intent = intent;
    await follow("Look again");
    expect([await text(), paid()]).toEqual([
      expect.stringContaining(words),
      [[1200, intent === "succeeded"]],
    ]);
  });

  it.each(["query", "paths"])(
    "takes the visitor back by a POST that has no cookie, with urls: %s",
    async (urls) => {
      const { page, press, text, latest } = await begin(startStripe, urls);
      await press("Pay");
      Object.assign(latest(), { status: "complete", intent: "succeeded" });
      const form = html`<form method="post" action="${latest().returnUrl}">
      <input type="hidden" name="status" value="paid"><input type="hidden" name="pence" value="999">
      <button>Return</button>
    </form>`;
      const poster = await listen(new Hono().get("/", (c) => c.html(form)));
      onTestFinished(poster.close);
      await page.goto(poster.url.replace("127.0.0.1", "localhost"));
      const posted = page.waitForRequest((request) => request.method() === "POST");
      await press("Return");
      const headers = await (await posted).allHeaders();
      expect([headers["sec-fetch-site"], headers.cookie]).toEqual(["cross-site", undefined]);
      expect([await text(), page.url().includes("status")]).toEqual([expect.stringMatching(PAID), false]);
      await page.reload();
      expect(await text()).toMatch(PAID);
    },
  );
});
