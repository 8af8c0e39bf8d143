// Stand-ins on loopback for two payment providers. Each keeps the rules that its provider documents.
import { createHmac, randomUUID } from "node:crypto";
import { Hono } from "hono";
import { html } from "hono/html";
import Stripe from "stripe";
import { listen } from "./browser.ts";
import { govukPay } from "./types/guides/govuk-pay.ts";
import { stripeCheckout } from "./types/guides/stripe-checkout.ts";

const WEBHOOK_SECRET = "only-for-this-test";

const paymentPage = (id, choices) =>
  html`<form method="post" action="/page/${id}">
    ${choices.map((choice) => html`<button name="choice" value="${choice}">${choice}</button>`)}
  </form>`;

/** Two ports of one host are the same site to a browser, and two hosts are not. */
const asOtherSite = (url) => url.replace("127.0.0.1", "localhost");

/**
 * Stripe Checkout, behind Stripe's own client. An idempotency key replays its first reply, even a 500, and
 * refuses other parameters. Backing out leaves a session open. Sessions cannot be searched.
 */
export async function startStripe() {
  const payments = new Map();
  const replies = new Map();
  const faults = { creations: 0 };
  const refusal = (type, message) => ({ error: { type, message } });

  function create(form) {
    if (faults.creations-- > 0) return [refusal("api_error", "Something went wrong."), 500];
    const id = `cs_test_${randomUUID()}`;
    const pence = Number(form.get("line_items[0][price_data][unit_amount]"));
    const [returnUrl, cancelUrl] = [form.get("success_url"), form.get("cancel_url")];
    payments.set(id, { id, pence, returnUrl, cancelUrl, status: "open" });
    return [sessionOf(id), 200];
  }

  function sessionOf(id, isExpanded = false) {
    const { status, intent } = payments.get(id);
    return {
      id,
      object: "checkout.session",
      status,
      payment_status: intent === "succeeded" ? "paid" : "unpaid",
      payment_intent: intent ? (isExpanded ? { status: intent } : "pi_1") : null,
      url: status === "open" ? `${site}/page/${id}#fid` : null,
    };
  }

  const app = new Hono()
    .post("/v1/checkout/sessions", async (c) => {
      const [key, body] = [c.req.header("idempotency-key"), await c.req.text()];
      if (!replies.has(key)) replies.set(key, { body, reply: create(new URLSearchParams(body)) });
      const first = replies.get(key);
      c.header("stripe-should-retry", "false");
      if (first.body === body) return c.json(...first.reply);
      return c.json(refusal("idempotency_error", "This key was used with other parameters."), 400);
    })
    .get("/v1/checkout/sessions/:id", (c) =>
      c.json(sessionOf(c.req.param("id"), c.req.query("expand[0]") === "payment_intent")),
    )
    .post("/v1/checkout/sessions/:id/expire", (c) => {
      const payment = payments.get(c.req.param("id"));
      if (payment.status !== "open") return c.json(refusal("invalid_request_error", "It is not open."), 400);
      payment.status = "expired";
      return c.json(sessionOf(payment.id));
    })
    .get("/page/:id", (c) => {
      const { id, status } = payments.get(c.req.param("id"));
      return c.html(status === "open" ? paymentPage(id, ["Pay", "Pay by debit", "Back"]) : "This has ended");
    })
    .post("/page/:id", async (c) => {
      const payment = payments.get(c.req.param("id"));
      const { choice } = await c.req.parseBody();
      if (choice === "Back") return c.redirect(payment.cancelUrl, 303);
      Object.assign(payment, { status: "complete", intent: choice === "Pay" ? "succeeded" : "processing" });
      return c.redirect(payment.returnUrl, 303);
    });
  const server = await listen(app);
  const site = asOtherSite(server.url);
  const { hostname: host, port } = new URL(server.url);
  const stripe = new Stripe("sk_test_1", { host, port, protocol: "http", telemetry: false });

  return {
    site,
    payments,
    faults,
    close: server.close,
    provider: stripeCheckout(stripe, WEBHOOK_SECRET),
    lapse: (payment) => Object.assign(payment, { status: "expired" }),
    webhookFor(id, secret = WEBHOOK_SECRET) {
      const body = JSON.stringify({
        object: "event",
        type: "checkout.session.completed",
        data: { object: sessionOf(id) },
      });
      return {
        body,
        headers: { "stripe-signature": stripe.webhooks.generateTestHeaderString({ payload: body, secret }) },
      };
    },
  };
}

/** GOV.UK Pay. Every creation makes a payment, whatever its reference, and each `next_url` opens once. */
export async function startGovukPay() {
  const payments = new Map();
  const tokens = new Map();
  const faults = { creations: 0 };

  function describe({ id, status }) {
    const finished = !["created", "started"].includes(status);
    const token = randomUUID();
    tokens.set(token, id);
    const next_url = finished ? null : { href: `${site}/secure/${token}` };
    return { payment_id: id, state: { status, finished }, _links: { next_url } };
  }

  const app = new Hono()
    .use("/v1/*", (c, next) => (c.req.header("authorization") === "Bearer key" ? next() : c.body(null, 401)))
    .post("/v1/payments", async (c) => {
      if (faults.creations-- > 0) return c.json({ code: "P0198" }, 500);
      const { amount, reference, description, return_url } = await c.req.json();
      const isValid =
        Number.isInteger(amount) && description && reference.length <= 255 && return_url.length <= 2000;
      if (!isValid) return c.json({ code: "P0102" }, 422);
      const payment = { id: randomUUID(), pence: amount, returnUrl: return_url, status: "created" };
      payments.set(payment.id, payment);
      return c.json(describe(payment), 201);
    })
    .get("/v1/payments/:id", (c) => c.json(describe(payments.get(c.req.param("id")))))
    .post("/v1/payments/:id/cancel", (c) => {
      const payment = payments.get(c.req.param("id"));
      if (describe(payment).state.finished) return c.json({ code: "P0501" }, 400);
      payment.status = "cancelled";
      return c.body(null, 204);
    })
    .get("/secure/:token", (c) => {
      const id = tokens.get(c.req.param("token"));
      if (!tokens.delete(c.req.param("token"))) return c.html("This link has been used", 403);
      payments.get(id).status = "started";
      return c.redirect(`/page/${id}`, 303);
    })
    .get("/page/:id", (c) => c.html(paymentPage(c.req.param("id"), ["Pay", "Cancel"])))
    .post("/page/:id", async (c) => {
      const payment = payments.get(c.req.param("id"));
      payment.status = (await c.req.parseBody()).choice === "Pay" ? "success" : "failed";
      return c.redirect(payment.returnUrl, 303);
    });
  const server = await listen(app);
  const site = asOtherSite(server.url);

  return {
    site,
    payments,
    faults,
    close: server.close,
    provider: govukPay(server.url, "key", WEBHOOK_SECRET),
    lapse: (payment) => Object.assign(payment, { status: "failed" }),
    webhookFor(id, secret = WEBHOOK_SECRET) {
      const body = JSON.stringify({
        resource_id: id,
        resource_type: "payment",
        event_type: "card_payment_succeeded",
      });
      return { body, headers: { "pay-signature": createHmac("sha256", secret).update(body).digest("hex") } };
    },
  };
}
