import { field, heading, type ScreenResult } from "screenapp";
import { type Content, div, p } from "screenapp/html";
import { findMember } from "../data/accounts.ts";
import { listOrders } from "../data/orders.ts";
import { euros } from "../look/wording.ts";
import { Cart } from "./cart.ts";
import { AWAY_MS } from "./storefront.ts";

export const ADDRESS = ["name", "email", "street", "postcode", "city"];
const DETAILS = [...ADDRESS, "speed", "note"];
const STEPS = ["address", "delivery", "check"] as const;
const DETOURS = ["cart", "register", "resumeAsMember"] as const;

type Step = (typeof STEPS)[number];

export const DELIVERIES = {
  standard: { delivery: "Standard delivery", deliveryCents: 490, takes: "3 to 5 working days" },
  express: { delivery: "Express delivery", deliveryCents: 1290, takes: "the next working day" },
};

/** The checkout's questions. The session has a copy of the answers, so a shopper can leave and come back. */
export abstract class Details extends Cart {
  abstract checkScreen(): ScreenResult;
  abstract registerScreen(): ScreenResult;
  abstract resumeAsMemberScreen(): ScreenResult;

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
    await this.fillIn();
    return [
      heading("Where should it go?", { caption: "Step 1 of 3" }),
      this.user === undefined &&
        div(".offer", [
          p("You can order as a guest. With an account, you need not type your address again."),
          this.detour("resumeAsMember", "Log in first"),
          this.detour("register", "Create an account"),
        ]),
      this.ask(this.addressFields()),
      this.goToScreen("delivery", "Continue", { primary: true }),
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

  async deliveryScreen(): Promise<Content | Response> {
    if ((await this.lines()).length === 0) return this.redirectToScreen("cart");
    await this.fillIn();
    await this.keep();
    return [
      heading("How soon do you need it?", { caption: "Step 2 of 3" }),
      this.ask(this.deliveryFields()),
      this.goToScreen("check", "Continue"),
      this.stepBack("address"),
    ];
  }

  /** After a detour, the journey has no history to go back in. */
  protected stepBack(to: Step): Content {
    return this.lastScreen() ? this.backButton() : this.goToScreen(to, "Back", { validate: false });
  }

  /** A way out of the checkout. It is a button, since a link would leave behind what has just been typed. */
  protected detour(to: (typeof DETOURS)[number], title: string): Content {
    return this.goToScreen("pause", title, { validate: false, params: { to } });
  }

  protected override menuItem(to: "cart" | "login", title: string, screen: string): Content {
    if (!STEPS.some((step) => step === screen)) return super.menuItem(to, title, screen);
    return this.detour(to === "login" ? "resumeAsMember" : to, title);
  }

  async pauseScreen(): Promise<Response> {
    const step = STEPS.find((name) => name === this.lastScreen()?.name);
    const to = DETOURS.find((name) => name === this.param("to")) ?? "cart";
    if (step === "address" && to === "resumeAsMember") await this.#dropGuestsAddress();
    if (step) await this.keep(step);
    return this.redirectToScreen(to);
  }

  /** Opens the step at which the shopper left the checkout, or else the first. */
  async resumeScreen(): Promise<Response> {
    return this.redirectToScreen((await this.paused())?.step ?? "address");
  }

  /** Copies the answers so far into the session. */
  protected async keep(step?: Step): Promise<void> {
    (await this.session()).set("checkout", {
      answers: this.#typed(DETAILS),
      step,
      user: this.user,
      at: Date.now(),
    });
  }

  /** The kept copy. It passes from a guest to a member only within a visit: later, they may be two people. */
  protected async paused() {
    const kept = (await this.session()).get("checkout");
    return kept && (kept.user === this.user || Date.now() - kept.at < AWAY_MS) ? kept : undefined;
  }

  /** Fills what this journey lacks from the kept copy, and then from the shopper's last order. */
  protected async fillIn(): Promise<void> {
    const fill = (names: string[], known: Record<string, unknown> = {}): void => {
      for (const name of names)
        if (this.param(name) === undefined && typeof known[name] === "string")
          this.setParam(name, known[name]);
    };
    fill(DETAILS, (await this.paused())?.answers);
    if (this.user === undefined) return this.loadParams(...ADDRESS);
    const [last] = (await listOrders(this.db, { member: this.user, limit: 1 })).rows;
    fill(ADDRESS, { ...(last ?? (await findMember(this.db, this.user))) });
  }

  /** An address that was only filled in from this browser's last guest order is not the member's. */
  async #dropGuestsAddress(): Promise<void> {
    const shown = this.#typed(ADDRESS);
    this.deleteParam(...ADDRESS);
    await this.loadParams(...ADDRESS);
    const isUntouched = ADDRESS.every((name) => shown[name] === this.param(name));
    for (const name of ADDRESS) this.setParam(name, isUntouched ? undefined : shown[name]);
  }

  #typed(names: string[]): Record<string, string> {
    const entries = names.map((name) => [name, this.param(name)?.slice(0, 1000)]);
    return Object.fromEntries(entries.filter(([, text]) => text));
  }
}
