import { field, ScreenApp } from "screenapp";
import { p } from "screenapp/html";
import { visit } from "screenapp/testing";

export const SECRET = "the first secret, of 32 letters or more";

/** Takes a card. `services.charges` gets each run, and `services.afterCharge` runs within it. */
export class Checkout extends ScreenApp {
  isFinal = false;

  checkAuthUser() {
    return true;
  }
  isPublic(name) {
    return name !== "account";
  }
  mainFields() {
    return { card: field.text("Card") };
  }
  mainScreen() {
    return [
      this.ask(this.mainFields()),
      this.goToScreen("pay", "Pay", { final: this.isFinal }),
      this.goToScreen("check", "Continue"),
      this.linkToScreen("help", "Help", { topic: "cards" }),
    ];
  }
  async checkScreen() {
    return [
      await this.summary("main"),
      this.goToScreen("pay", "Pay", { final: this.isFinal }),
      this.goToScreen("save", "Save"),
      this.linkToScreen("help", "Help", { topic: "prices" }),
      this.linkToScreen("check", "Refresh"),
      this.linkToScreen("login", "Log in"),
      this.linkToScreen("account", "Account"),
    ];
  }
  async payAction() {
    const answers = await this.answers("main");
    const { charges, afterCharge } = this.services;
    const ref = charges.push({ ...answers, key: this.actionKey });
    if (answers.card === "declined")
      return this.redirectToScreen("main", {}, { errors: { card: "The card was declined" } });
    return (await afterCharge?.(this)) ?? this.redirectToScreen("receipt", { ref: `R${ref}` });
  }
  async saveAction() {
    this.services.draft = (await this.saveDraft("check")).url;
    return this.redirectToScreen("check", {}, { carry: true });
  }
  receiptScreen() {
    return [
      p(`Receipt ${this.param("ref")} for ${this.user ?? "a guest"}`),
      this.linkToScreen("main", "Buy more"),
    ];
  }
  helpScreen() {
    return this.backButton("Return");
  }
  accountScreen() {
    return [this.goToScreen("leave", "Log out", { carry: false }), this.backButton("Return")];
  }
  async leaveAction() {
    await this.logout();
    return this.redirectToScreen("receipt");
  }
}

export class FinalCheckout extends Checkout {
  isFinal = true;
}

/** Makes the app, and opens it in one browser. */
export async function openCheckout(App = Checkout, { afterCharge = undefined, ...options } = {}) {
  const services = { charges: [], afterCharge, draft: undefined };
  const app = App.app({ secret: SECRET, ...options, services });
  return { app, services, charges: services.charges, page: await visit(app) };
}

export async function send(page, card, button = "Pay") {
  page.fill("Card", card);
  await page.press(button);
}

export async function logIn(page, user, password = "right") {
  page.fill("User name", user);
  page.fill("Password", password);
  await page.press("Log in");
}

export const receiptOf = (page) => /Receipt (\w+)/.exec(page.text)?.[1];

export const isAsked = (page) => page.status === 409 && page.text.includes("Send as new");
