import { heading } from "screenapp";
import { type Content, h2, p } from "screenapp/html";
import { findOrder } from "../data/orders.ts";
import { type Outcome, placeOrder, quoteOf } from "../data/place-order.ts";
import { FRESH } from "../look/layout.ts";
import { bill, orderView } from "../look/order-view.ts";
import { PAYMENT_TERMS } from "../look/wording.ts";
import { ADDRESS, DELIVERIES, Details } from "./details.ts";

/** From the summary to the receipt. */
export abstract class Checkout extends Details {
  async checkScreen(): Promise<Content | Response> {
    const lines = await this.lines();
    if (lines.length === 0) return this.redirectToScreen("cart");
    await this.fillIn();
    await this.keep();
    const answers = await this.summary("address", "delivery");
    const delivery = DELIVERIES[(await this.answers("delivery")).speed];
    return [
      heading("Check your order", { caption: "Step 3 of 3" }),
      answers,
      h2("Your items"),
      bill({ lines, ...delivery }),
      p(this.detour("cart", "Change items")),
      p(PAYMENT_TERMS),
      this.goToScreen("order", "Place order", {
        final: true,
        primary: true,
        params: { quote: quoteOf(lines, delivery.deliveryCents) },
      }),
      this.stepBack("delivery"),
    ];
  }

  async orderAction(): Promise<Response> {
    const address = await this.answers("address");
    const { speed, note = "" } = await this.answers("delivery");
    const { delivery, deliveryCents } = DELIVERIES[speed];
    const session = await this.session();
    if (this.user === undefined) await this.saveParams(...ADDRESS);

    const cart = await this.cart();
    const outcome = await placeOrder(this.db, cart, this.param("quote"), {
      ...address,
      delivery,
      deliveryCents,
      note,
      actionKey: this.actionKey,
      member: this.user ?? null,
      referrer: session.get("referrer") ?? "",
    });
    if (typeof outcome === "string") return this.#explain(outcome);

    const { order, isNew } = outcome;
    if (isNew) void this.services.mail.wake();
    else this.flash("You had placed this order already. It has not been placed again.");
    if (order.cartRevision === cart.revision) {
      // Only what was ordered leaves the cart: another tab may just have added something.
      await this.changeCart((now) =>
        Object.fromEntries(order.lines.map(({ sku, quantity }) => [sku, (now[sku] ?? 0) - quantity])),
      );
    }
    session.delete("checkout");
    session.set("name", order.name);
    return this.redirectToScreen("receipt", { key: order.receiptKey });
  }

  /** A receipt opens by its key of 128 random bits, never by its reference, which is short and gets passed round. */
  async receiptScreen(): Promise<Content | Response> {
    const order = await findOrder(this.db, "receiptKey", this.param("key"));
    if (!order) return this.notFound();
    this.context.header("X-Robots-Tag", "noindex");
    return [
      heading("Thank you for your order"),
      p(`Your confirmation goes to ${order.email}. ${PAYMENT_TERMS}`),
      orderView(order),
      p(this.linkToScreen("main", "Continue shopping", {}, FRESH)),
    ];
  }

  /** A redirect with `errors` says that nothing happened, so the `final` button can be pressed again. */
  async #explain(reason: Exclude<Outcome, object>): Promise<Response> {
    if (reason === "empty") {
      const cart =
        "Your cart is empty now, so no new order was placed. You may have ordered it in another tab";
      return this.redirectToScreen("cart", {}, { ...FRESH, errors: { cart } });
    }
    if (reason === "changed") {
      const quote =
        "A price or your cart has changed since that summary, so nothing was ordered. Please check again";
      return this.redirectToScreen("check", {}, { errors: { quote } });
    }
    await this.keep("check");
    const errors: Record<string, string> = {};
    for (const { sku, shelf, quantity, product } of await this.lines()) {
      const limit = this.limitOf(shelf, quantity);
      if (limit) errors[sku] = `${product.name}: ${limit}`;
    }
    const shortage = "Something in your cart has just run short, so nothing was ordered";
    // The stock may be back already.
    if (Object.keys(errors).length === 0) errors.cart = shortage;
    else this.flash(`${shortage}.`);
    return this.redirectToScreen("cart", {}, { ...FRESH, errors });
  }
}
