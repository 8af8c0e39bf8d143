import { field, heading } from "screenapp";
import { type Content, h2, p } from "screenapp/html";
import { findMember } from "../data/accounts.ts";
import { findOrder, listOrders } from "../data/orders.ts";
import { type Outcome, placeOrder, quoteOf } from "../data/place-order.ts";
import { FRESH } from "../look/layout.ts";
import { bill, orderView } from "../look/order-view.ts";
import { euros, PAYMENT_TERMS } from "../look/wording.ts";
import { Cart } from "./cart.ts";

const ADDRESS = ["name", "email", "street", "postcode", "city"] as const;

const DELIVERIES = {
  standard: { delivery: "Standard delivery", deliveryCents: 490, takes: "3 to 5 working days" },
  express: { delivery: "Express delivery", deliveryCents: 1290, takes: "the next working day" },
};

/** From the address to the receipt. The answers travel with the page until the order is placed. */
export abstract class Checkout extends Cart {
  addressFields() {
    const line = (label: string, autocomplete: string, max: number) =>
      field.text(label, { max, attributes: { autocomplete } });
    return {
      name: line("Full name", "name", 100),
      email: field.email("Email", { hint: "For your confirmation" }),
      street: line("Street and number", "address-line1", 100),
      postcode: line("Postcode", "postal-code", 12),
      city: line("Town or city", "address-level2", 60),
    };
  }

  async addressScreen(): Promise<Content | Response> {
    if ((await this.lines()).length === 0) return this.redirectToScreen("cart");
    await this.loadParams(...ADDRESS);
    if (this.user !== undefined) await this.#loadMembersAddress(this.user);
    return [
      heading("Where should it go?", { caption: "Step 1 of 3" }),
      this.ask(this.addressFields()),
      this.goToScreen("delivery", "Continue"),
    ];
  }

  deliveryFields() {
    const choices = (["standard", "express"] as const).map((value) => {
      const { delivery, deliveryCents, takes } = DELIVERIES[value];
      return { value, label: delivery, hint: `${euros(deliveryCents)}, ${takes}` };
    });
    return {
      speed: field.radios("Delivery", choices, { default: "standard" }),
      note: field.textarea("Note for the driver", { optional: true, max: 300, attributes: { rows: 3 } }),
    };
  }

  deliveryScreen(): Content {
    return [
      heading("How soon do you need it?", { caption: "Step 2 of 3" }),
      this.ask(this.deliveryFields()),
      this.goToScreen("check", "Continue"),
      this.backButton(),
    ];
  }

  async checkScreen(): Promise<Content | Response> {
    const lines = await this.lines();
    if (lines.length === 0) return this.redirectToScreen("cart");
    const answers = await this.summary("address", "delivery");
    const delivery = DELIVERIES[(await this.answers("delivery")).speed];
    return [
      heading("Check your order", { caption: "Step 3 of 3" }),
      answers,
      h2("Your items"),
      bill({ lines, ...delivery }),
      p(PAYMENT_TERMS),
      this.goToScreen("order", "Place order", {
        final: true,
        params: { quote: quoteOf(lines, delivery.deliveryCents) },
      }),
      this.backButton(),
    ];
  }

  async orderAction(): Promise<Response> {
    const address = await this.answers("address");
    const { speed, note = "" } = await this.answers("delivery");
    const { delivery, deliveryCents } = DELIVERIES[speed];
    const session = await this.session();
    await this.saveParams(...ADDRESS);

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
      return this.redirectToScreen("check", {}, { errors: { quote }, carry: [...ADDRESS, "speed", "note"] });
    }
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

  /** On a new device, a member starts from their last order. */
  async #loadMembersAddress(member: string): Promise<void> {
    const [last] = (await listOrders(this.db, { member, size: 1 })).items;
    const known: Partial<Record<(typeof ADDRESS)[number], string>> =
      last ?? (await findMember(this.db, member)) ?? {};
    for (const name of ADDRESS) if (this.param(name) === undefined) this.setParam(name, known[name]);
  }
}
