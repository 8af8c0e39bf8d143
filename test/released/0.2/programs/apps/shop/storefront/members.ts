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

  override loginScreen(): Content {
    return [
      heading("Log in"),
      this.ask({
        screen_user: field.email("Email", { attributes: { autocomplete: "username" } }),
        screen_passwd: field.password("Password", { attributes: { autocomplete: "current-password" } }),
      }),
      this.goToScreen("login", "Log in"),
      p(["New here? ", this.linkToScreen("register", "Create an account", {}, FRESH)]),
    ];
  }

  registerFields() {
    return {
      name: field.text("Full name", { max: 100, attributes: { autocomplete: "name" } }),
      email: field.email("Email"),
      password: field.password("Password", {
        min: 10,
        max: 200,
        hint: "At least 10 characters. A few words in a row work well.",
        attributes: { autocomplete: "new-password" },
      }),
    };
  }

  registerScreen(): Content | Response {
    if (this.user !== undefined) return this.redirectToScreen("account");
    return [
      heading("Create an account"),
      p("You can order without one. With one, your orders and your address are there on any device."),
      this.ask(this.registerFields()),
      this.goToScreen("join", "Create account"),
    ];
  }

  async joinAction(): Promise<Response> {
    const member = await addMember(this.db, await this.answers("register"));
    if (!member) {
      const errors = { email: "This address has an account already. Log in instead" };
      return this.redirectToScreen("register", {}, { errors, carry: ["name", "email"] });
    }
    await this.login(member.email);
    this.flash("Your account is ready.");
    return this.redirectToScreen("account");
  }

  async leaveAction(): Promise<Response> {
    await this.logout();
    this.flash("You have logged out.");
    return this.redirectToScreen("main");
  }

  protected override async visitorsName(): Promise<string | undefined> {
    return this.user === undefined ? super.visitorsName() : (await findMember(this.db, this.user))?.name;
  }
}
