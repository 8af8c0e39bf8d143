import { field, ScreenApp } from "screenapp";
import { p } from "screenapp/html";

/** Your client for the payment provider's API. */
export interface Provider {
  /** Gives the URL of the payment page. One reference never makes two payments. */
  start(payment: { reference: string; pence: number; returnUrl: string }): Promise<string>;
  find(reference: string): Promise<{ status: "paid" | "pending" | "failed"; pence: number }>;
}

export default class Donate extends ScreenApp<{
  services: { provider: Provider };
  state: { reference: string; pence: number };
}> {
  mainFields() {
    return { pounds: field.number("Amount in pounds", { min: 1, decimals: 0 }) };
  }

  mainScreen() {
    return [this.ask(this.mainFields()), this.goToScreen("pay", "Pay")];
  }

  async payAction() {
    const { pounds } = await this.answers("main");
    const payment = { reference: this.actionKey, pence: pounds * 100 };
    Object.assign(this.state, payment);
    const { url } = await this.saveDraft("result", "2h", { thisBrowser: true });
    return this.context.redirect(await this.services.provider.start({ ...payment, returnUrl: url }));
  }

  async resultScreen() {
    const { reference, pence } = this.state;
    const payment = reference ? await this.services.provider.find(reference) : undefined;
    if (payment?.status === "paid" && payment.pence === pence) return p("Thank you. You have paid.");
    if (payment?.status === "pending")
      return [p("Your payment has not arrived yet."), this.linkToScreen("result", "Look again")];
    this.flash("Your payment did not go through.");
    return this.redirectToScreen("main", {}, { carry: ["pounds"] });
  }
}
