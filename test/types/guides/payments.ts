import { Hono } from "hono";
import { field, ScreenApp } from "screenapp";
import { p } from "screenapp/html";

/** An `open` payment waits for the visitor at `url`. A `processing` one waits for their bank. */
export type Payment = { status: "open"; url: string } | { status: "processing" | "paid" | "failed" };

/** Your client for the provider's API. Each `id` is the provider's own. */
export interface Provider {
  start(order: { reference: string; pence: number; returnUrl: string }): Promise<string>;
  find(id: string): Promise<Payment>;
  cancel(id: string): Promise<void>;
  /** The id of the payment that a webhook is about, or undefined if its signature is wrong. */
  verify(body: string, headers: Headers): Promise<string | undefined>;
}

/** Your database. */
export interface Orders {
  /** Does nothing if there is an order with this reference already. */
  add(order: { reference: string; pence: number; paymentId: string }): Promise<void>;
  paymentIdOf(reference: string): Promise<string | undefined>;
  /** Does nothing if that payment has no order, or its order is paid already. */
  markPaid(paymentId: string): Promise<void>;
}

type Services = { provider: Provider; orders: Orders };

export async function settle({ provider, orders }: Services, paymentId: string): Promise<Payment> {
  const payment = await provider.find(paymentId);
  if (payment.status === "paid") await orders.markPaid(paymentId);
  return payment;
}

export class Donate extends ScreenApp<{ services: Services; state: { reference: string } }> {
  mainFields() {
    return { pence: field.money("Amount", { currency: "GBP", min: 100, max: 500_000 }) };
  }

  mainScreen() {
    return [this.ask(this.mainFields()), this.goToScreen("pay", "Pay")];
  }

  async payAction() {
    const { pence } = await this.answers("main");
    const reference = this.actionKey;
    this.state.reference = reference;
    const { url: returnUrl } = await this.saveDraft("result", "28d", { thisBrowser: true });
    const { provider, orders } = this.services;
    const paymentId = await provider.start({ reference, pence, returnUrl }).catch(console.error);
    if (!paymentId) {
      const errors = { pence: "We could not start your payment. Try again" };
      return this.redirectToScreen("main", {}, { errors });
    }
    await orders.add({ reference, pence, paymentId });
    return this.redirectToScreen("checkout", {}, { carry: true });
  }

  async checkoutScreen() {
    const payment = await this.#payment();
    if (payment.status === "open") return this.context.redirect(payment.url, 303);
    return this.redirectToScreen("result", {}, { carry: true });
  }

  async resultScreen() {
    switch ((await this.#payment()).status) {
      case "paid":
        return p("Thank you. You have paid.");
      case "processing":
        return [p("Your bank has not confirmed the payment yet."), this.linkToScreen("result", "Look again")];
      case "open":
        return [
          p("You have not paid yet."),
          this.linkToScreen("checkout", "Pay now"),
          this.goToScreen("cancel", "Cancel the payment"),
        ];
      case "failed":
        this.flash("You have not been charged.");
        return this.redirectToScreen("main", {}, { carry: ["pence"] });
      case "unknown":
        return p("We cannot tell from this page which payment is yours. Ask us before you pay again.");
    }
  }

  async cancelAction() {
    const payment = await this.#payment();
    if (payment.status === "open") await this.services.provider.cancel(payment.id);
    return this.redirectToScreen("result", {}, { carry: true });
  }

  async #payment() {
    const { reference } = this.state;
    const id = reference && (await this.services.orders.paymentIdOf(reference));
    return id ? { id, ...(await settle(this.services, id)) } : { status: "unknown" as const };
  }
}

export const webhook = (services: Services) =>
  new Hono().post("/", async (context) => {
    const paymentId = await services.provider.verify(await context.req.text(), context.req.raw.headers);
    if (!paymentId) return context.body(null, 400);
    await settle(services, paymentId);
    return context.body(null, 204);
  });
