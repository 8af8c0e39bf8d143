import type Stripe from "stripe";
import type { Provider } from "./payments.ts";

export const stripeCheckout = (stripe: Stripe, webhookSecret: string): Provider => ({
  async start({ reference, pence, returnUrl }) {
    const price_data = { currency: "gbp", unit_amount: pence, product_data: { name: "Donation" } };
    const session = await stripe.checkout.sessions.create(
      {
        mode: "payment",
        line_items: [{ price_data, quantity: 1 }],
        client_reference_id: reference,
        success_url: returnUrl,
        cancel_url: returnUrl,
      },
      { idempotencyKey: reference },
    );
    return session.id;
  },

  async find(id) {
    const session = await stripe.checkout.sessions.retrieve(id, { expand: ["payment_intent"] });
    if (session.status === "open" && session.url) return { status: "open", url: session.url };
    if (session.status === "expired") return { status: "failed" };
    if (session.payment_status !== "unpaid") return { status: "paid" };
    // A session stays complete and unpaid when a bank refuses a debit. Only its payment intent tells.
    const { status } = session.payment_intent as Stripe.PaymentIntent;
    return {
      status: status === "requires_payment_method" || status === "canceled" ? "failed" : "processing",
    };
  },

  async cancel(id) {
    await stripe.checkout.sessions.expire(id);
  },

  async verify(body, headers) {
    const event = await stripe.webhooks
      .constructEventAsync(body, headers.get("stripe-signature") ?? "", webhookSecret)
      .catch(() => undefined);
    return event?.data.object.object === "checkout.session" ? event.data.object.id : undefined;
  },
});
