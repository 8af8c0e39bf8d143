import { field, heading } from "screenapp";
import { type Content, p } from "screenapp/html";
import { addMember, checkMember, findMember } from "../data/accounts.ts";
import { FRESH } from "../look/layout.ts";
import { Checkout } from "./checkout.ts";

/** Registering, and logging in and out. A member's id is their email address. */
export abstract class Members extends Checkout {
  override async checkAuthUser(email: string, password: string): Promise<string | undefined> {
    return (await checkMember(this.db, email, password))?.email;
  }

  override async loginScreen(): Promise<Content> {
    return [
      heading("Log in"),
      this.ask({
        screen_user: field.email("Email", { attributes: { autocomplete: "username" } }),
        screen_passwd: field.password("Password", { attributes: { autocomplete: "current-password" } }),
      }),
      this.goToScreen("login", "Log in"),
      p(["New here? ", this.linkToScreen("register", "Create an account", {}, FRESH)]),
      await this.#backToCheckout(),
    ];
  }

  async registerFields() {
    const { name, email } = (await this.paused())?.answers ?? {};
    return {
      name: field.text("Full name", { max: 100, default: name, attributes: { autocomplete: "name" } }),
      email: field.email("Email", { default: email }),
      password: field.password("Password", {
        min: 10,
        max: 200,
        hint: "At least 10 characters. A few words in a row work well.",
        attributes: { autocomplete: "new-password" },
      }),
    };
  }

  async registerScreen(): Promise<Content | Response> {
    if (this.user !== undefined) return this.#onward();
    return [
      heading("Create an account"),
      p("You can order without one. With one, your orders and your address are there on any device."),
      this.ask(await this.registerFields()),
      this.goToScreen("join", "Create account"),
      await this.#backToCheckout(),
    ];
  }

  async joinAction(): Promise<Response> {
    const member = await addMember(this.db, await this.answers("register"));
    if (!member) {
      const errors = { email: "This address has an account already. Log in instead" };
      return this.redirectToScreen("register", {}, { errors });
    }
    await this.login(member.email);
    this.flash("Your account is ready.");
    return this.#onward();
  }

  async leaveAction(): Promise<Response> {
    const { quantities } = await this.cart();
    await this.logout();
    await this.changeCart(() => quantities);
    this.flash(
      `You have logged out.${Object.keys(quantities).length > 0 ? " Your cart is still here." : ""}`,
    );
    return this.redirectToScreen("main");
  }

  /** A new member goes back to the checkout, if they came from there. */
  async #onward(): Promise<Response> {
    return this.redirectToScreen((await this.paused())?.step ? "resume" : "account");
  }

  async #backToCheckout(): Promise<Content> {
    return (await this.paused())?.step && p(this.linkToScreen("resume", "Go on as a guest", {}, FRESH));
  }

  protected override async visitorsName(): Promise<string | undefined> {
    return this.user === undefined ? super.visitorsName() : (await findMember(this.db, this.user))?.name;
  }
}
